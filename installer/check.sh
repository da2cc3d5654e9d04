#!/usr/bin/env bash
# Runs the self-test as a borrowed laptop would: outside the checkout, in a folder whose name has a space and accents,
# with no Java on the path, and not as root.
#
#   installer/check.sh [PACKAGE]
#
# PACKAGE is a .tar.gz, a .zip, a .dmg or an .msi. Without it, the check takes the image that installer/build.sh left.
# On Linux, a Windows package runs under Wine. An .msi is installed first, and removed again.
set -euo pipefail

fail() {
    echo "$1" >&2
    exit 1
}

source=${1:-$(dirname "$0")/../target/installer/image}
[[ -e $source ]] || fail "$source is missing. Run installer/build.sh first."

# Not in TMPDIR, which may be inside the checkout or closed to other users.
scratch=$(mktemp -d /tmp/entente-check.XXXXXX)
trap 'if [[ -d $scratch/wine ]]; then wineserver --kill --wait || true; fi; rm -rf "$scratch"' EXIT
folder="$scratch/Atelier de Łukasz, café"
mkdir "$folder" "$scratch/bin" "$scratch/home" "$scratch/tmp"

system=$(uname -s)
if [[ $system == Linux && $source =~ \.(msi|zip)$ ]]; then
    system=Wine
    source "$(dirname "$0")/windows/wine.sh"
    start_wine "$scratch/wine"
    profile=$WINEPREFIX/drive_c/users/$(id -un)
fi

case $source in
    *.msi)
        [[ $system == Wine ]] || fail "An .msi is checked on Linux, under Wine. On Windows, install it and run its self-test."
        cp "$source" "$scratch/entente.msi"
        (cd "$scratch" && wine msiexec /i entente.msi /qn)
        folder=$profile/AppData/Local/Programs
        ;;
    *.tar.gz) tar -xzf "$source" -C "$folder" ;;
    *.zip) unzip -q "$source" -d "$folder" ;;
    *.dmg)
        hdiutil attach -quiet -nobrowse -readonly -mountpoint "$scratch/disk" "$source"
        cp -R "$scratch/disk/Entente.app" "$folder"
        hdiutil detach -quiet -force "$scratch/disk"
        ;;
    *)
        [[ -d $source ]] || fail "$source cannot be checked. Give a .tar.gz, a .zip, a .dmg or an .msi."
        cp -R "$source/." "$folder"
        ;;
esac

case $system in
    Wine)
        launcher=$folder/Entente/entente-console.exe documents=$folder/Entente
        bare=(env -u JAVA_HOME wine)
        ;;
    Linux)
        launcher=$folder/entente/entente documents=$folder/entente
        ln -s "$(command -v readlink)" "$(command -v locale)" "$scratch/bin"
        # No LANG either. Java takes the home from the list of users, not from HOME.
        bare=(env -i PATH="$scratch/bin" HOME="$scratch/home"
            ENTENTE_JAVA_OPTS="-Duser.home=$scratch/home -Djava.io.tmpdir=$scratch/tmp")
        if ((EUID == 0)); then
            # The user may write in the home, but not in Entente's folder.
            chmod -R go+rX "$scratch"
            chown nobody "$scratch/home" "$scratch/tmp"
            bare=(setpriv --reuid=nobody --regid="$(id -g nobody)" --clear-groups "${bare[@]}")
        fi
        ;;
    Darwin)
        launcher=$folder/Entente.app/Contents/MacOS/Entente documents=$folder/Entente.app/Contents/app
        bare=(env -u JAVA_HOME PATH="$scratch/bin" ENTENTE_HOME="$scratch/home")
        ;;
    *)
        launcher=$folder/Entente/entente-console.exe documents=$folder/Entente
        bare=(env -u JAVA_HOME PATH="$scratch/bin" ENTENTE_HOME="$scratch/home")
        ;;
esac

for document in README.md docs/installing.md THIRD-PARTY.txt; do
    [[ -s $documents/$document ]] || fail "The package lacks $document."
done

cd "$scratch/home"
"${bare[@]}" "$launcher" --version
"${bare[@]}" "$launcher" --self-test
cp "$documents/sample-projects/hydrogen-valley.entente" 'CO₂ cap.entente'
"${bare[@]}" "$launcher" solve 'CO₂ cap.entente' --steps 24 >solved.txt
grep -q '€' solved.txt || fail "The result of the sample has no € in it."
left=$(find "$scratch" -type f -iname '*ortools*' ! -path "$documents/*")
[[ -z $left ]] || fail "The solvers were unpacked a second time: $left"

if [[ $source == *.msi ]]; then
    (cd "$scratch" && wine msiexec /x entente.msi /qn)
    [[ -z $(find "$documents" -type f 2>/dev/null) ]] || fail "Removal left files in $documents."
    [[ -f $profile/AppData/Local/Entente/self-test.pdf ]] || fail "Removal deleted the user's own folder."
fi
echo "The package runs from $folder."
