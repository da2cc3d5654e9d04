# The steps of installer/build.sh --windows. The Windows JDK's own tools run under Wine, and wixl writes the .msi.
source installer/windows/wine.sh

prepare_windows() {
    [[ $system == linux ]] || fail "The Windows packages are built on Linux."
    command -v wixl >/dev/null || fail "wixl is missing. Install wixl and msitools."
    windows_tools=$(find "$windows_jdk" -name jpackage.exe -printf '%h\n' -quit)
    [[ -n $windows_tools ]] || fail "$windows_jdk holds no jpackage.exe. Unpack a JDK 17 or later for Windows x64 there."
    system=windows platform=win32-x86-64 processor=x86-64 image=$build/image/Entente
    start_wine "$PWD/$build/wine"
}

# Maven has taken the JavaFX of the building system.
take_windows_javafx() {
    local jar module
    for jar in "$input"/javafx-*-linux*.jar; do
        module=$(basename "$jar" | sed -E 's/^(javafx-[a-z]+)-([^-]+)-.*/\1:\2/')
        rm "$jar"
        mvn -B -q -Dlauncher dependency:copy -Dartifact="org.openjfx:$module:jar:win" -DoutputDirectory="$input" >&2
    done
}

# Java takes its own folder and its arguments in the system's code page, which lacks letters such as Ł and ₂. A line in the
# launcher's manifest makes that code page UTF-8. The manifest keeps its length, by writing its empty elements more briefly.
use_utf8() {
    chmod u+w "$1"
    perl -0777 -i -pe '
        s{<assembly .*?</assembly>}{
            my $old = $&;
            my $new = $old =~ s|></(?:supportedOS\|assemblyIdentity\|requestedExecutionLevel)>|/>|gr =~ s|<description>.*?</description>||r;
            $new =~ s|(?=</asmv3:windowsSettings>)|<activeCodePage xmlns="http://schemas.microsoft.com/SMI/2019/WindowsSettings">UTF-8</activeCodePage>|
                and length $new <= length $old or die "The launcher of this JDK has a manifest that cannot take the code page.\n";
            $new . " " x (length($old) - length($new));
        }se or die "The launcher of this JDK has no manifest.\n"' "$1"
}

# OR-Tools needs a newer runtime of Microsoft's than a JDK 17 brings. Windows looks beside the launcher first.
add_microsoft_runtime() {
    local library
    for library in msvcp140.dll vcruntime140.dll vcruntime140_1.dll; do
        if [[ -f $windows_jdk/$library ]]; then
            cp "$windows_jdk/$library" "$image"
            cp "$windows_jdk/$library" "$image/runtime/bin"
        else
            echo "Warning: the JDK's own $library is shipped. Put a newer one into $windows_jdk: see docs/installing.md." >&2
        fi
    done
}

windows_image() {
    package_application --type app-image --name Entente --icon installer/windows/entente.ico \
        --add-launcher entente-console=installer/windows/console.properties --dest "$build/image"
    chmod -R u+w "$image"
    use_utf8 "$image/Entente.exe"
    use_utf8 "$image/entente-console.exe"
    add_microsoft_runtime
    add_documents "$image"
}

windows_packages() {
    jdk jar --create --file "$packages/$name.zip" --no-manifest -C "$build/image" Entente
    find "$image" -type f | sort |
        wixl-heat --win64 --prefix "$image/" --var var.Image --directory-ref INSTALLDIR --component-group Files >"$build/work/files.wxs"
    wixl --arch x64 -D Win64=yes -D Image="$image" -D Version="$package_version" -D Description="$description" \
        --output "$packages/$name.msi" installer/windows/entente.wxs "$build/work/files.wxs"
}
