@echo off
rem Starts Netlife. JAVA_HOME picks the Java, and JAVA_OPTS adds options such as -Xmx4g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if exist "%JAVA%" goto run
if not defined JAVA_HOME where java >nul 2>nul && goto run
echo netlife: Java was not found. Install Java 17 or later, or set JAVA_HOME. 1>&2
exit /b 2

:run
"%JAVA%" -XX:MaxRAMPercentage=50 -Xlog:disable -XX:+DisplayVMOutputToStderr %JAVA_OPTS% -jar "%~dp0..\lib\netlife.jar" %*
exit /b %ERRORLEVEL%
