name: Packages

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    name: ${{ matrix.system }}
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        include:
          - { system: linux, runner: ubuntu-24.04, portable: tar.gz }
          # The Windows packages are built on Linux, and checked under Wine.
          - { system: windows, runner: ubuntu-24.04, portable: msi }
          - { system: macos, runner: macos-15, portable: dmg }
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4

      # Unlike a Linux distribution's own JDK, Temurin does not tie the runtime to that distribution's libraries.
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven

      - name: Install the Linux tools
        if: matrix.system != 'macos'
        run: |
          sudo apt-get update -qq
          sudo apt-get install -y -qq binutils fontconfig fonts-dejavu-core

      - name: Build
        if: matrix.system != 'windows'
        run: installer/build.sh

      - uses: mamba-org/setup-micromamba@v2
        if: matrix.system == 'windows'

      - name: Build for Windows
        if: matrix.system == 'windows'
        run: |
          sudo apt-get install -y -qq wine wine64 wixl msitools
          micromamba create -y -p "$RUNNER_TEMP/jdk" --platform win-64 -c conda-forge --no-deps openjdk=17.0.18 vc14_runtime
          installer/build.sh --windows "$RUNNER_TEMP/jdk"

      - name: Self-test from another folder
        run: installer/check.sh target/installer/packages/*.${{ matrix.portable }}

      - name: Install, self-test and remove the .deb
        if: matrix.system == 'linux'
        run: |
          sudo apt-get install -y -qq ./target/installer/packages/*.deb
          entente --self-test
          sudo apt-get remove -y -qq entente
          test ! -e /opt/entente
          test ! -L /usr/bin/entente

      - uses: actions/upload-artifact@v4
        with:
          name: entente-${{ matrix.system }}
          path: target/installer/packages/
          if-no-files-found: error
          compression-level: 0

  on-windows:
    needs: build
    runs-on: windows-2022
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: entente-windows

      - name: Install, self-test and remove the .msi
        shell: pwsh
        run: |
          $package = (Get-Item *.msi).FullName
          $launcher = "$env:LOCALAPPDATA\Programs\Entente\entente-console.exe"
          function Invoke-Installer($action) {
            $status = (Start-Process msiexec -ArgumentList $action, "`"$package`"", '/qn' -Wait -PassThru).ExitCode
            if ($status -ne 0) { throw "msiexec $action ended with status $status." }
          }
          $kept = New-Item -Force "$env:LOCALAPPDATA\Entente\kept.txt"
          Invoke-Installer /i
          & $launcher --self-test
          if ($LASTEXITCODE -ne 0) { throw 'The self-test failed.' }
          Invoke-Installer /x
          if (Test-Path $launcher) { throw 'Removal left the launcher.' }
          if (-not (Test-Path $kept)) { throw 'Removal deleted the folder of settings.' }
