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
          # This runner has WiX 3, the only WiX that Java 17's jpackage can use.
          - { system: windows, runner: windows-2022, portable: zip }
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
        if: matrix.system == 'linux'
        run: |
          sudo apt-get update -qq
          sudo apt-get install -y -qq binutils fontconfig fonts-dejavu-core

      - name: Build
        run: installer/build.sh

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

      - name: Install, self-test and remove the .msi
        if: matrix.system == 'windows'
        shell: pwsh
        run: |
          $package = (Get-Item target\installer\packages\*.msi).FullName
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

      - uses: actions/upload-artifact@v4
        with:
          name: entente-${{ matrix.system }}
          path: target/installer/packages/
          if-no-files-found: error
          compression-level: 0
