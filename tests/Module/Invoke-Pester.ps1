# Runs the tests in this folder on one build of the module. It needs a fresh process, and works in Windows PowerShell 5.1 too.
param([string] $Pester, [string] $Framework, [string] $Report, [string] $Name = '*')

$ErrorActionPreference = 'Stop'
$root = Split-Path (Split-Path $PSScriptRoot)
$manifest = Join-Path $root ZeroEpwing.psd1

# PowerShell 7 gets the netstandard2.0 build through a copy of the module that has it in the other's place.
if ($Framework -eq 'netstandard2.0' -and $PSEdition -eq 'Core') {
    $copy = & "$root/src/Tools/Copy-Module.ps1" "$root/out/test-results/ZeroEpwing"
    Get-ChildItem -LiteralPath "$copy/out/module" -Directory | Remove-Item -Recurse
    Copy-Item -LiteralPath "$root/out/module/netstandard2.0" -Destination "$copy/out/module/net8.0" -Recurse
    Copy-Item -LiteralPath "$root/out/module/net8.0/ZeroEpwing.Model.dll" -Destination "$copy/out/module/net8.0"
    $manifest = Join-Path $copy ZeroEpwing.psd1
}

Import-Module $Pester
Import-Module $manifest
$env:ZEROEPWING_MANIFEST = $manifest
$env:ZEROEPWING_FRAMEWORK = $Framework
$ProgressPreference = 'SilentlyContinue'
$ErrorActionPreference = 'Continue'

Invoke-Pester -Configuration @{
    Run        = @{ Path = (Get-ChildItem -LiteralPath $PSScriptRoot -Filter "$Name.Tests.ps1").FullName; Exit = $true }
    Output     = @{ Verbosity = 'Normal'; RenderMode = 'Plaintext' }
    TestResult = @{ Enabled = [bool]$Report; OutputPath = $Report }
}
