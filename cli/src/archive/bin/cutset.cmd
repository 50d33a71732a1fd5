@echo off
rem Runs Cutset from its archive. JAVA_HOME chooses the JDK; CUTSET_JAVA_OPTS adds JVM options, such as -Xmx8g.
setlocal
set "CUTSET_JAVA=java"
if defined JAVA_HOME set "CUTSET_JAVA=%JAVA_HOME%\bin\java"
set "CUTSET_OWN_OPTS=-XX:+UseSerialGC -XX:MaxRAMPercentage=75 --add-exports=java.base/jdk.internal.module=ALL-UNNAMED"
set "CUTSET_JARS=%~dp0..\lib\*"
if "%~1"=="serve" set "CUTSET_JARS=%CUTSET_JARS%;%~dp0..\lib\server\*"
"%CUTSET_JAVA%" %CUTSET_OWN_OPTS% %CUTSET_JAVA_OPTS% -cp "%CUTSET_JARS%" org.cutset.cli.Main %*
exit /b %ERRORLEVEL%
