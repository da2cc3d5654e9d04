#!/usr/bin/env bash
# Builds packages into target/installer/packages.
#
#   installer/build.sh                        on Linux a .deb and a .tar.gz, and on macOS a .dmg
#   installer/build.sh --windows JDK_FOLDER   on Linux, an .msi and a .zip. The folder holds a JDK for Windows.
#   installer/build.sh --image                only the folder that this system's packages hold, in target/installer/image
set -euo pipefail
start=$PWD
CDPATH='' cd -- "$(dirname "$0")/.."

# Every path is relative, so that Wine has none to translate for the Windows JDK's tools.
build=target/installer
input=$build/work/input
packages=$build/packages

# The last two modules hold French formats and the encodings of old data files.
modules=java.base,java.compiler,java.desktop,java.logging,java.management,java.prefs,java.scripting,java.sql,java.xml
modules+=,jdk.unsupported,jdk.localedata,jdk.charsets

fail() {
    echo "$1" >&2
    exit 1
}

jdk() {
    "${JAVA_HOME:+$JAVA_HOME/bin/}$1" "${@:2}"
}

# A tool of the JDK that goes into the package. It is the building JDK, except for Windows.
packaged_jdk() {
    if [[ $system == windows ]]; then wine "$windows_tools/$1.exe" "${@:2}"; else jdk "$@"; fi
}

from_pom() {
    sed -n "s|^  <$1>\(.*\)</$1>.*|\1|p" pom.xml
}

# The platform has the name that OR-Tools and JNA give it. It is the JDK's, which may differ from the processor's.
find_platform() {
    case $(uname -s) in
        Linux) system=linux platform=linux image=$build/image/entente ;;
        Darwin) system=macos platform=darwin image=$build/image/Entente.app ;;
        *) fail "There is no package for $(uname -s). Build on Linux or on macOS. The Windows packages are built on Linux." ;;
    esac
    case $(jdk java -XshowSettings:properties -version 2>&1) in
        *'os.arch = amd64'* | *'os.arch = x86_64'*) processor=x86-64 ;;
        *'os.arch = aarch64'*) processor=aarch64 ;;
        *) fail "The solvers run on x86-64 and aarch64 only, and this JDK is for neither." ;;
    esac
    platform+=-$processor
}

check_tools() {
    command -v unzip >/dev/null || fail "unzip is missing. Install it."
    jdk jpackage --version >/dev/null 2>&1 || fail "jpackage is missing. Install a JDK 17 or later, or set JAVA_HOME."
    command -v mvn >/dev/null || fail "Maven is missing. Install Maven 3.8 or later."
    if [[ $system == linux ]]; then
        command -v objcopy >/dev/null || fail "objcopy is missing. Install binutils."
        $image_only || command -v dpkg-deb >/dev/null || fail "A .deb needs dpkg. Install it, or give --image."
    fi
}

