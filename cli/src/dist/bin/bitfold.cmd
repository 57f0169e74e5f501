@echo off
setlocal
set "BITFOLD_LIB=%~dp0..\lib"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem Java refuses two collectors, so ours is left out if any of its variables names one.
set BITFOLD_COLLECTOR="@%BITFOLD_LIB%\collector.options"
set | findstr /i /r /c:"^[A-Z_]*JAVA[A-Z_]*=.*-XX:+Use.*GC" >nul && set "BITFOLD_COLLECTOR="
"%JAVA%" "@%BITFOLD_LIB%\jvm.options" %BITFOLD_COLLECTOR% %JAVA_OPTS% -Xlog:all=off:stdout -jar "%BITFOLD_LIB%\bitfold.jar" %*
exit /b %ERRORLEVEL%
