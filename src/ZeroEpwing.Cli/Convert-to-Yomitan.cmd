@echo off
rem Makes a Yomitan dictionary of each dictionary in the folders that are dropped on this file.
setlocal DisableDelayedExpansion

rem A disc cannot be written to, so the dictionaries go to the home folder.
set "OUTPUT=%USERPROFILE%\Yomitan dictionaries"
set "PROGRAM=%~dp0zero-epwing.exe"
set FAILED=0
if "%~1"=="" goto usage

:next
rem The \. keeps the backslash of a path such as D:\ from escaping its quote.
"%PROGRAM%" --format yomitan --per-subbook --recognize-gaiji --output "%OUTPUT%\%~nx1\." -- "%~1\."
if errorlevel 1 set FAILED=1
shift
if not "%~1"=="" goto next

echo.
if %FAILED%==1 echo Something could not be read or written. The lines above say what.
if exist "%OUTPUT%" echo The dictionaries are in "%OUTPUT%". Import the zip files in the settings of Yomitan.
goto end

:usage
echo Drop the folder of a disc on this file. That is the folder which holds CATALOGS or CATALOG.
echo You can drop several at once.

:end
pause
exit /b %FAILED%
