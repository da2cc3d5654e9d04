# Sourced by build.sh and check.sh. Starts a Wine of its own in the folder $1, which behaves as Windows 10.
start_wine() {
    command -v wine >/dev/null || fail "Wine is missing. Install wine and wine64."
    # Microsoft's runtime from the package goes before Wine's own. Wine needs neither .NET, a browser nor menu entries.
    export WINEPREFIX=$1 WINEDEBUG=-all LC_ALL=C.UTF-8
    export WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe=;msvcp140,vcruntime140,vcruntime140_1=n,b'
    if [[ ! -d $WINEPREFIX/drive_c ]]; then
        mkdir -p "$WINEPREFIX"
        wine wineboot --init >/dev/null 2>&1
        wine winecfg -v win10 >/dev/null 2>&1
    fi
}