# The checkout's launcher builds from nothing whenever a source has changed, so no stale class or library is packaged.
gather_application() {
    ./entente --help >/dev/null
    jdk jar --create --file "$input/entente.jar" --main-class entente.Main -C target/launcher/classes .
    cp target/launcher/lib/*.jar "$input"
}

# Shipped unpacked, the solvers and JNA's own library need neither a cache nor the temporary folder.
unpack_natives() {
    local solvers=("$input/ortools-$platform"-*.jar) jna=("$input"/jna-[0-9]*.jar) unpacked=$build/work/jna
    [[ -f ${solvers[0]} ]] || fail "OR-Tools has no library for $platform."
    unzip -q -j "${solvers[0]}" "ortools-$platform/*" -d "$input/native"
    find "$input" -name 'ortools-*.jar' ! -name 'ortools-java-*' -delete

    unzip -q "${jna[0]}" -d "$unpacked"
    mv "$unpacked/com/sun/jna/$platform"/* "$input/native"
    find "$unpacked/com/sun/jna" -type d -name '*-*' -prune -exec rm -r {} +
    rm "${jna[0]}"
    jdk jar --create --file "${jna[0]}" --no-manifest -C "$unpacked" .
}

link_runtime() {
    local runtime=$build/work/runtime
    packaged_jdk jlink --add-modules "$modules" --include-locales en,fr --strip-debug --no-header-files --no-man-pages \
        --output "$runtime"
    # An archive of the runtime's own classes shortens the start. One of Entente's would not survive a move on Java 17.
    if [[ $system == windows ]]; then wine "$runtime/bin/java.exe" -Xshare:dump; else "$runtime/bin/java" -Xshare:dump; fi >/dev/null
}

# Into the folder $1, laid out as in the checkout so that the manual's links hold.
add_documents() {
    mkdir -p "$1/assets/fonts" "$1/sample-projects"
    cp -R README.md docs installer/licences "$1"
    cp -R assets/screenshots "$1/assets"
    cp assets/fonts/OFL.txt "$1/assets/fonts"
    cp sample-projects/README.md sample-projects/*.entente "$1/sample-projects"

    local jar
    mkdir "$1/licences/java"
    for jar in "$input"/*.jar; do
        # unzip ends with 11 where a library carries no such file.
        [[ $jar == */entente.jar ]] || unzip -q -j -o -C "$jar" '*licen?e' '*licen?e.txt' '*notice' '*notice.txt' about.html \
            -d "$1/licences/java/$(basename "$jar" .jar)" 2>/dev/null || (($? == 11))
    done
    find "$1/licences/java" -empty -delete

    mvn -B -q -Dlauncher org.codehaus.mojo:license-maven-plugin:2.7.1:add-third-party \
        -Dlicense.includedScopes=compile,runtime -Dlicense.failOnMissing -Dlicense.sortArtifactByName \
        -Dlicense.outputDirectory="$build/work" >&2
    {
        cat installer/notices.txt
        sed -n -E '/ortools-(linux|darwin|win32)/d; s/^ *\(/  (/p' "$build/work/THIRD-PARTY.txt"
    } >"$1/THIRD-PARTY.txt"
}

package() {
    packaged_jdk jpackage --app-version "$package_version" --vendor Entente --description "$description" "$@"
}

# shellcheck disable=SC2016 # the launcher itself replaces $APPDIR
package_application() {
    package --input "$input" --main-jar entente.jar --runtime-image "$build/work/runtime" \
        --java-options -XX:MaxRAMPercentage=60 --java-options --enable-native-access=ALL-UNNAMED \
        --java-options '-Dentente.natives=$APPDIR/native' --java-options '-Djna.boot.library.path=$APPDIR/native' \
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

image_only=false
case $#:${1:-} in
    0:) ;;
    1:--image) image_only=true ;;
    2:--windows) windows_jdk=$(cd -- "$start" && realpath -e -- "$2") || fail "$2 is missing. Name the folder of a JDK for Windows." ;;
    *)
        sed -n '2,6s/^# \{0,1\}//p' installer/build.sh >&2
        exit 2
        ;;
esac

version=$(from_pom version)
package_version=${version%%-*}
description=$(from_pom description)
jdk java -version >/dev/null 2>&1 || fail "Java is missing. Install a JDK 17 or later, or set JAVA_HOME."
find_platform
if [[ -n ${windows_jdk:-} ]]; then
    source installer/windows/package.sh
    prepare_windows
fi
check_tools
name=entente-$version-$system-$processor

umask 022
rm -rf "$build/work" "$build/image" "$packages/$name".*
mkdir -p "$input"
gather_application
if [[ $system == windows ]]; then take_windows_javafx; fi
unpack_natives
link_runtime
"${system}_image"
if $image_only; then
    echo "$image"
else
    mkdir -p "$packages"
    "${system}_packages"
    printf '%s\n' "$packages/$name".*
fi
rm -rf "$build/work"
