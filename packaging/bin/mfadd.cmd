@echo off
rem Stands in for MFADD.EXE: reads fadd.in and writes sifs.ot in the current folder.
rem This launcher is UNTESTED on Windows.

rem A driver would read an old sifs.ot, so it goes even if Java is missing.
if "%~1"=="" if exist sifs.ot del /f /q sifs.ot
rem Without CALL, control passes for good and the arguments are not expanded twice.
"%~dp0betabem.cmd" mfadd %*
