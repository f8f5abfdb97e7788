@echo off
rem Runs scr on Java 17 or later, from JAVA_HOME or the PATH. JAVA_OPTS and SCR_JAVA_OPTS add JVM options.
setlocal DisableDelayedExpansion
for %%I in ("%~dp0..") do set "SCR_HOME=%%~fI"
set "SCR_JAVA=java.exe"
if defined JAVA_HOME set "SCR_JAVA=%JAVA_HOME:"=%\bin\java.exe"
"%SCR_JAVA%" -version >nul 2>&1
if errorlevel 1 goto missing
rem The same settings of the optimising compiler as in the shell script, which gives the reason.
set "SCR_JIT=-XX:Tier4InvocationThreshold=30000 -XX:Tier4MinInvocationThreshold=3000"
set "SCR_JIT=%SCR_JIT% -XX:Tier4CompileThreshold=100000 -XX:Tier4BackEdgeThreshold=300000"
set "SCR_JIT=%SCR_JIT% -XX:CompileCommand=quiet -XX:CompileCommand=dontinline,scr.plugin.detection.Vector*::*"
set "SCR_JIT=%SCR_JIT% -XX:CompileCommand=CompileThresholdScaling,scr.plugin.detection.Vector*::*,0.03 -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000"
"%SCR_JAVA%" -XX:-UsePerfData -XX:MaxRAMPercentage=70 %SCR_JIT% "-Dscr.home=%SCR_HOME%" %JAVA_OPTS% %SCR_JAVA_OPTS% -jar "%SCR_HOME%\lib\scr-app.jar" %*
exit /b %ERRORLEVEL%

:missing
echo scr: Java was not found. Install Java 17 or later, or set JAVA_HOME to it. 1>&2
exit /b 1
