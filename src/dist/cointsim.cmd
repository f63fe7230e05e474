@echo off
rem Runs cointsim. JAVA_HOME picks the JDK, and JAVA_OPTS adds options for it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" "@%~dp0jvm.options" %JAVA_OPTS% -jar "%~dp0..\lib\cointsim.jar" %*
if %ERRORLEVEL% neq 9009 exit /b %ERRORLEVEL%
echo cointsim: error: cannot find java; install JDK 17 or later, or set JAVA_HOME 1>&2
exit /b 1
