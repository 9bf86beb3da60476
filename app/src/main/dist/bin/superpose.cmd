@echo off
rem Starts Superpose on Windows. UNTESTED: the project's tests run on Linux only.
rem JAVA_HOME chooses the JDK, and JAVA_OPTS adds options such as -Xmx2g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseSerialGC -XX:-UsePerfData %JAVA_OPTS% -jar "%~dp0..\lib\superpose.jar" %*
exit /b %ERRORLEVEL%
