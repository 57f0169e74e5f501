@echo off
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+DisplayVMOutputToStderr -Xlog:disable %JAVA_OPTS% -Xlog:all=off:stdout -jar "%~dp0..\lib\bitfold.jar" %*
exit /b %ERRORLEVEL%
