@echo off
rem Runs the lisa-wps.jar that lies beside this file. With no arguments, as after a double click, it starts the server.
rem JAVA_HOME chooses the Java, and JAVA_OPTS gives it options, as in set JAVA_OPTS=-Xmx8g for more memory.
setlocal
set "LISA_JAR=%~dp0lisa-wps.jar"
set "LISA_JAVA=java"
if defined JAVA_HOME set "LISA_JAVA=%JAVA_HOME:"=%\bin\java.exe"

if not exist "%LISA_JAR%" goto noJar
rem Java 8 does not know this spelling of the option, so it fails here too.
"%LISA_JAVA%" --version >nul 2>&1
if errorlevel 1 goto noJava
"%LISA_JAVA%" --version 2>nul | findstr /r /c:"^[a-z]* 9[. ]" /c:"^[a-z]* 1[0-6][. ]" >nul
if not errorlevel 1 goto noJava

if "%~1"=="" goto serve
if not "%~1"=="run" goto plain

rem A run starts sooner with a class-data archive. The jar makes it when it is missing or stale; see ClassArchive.java.
rem There is none if the user's options, or a file of them, may speak of one or of Java's log.
if not defined LISA_WPS_CACHE set "LISA_WPS_CACHE=%LOCALAPPDATA%"
if not defined LISA_WPS_CACHE goto plain
set | findstr /r /i /c:"^JAVA_OPTS=" /c:"^[A-Z_]*JAVA[A-Z_]*_OPTIONS=" | findstr "Xshare Shared Archive AOT @ Flags= OptionsFile Xlog verbose" >nul
if not errorlevel 1 goto plain
set "LISA_ARCHIVE=%LISA_WPS_CACHE%\lisa-wps\classes.jsa"
set "LISA_SHARED="
if exist "%LISA_ARCHIVE%" set LISA_SHARED=-Xlog:disable "-XX:SharedArchiveFile=%LISA_ARCHIVE%"
"%LISA_JAVA%" %LISA_SHARED% "-Dlisa.classArchive=%LISA_ARCHIVE%" %JAVA_OPTS% -jar "%LISA_JAR%" %*
exit /b %errorlevel%

:plain
"%LISA_JAVA%" %JAVA_OPTS% -jar "%LISA_JAR%" %*
exit /b %errorlevel%

:serve
"%LISA_JAVA%" %JAVA_OPTS% -jar "%LISA_JAR%" serve
if errorlevel 1 goto failed
exit /b 0

:noJar
echo Error: "%LISA_JAR%" is missing. Keep lisa-wps.jar in the same folder as this launcher. 1>&2
goto failed

:noJava
echo Error: "%LISA_JAVA%" is missing or too old. Install Java 17 or later, or set JAVA_HOME to the folder that has it. 1>&2

:failed
rem After a double click, the window would close before the message could be read.
if "%~1"=="" pause
exit /b 1
