#!/usr/bin/env bash
# Builds the packages for the system it runs on, into target/installer/packages. On Windows, run it in Git Bash.
#
#   installer/build.sh           a .deb and a .tar.gz, an .msi and a .zip, or a .dmg
#   installer/build.sh --image   only the folder that they hold, in target/installer/image
set -euo pipefail
CDPATH='' cd -- "$(dirname "$0")/.."

# Every path is relative, so that Git Bash has none to translate for the JDK's tools.
build=target/installer
input=$build/work/input
packages=$build/packages

# The last two modules hold French formats and the encodings of old data files.
modules=java.base,java.compiler,java.desktop,java.logging,java.management,java.prefs,java.scripting,java.sql,java.xml
modules+=,jdk.unsupported,jdk.localedata,jdk.charsets

# Windows knows a newer version as an upgrade by this number. It must never change.
upgrade_code=9354b01b-9ed2-4c2d-b63a-622ba1b520f9

fail() {
    echo "$1" >&2
    exit 1
}

jdk() {
    "${JAVA_HOME:+$JAVA_HOME/bin/}$1" "${@:2}"
}

from_pom() {
    sed -n "s|^  <$1>\(.*\)</$1>.*|\1|p" pom.xml
}

# The platform has the name that OR-Tools and JNA give it. It is the JDK's, which may differ from the processor's.
find_platform() {
    case $(uname -s) in
        Linux) system=linux platform=linux image=$build/image/entente ;;
        Darwin) system=macos platform=darwin image=$build/image/Entente.app ;;
        MINGW* | MSYS*) system=windows platform=win32 image=$build/image/Entente ;;
        *) fail "There is no package for $(uname -s). Build on Linux, on macOS, or on Windows in Git Bash." ;;
    esac
    case $(jdk java -XshowSettings:properties -version 2>&1) in
        *'os.arch = amd64'* | *'os.arch = x86_64'*) processor=x86-64 ;;
        *'os.arch = aarch64'*) processor=aarch64 ;;
        *) fail "The solvers run on x86-64 and aarch64 only, and this JDK is for neither." ;;
    esac
    platform+=-$processor
}

check_tools() {
    jdk jpackage --version >/dev/null 2>&1 || fail "jpackage is missing. Install a JDK 17 or later, or set JAVA_HOME."
    command -v mvn >/dev/null || fail "Maven is missing. Install Maven 3.8 or later."
    if [[ $system == linux ]]; then
        command -v objcopy >/dev/null || fail "objcopy is missing. Install binutils."
        $image_only || command -v dpkg-deb >/dev/null || fail "A .deb needs dpkg. Install it, or give --image."
    fi
}

# The checkout's launcher builds from nothing whenever a source has changed, so no stale class or library is packaged.
gather_application() {
    if [[ $system == windows ]]; then ./entente.cmd --help; else ./entente --help; fi >/dev/null
    jdk jar --create --file "$input/entente.jar" --main-class entente.Main -C target/launcher/classes .
    cp target/launcher/lib/*.jar "$input"
}

drop_foreign_natives() {
    find "$input" -name 'ortools-*' ! -name 'ortools-java-*' ! -name "ortools-$platform-*" -delete
    compgen -G "$input/ortools-$platform-*" >/dev/null || fail "OR-Tools has no library for $platform."

    local jna=("$input"/jna-[0-9]*.jar) unpacked=$build/work/jna
    mkdir "$unpacked"
    (cd "$unpacked" && jdk jar --extract --file "../input/${jna[0]##*/}")
    find "$unpacked/com/sun/jna" -type d -name '*-*' ! -name "$platform" -prune -exec rm -r {} +
    rm "${jna[0]}"
    jdk jar --create --file "${jna[0]}" --no-manifest -C "$unpacked" .
}

link_runtime() {
    local runtime=$build/work/runtime
    jdk jlink --add-modules "$modules" --include-locales en,fr --strip-debug --no-header-files --no-man-pages \
        --output "$runtime"
    # An archive of the runtime's own classes shortens the start. One of Entente's would not survive a move on Java 17.
    "$runtime/bin/java" -Xshare:dump >/dev/null
}

