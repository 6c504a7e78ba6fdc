@echo off
rem Starts InexP Workbench on Windows. It makes the same choices as the Unix launcher, but no class-data archive.
setlocal
set "root=%~dp0"
set "root=%root:~0,-1%"

set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
rem Only plain ASCII is taken from Java's answer, since a pipe may garble the accents of a path.
set "version=0"
set "update=0"
set "jvmci="
for /f "tokens=1,2 delims=@= " %%a in ('call "%java%" -XshowSettings:properties --list-modules 2^>^&1') do (
  if "%%a"=="jdk.internal.vm.ci" set "jvmci=yes"
  if "%%a"=="java.version" for /f "tokens=1,3 delims=.-+" %%v in ("%%b.0.0") do set "version=%%v" & set "update=%%w"
)
if %version% lss 17 goto :no_java

set "lib=%root%\lib"
set "jar=%root%\lib\app\inexp.jar"
set "options=%root%\lib\app\jvm.options"
set "cache=%LOCALAPPDATA%\inexp-cache"
if not exist "%root%\pom.xml" goto :built
set "lib=%root%\target\lib"
set "jar=%root%\target\launcher\inexp.jar"
set "options=%root%\src\main\launcher\jvm.options"
set "cache=%root%\target\launcher"
rem Batch files cannot compare dates, so Maven decides what is out of date.
call mvn --batch-mode --quiet --file "%root%\pom.xml" -Dquick -Plauncher compile jar:jar 1>&2
if errorlevel 1 exit /b 1
:built

set "graal=%lib%\graal-23"
if %version% gtr 21 set "graal=%lib%\graal-25"
set "compiles="
if %version% equ 17 set "compiles=yes"
if %version% equ 21 set "compiles=yes"
if %version% equ 25 if %update% geq 3 set "compiles=yes"
if not defined jvmci set "compiles="

set "flags="
if defined compiles set flags=-XX:-BytecodeVerificationRemote -XX:+UnlockExperimentalVMOptions -XX:+EnableJVMCI "-Dinexp.compiler=%graal%\compiler"
if %version% geq 24 set flags=%flags% --sun-misc-unsafe-memory-access=allow
rem GraalVM 23 unpacks nothing, and refuses this property.
if %version% gtr 21 set flags=%flags% "-Dpolyglot.engine.userResourceCache=%cache%\graalvm"

"%java%" "@%options%" %flags% %INEXP_JAVA_OPTS% "-Dinexp.home=%root%" -cp "%jar%;%lib%\*;%graal%\*;%graal%\compiler\*" org.inexp.cli.Main %*
exit /b %errorlevel%

:no_java
echo inexp: Java 17 or later was not found. Install a JDK, or set JAVA_HOME to one. 1>&2
exit /b 2
