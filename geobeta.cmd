@echo off
rem Runs geobeta from a checkout, building it first if the jar is missing or older than the sources.
setlocal
set "GEOBETA_HOME=%~dp0"
set "GEOBETA_JAR=%~dp0app\target\geobeta.jar"
set "GEOBETA_JAVA=java"
if defined JAVA_HOME set "GEOBETA_JAVA=%JAVA_HOME%\bin\java"

rem A build that changes nothing keeps the jar's time, so the log of its last step tells when it ran.
if not exist "%GEOBETA_JAR%" goto build
if not exist "%GEOBETA_HOME%app\target\archive.log" goto build
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:GEOBETA_HOME; $built = (Get-Item app\target\archive.log).LastWriteTime; $files = @(Get-Item pom.xml, core\pom.xml, studies\pom.xml, app\pom.xml) + @(Get-ChildItem -Recurse core\src\main, studies\src\main, app\src\main); if ($files | Where-Object { $_.LastWriteTime -gt $built }) { exit 7 }" <nul >nul 2>nul
if not "%ERRORLEVEL%"=="7" goto run

:build
where mvn >nul 2>nul
if errorlevel 1 (
  echo geobeta needs Maven to build itself, but mvn was not found. 1>&2
  exit /b 1
)
echo Building geobeta. The first build downloads libraries. 1>&2
pushd "%GEOBETA_HOME%"
call mvn -B -q -Dquick -Dmaven.test.skip -pl app -am package 1>&2
set "GEOBETA_BUILD=%ERRORLEVEL%"
popd
if not "%GEOBETA_BUILD%"=="0" (
  echo The build failed. It needs a JDK, version 17 or newer. 1>&2
  exit /b 1
)

:run
set GEOBETA_ARCHIVE=
if exist "%GEOBETA_HOME%app\target\geobeta.jsa" set GEOBETA_ARCHIVE="-XX:SharedArchiveFile=%GEOBETA_HOME%app\target\geobeta.jsa"
"%GEOBETA_JAVA%" "@%GEOBETA_HOME%app\jvm.options" %GEOBETA_ARCHIVE% %JAVA_OPTS% -jar "%GEOBETA_JAR%" %*
exit /b %ERRORLEVEL%
