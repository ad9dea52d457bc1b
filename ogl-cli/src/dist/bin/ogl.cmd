@echo off
rem Runs OGL. Needs Java 17 or later, on the PATH or in JAVA_HOME; JAVA_OPTS is passed on.
setlocal
set "OGL_JAVA=java"
if defined JAVA_HOME set "OGL_JAVA=%JAVA_HOME%\bin\java.exe"
"%OGL_JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo ogl: Java 17 or later is needed; install it or set JAVA_HOME 1>&2
  exit /b 2
)
"%OGL_JAVA%" --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -cp "%~dp0..\lib\*" org.ogl.cli.Ogl %*
exit /b %errorlevel%
