@echo off
rem Builds Entente when its sources are newer than the last build, then runs it. ENTENTE_JAVA_OPTS goes to Java.
setlocal
set "ENTENTE_ROOT=%~dp0"
set "BUILD=%~dp0target\launcher"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

"%JAVA%" -version >nul 2>&1 || (
    echo Java is missing. Install a JDK 17 or later, or set JAVA_HOME. 1>&2
    exit /b 1
)

if not exist "%BUILD%\built" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:ENTENTE_ROOT; $built = (Get-Item target\launcher\built).LastWriteTime; $sources = @(Get-Item pom.xml) + @(Get-ChildItem src\main, assets, docs, sample-projects -Recurse); if ($sources | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }"
if not errorlevel 1 goto run

:build
where mvn >nul 2>&1 || (
    echo Entente must be built, and Maven is missing. Install Maven 3.8 or later. 1>&2
    exit /b 1
)
echo Building Entente. The first time, Maven downloads its libraries. 1>&2
if exist "%BUILD%" rmdir /s /q "%BUILD%"
call mvn -B -q -f "%ENTENTE_ROOT%pom.xml" -Dlauncher compile 1>&2 || (
    echo The build failed. It needs a JDK 17 or later and, the first time, a network. 1>&2
    exit /b 1
)
type nul >"%BUILD%\built"

:run
chcp 65001 >nul
"%JAVA%" -XX:MaxRAMPercentage=60 --enable-native-access=ALL-UNNAMED -XX:FreqInlineSize=40 -XX:InlineSmallCode=500 %ENTENTE_JAVA_OPTS% -cp "%BUILD%\classes;%BUILD%\lib\*" entente.Main %*
exit /b %ERRORLEVEL%
