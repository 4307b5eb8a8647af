@echo off
rem Runs Tagwright on Windows.
setlocal

set "TAGWRIGHT_JAVA=java"
if defined JAVA_HOME set "TAGWRIGHT_JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%TAGWRIGHT_JAVA%" goto run
if not defined JAVA_HOME where /q java && goto run
echo tagwright: Java 17 or later is needed, on the PATH or in JAVA_HOME 1>&2
exit /b 1

:run
"%TAGWRIGHT_JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:MaxTenuringThreshold=1 %TAGWRIGHT_JAVA_OPTS% -jar "%~dp0lib\tagwright.jar" %*
exit /b %ERRORLEVEL%