# Into the folder $1, laid out as in the checkout so that the manual's links hold.
add_documents() {
    mkdir -p "$1/assets/fonts" "$1/sample-projects"
    cp -R README.md docs installer/licences "$1"
    cp -R assets/screenshots "$1/assets"
    cp assets/fonts/OFL.txt "$1/assets/fonts"
    cp sample-projects/README.md sample-projects/*.entente "$1/sample-projects"

    mvn -B -q -Dlauncher org.codehaus.mojo:license-maven-plugin:2.7.1:add-third-party \
        -Dlicense.includedScopes=compile,runtime -Dlicense.failOnMissing -Dlicense.sortArtifactByName \
        -Dlicense.outputDirectory="$build/work" >&2
    {
        cat installer/notices.txt
        sed -n -E '/ortools-(linux|darwin|win32)/d; s/^ *\(/  (/p' "$build/work/THIRD-PARTY.txt"
    } >"$1/THIRD-PARTY.txt"
}

package() {
    jdk jpackage --app-version "$package_version" --vendor Entente --description "$description" "$@"
}

package_application() {
    package --input "$input" --main-jar entente.jar --runtime-image "$build/work/runtime" \
        --java-options -XX:MaxRAMPercentage=60 --java-options --enable-native-access=ALL-UNNAMED \
        --java-options -XX:FreqInlineSize=40 --java-options -XX:InlineSmallCode=500 "$@"
}

linux_image() {
    package_application --type app-image --name entente --icon assets/icons/entente.png --dest "$build/image"
    # jpackage's launcher cannot mend the locale, ignores ENTENTE_JAVA_OPTS, and searches dpkg's lists at each start.
    rm -rf "${image:?}/bin" "$image/lib/libapplauncher.so" "$image/lib/app/entente.cfg"
    install -m 755 installer/linux/entente "$image"
    add_documents "$image"
    chmod -R u+w,go=rX "$image"
}

# jpackage's own .deb would drop the launcher and the documents, put no command on the path, and fail to install where
# there is no desktop. In this one dpkg owns every file, so it needs no scripts and leaves nothing behind.
pack_deb() {
    local root=$build/work/deb
    mkdir -p "$root/DEBIAN" "$root/opt" "$root/usr/bin" "$root/usr/share/doc/entente"
    cp -R "$image" "$root/opt"
    ln -s /opt/entente/entente "$root/usr/bin"
    ln -s /opt/entente/THIRD-PARTY.txt "$root/usr/share/doc/entente/copyright"
    install -D -m 644 -t "$root/usr/share/applications" installer/linux/entente.desktop
    install -D -m 644 -t "$root/usr/share/mime/packages" installer/linux/entente.xml
    install -D -m 644 -t "$root/usr/share/icons/hicolor/scalable/apps" assets/icons/entente.svg
    {
        cat installer/linux/control
        echo "Version: $package_version"
        echo "Architecture: $(dpkg --print-architecture)"
        echo "Installed-Size: $(du -sk --apparent-size "$root" | cut -f 1)"
        echo "Description: $description"
    } >"$root/DEBIAN/control"
    dpkg-deb --root-owner-group -Zxz --build "$root" "$packages/$name.deb" >/dev/null
}

linux_packages() {
    tar --create --gzip --file "$packages/$name.tar.gz" --owner=0 --group=0 --numeric-owner \
        --directory "$build/image" entente
    pack_deb
}

windows_image() {
    package_application --type app-image --name Entente --icon installer/windows/entente.ico \
        --add-launcher entente-console=installer/windows/console.properties --dest "$build/image"
    add_documents "$image"
}

windows_packages() {
    jdk jar --create --file "$packages/$name.zip" --no-manifest -C "$build/image" Entente

    # The default folder, %LOCALAPPDATA%\Entente, holds the user's settings and autosaves, which removal would delete.
    package --type msi --name Entente --app-image "$image" --icon installer/windows/entente.ico \
        --install-dir 'Programs\Entente' --win-per-user-install --win-upgrade-uuid "$upgrade_code" \
        --win-menu --win-menu-group Entente --file-associations installer/windows/project.properties --dest "$build/work"
    mv "$build"/work/*.msi "$packages/$name.msi"
}

# A bundle cannot be changed once jpackage has sealed it, so the documents and the file type go in from the start.
package_bundle() {
    package_application --name Entente --icon installer/macos/entente.icns --mac-package-identifier entente.Entente "$@"
}

macos_image() {
    # jpackage refuses a version that starts with 0 here. Adding 1 to every first number keeps the versions in order.
    package_version=$((${package_version%%.*} + 1)).${package_version#*.}
    add_documents "$input"
    package_bundle --type app-image --dest "$build/image"
}

macos_packages() {
    package_bundle --type dmg --file-associations installer/macos/project.properties --dest "$build/work"
    mv "$build"/work/*.dmg "$packages/$name.dmg"
}

case $* in
    '') image_only=false ;;
    --image) image_only=true ;;
    *)
        sed -n '2,5s/^# \{0,1\}//p' installer/build.sh >&2
        exit 2
        ;;
esac

version=$(from_pom version)
package_version=${version%%-*}
description=$(from_pom description)
jdk java -version >/dev/null 2>&1 || fail "Java is missing. Install a JDK 17 or later, or set JAVA_HOME."
find_platform
check_tools
name=entente-$version-$system-$processor

umask 022
rm -rf "$build"
mkdir -p "$input"
gather_application
drop_foreign_natives
link_runtime
"${system}_image"
if $image_only; then
    echo "$image"
else
    mkdir "$packages"
    "${system}_packages"
    printf '%s\n' "$packages"/*
fi
rm -rf "$build/work"
