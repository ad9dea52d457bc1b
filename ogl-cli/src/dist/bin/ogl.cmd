@echo off
rem Runs OGL. Needs Java 17 or later, on the PATH or in JAVA_HOME; JAVA_OPTS is passed on.
setlocal
set "OGL_JAVA="
for %%J in (java.exe) do set "OGL_JAVA=%%~$PATH:J"
if defined JAVA_HOME set "OGL_JAVA=%JAVA_HOME%\bin\java.exe"
if not exist "%OGL_JAVA%" (
  echo ogl: Java 17 or later is needed; install it or set JAVA_HOME 1>&2
  exit /b 2
)

set OGL_OPTS=.%JAVA_OPTS%
set "OGL_OPTS=%OGL_OPTS:"=%"

rem The other launcher says when and why this collector is chosen. Java's own variables are not escaped for cmd, so
rem they are not looked into.
set "OGL_COLLECTOR=-XX:+UseSerialGC -XX:NewRatio=5"
for %%C in (run compare paper) do if "%~1"=="%%C" set "OGL_COLLECTOR="
for %%V in (JDK_JAVA_OPTIONS JAVA_TOOL_OPTIONS _JAVA_OPTIONS) do if defined %%V set "OGL_COLLECTOR="
if not "%OGL_OPTS:-XX=%"=="%OGL_OPTS%" set "OGL_COLLECTOR="
if not "%OGL_OPTS:@=%"=="%OGL_OPTS%" set "OGL_COLLECTOR="

rem The archive of parsed classes, named after this folder, where only this user can write: see ClassArchive.
set "OGL_SHARE="
if not "%OGL_OPTS:Xshare=%"=="%OGL_OPTS%" goto run
if not "%OGL_OPTS:AOT=%"=="%OGL_OPTS%" goto run
if not defined LOCALAPPDATA goto run
if not exist "%LOCALAPPDATA%\ogl-classes" mkdir "%LOCALAPPDATA%\ogl-classes" 2>nul
set "OGL_CLASSES=%~dp0"
set "OGL_CLASSES=%OGL_CLASSES::=%"
set "OGL_CLASSES=%LOCALAPPDATA%\ogl-classes\%OGL_CLASSES:\=-%.jsa"
set OGL_SHARE="-Dogl.classes=%OGL_CLASSES%"
if exist "%OGL_CLASSES%" set OGL_SHARE=%OGL_SHARE% "-XX:SharedArchiveFile=%OGL_CLASSES%"

:run
"%OGL_JAVA%" "@%~dp0java.options" %OGL_COLLECTOR% %OGL_SHARE% %JAVA_OPTS% -cp "%~dp0..\lib\*" org.ogl.cli.Ogl %*
exit /b %errorlevel%
