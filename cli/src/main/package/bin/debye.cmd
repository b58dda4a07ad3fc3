@echo off
rem Runs Debye. JAVA_HOME chooses the JVM, and DEBYE_JAVA_OPTS adds JVM options.
setlocal
set "LIB=%~dp0..\lib"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java"

"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo debye: error: found no Java; install version 17 or later, or set JAVA_HOME 1>&2
  exit /b 1
)
rem Java knows this option from version 17 on.
"%JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 (
  echo debye: error: this Java is too old; set JAVA_HOME to version 17 or later 1>&2
  exit /b 1
)

"%JAVA%" "@%LIB%\runtime.options" "@%LIB%\kernels.options" %DEBYE_JAVA_OPTS% -jar "%LIB%\debye.jar" %*
exit /b %errorlevel%
