@echo off
rem Runs clir from the unpacked zip. Needs Java 17 or later, on the path or in JAVA_HOME.
setlocal
set "CLIR_JAVA=java"
if defined JAVA_HOME set "CLIR_JAVA=%JAVA_HOME%\bin\java"

rem clir writes UTF-8, so the console shows that until it is done.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "CLIR_CODE_PAGE=%%p"
chcp 65001 >nul <nul
"%CLIR_JAVA%" -Djava.util.logging.config.file=NUL %CLIR_JAVA_OPTS% -jar "%~dp0clir.jar" %*
set "CLIR_STATUS=%ERRORLEVEL%"
chcp %CLIR_CODE_PAGE% >nul <nul
exit /b %CLIR_STATUS%
