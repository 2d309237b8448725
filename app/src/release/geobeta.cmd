@echo off
rem Runs geobeta from the unpacked zip.
setlocal
set "GEOBETA_LIB=%~dp0lib"
set "GEOBETA_JAVA=java"
if defined JAVA_HOME set "GEOBETA_JAVA=%JAVA_HOME%\bin\java.exe"

if exist "%GEOBETA_JAVA%" goto run
if defined JAVA_HOME goto missing
where java >nul 2>nul
if errorlevel 1 goto missing

:run
"%GEOBETA_JAVA%" "@%GEOBETA_LIB%\jvm.options" %JAVA_OPTS% -jar "%GEOBETA_LIB%\geobeta.jar" %*
exit /b %ERRORLEVEL%

:missing
echo geobeta needs Java 17 or newer, but "%GEOBETA_JAVA%" was not found. 1>&2
exit /b 1
