# Runs the tests in this folder on one build of the module. It needs a fresh process, and works in Windows PowerShell 5.1 too.
param([string] $Pester, [string] $Framework, [string] $Report)

$ErrorActionPreference = 'Stop'
$root = Split-Path (Split-Path $PSScriptRoot)
$manifest = Join-Path $root ZeroEpwing.psd1

# PowerShell 7 gets the netstandard2.0 build through a copy of the module that has it in the other's place.
if ($Framework -eq 'netstandard2.0' -and $PSEdition -eq 'Core') {
    $copy = Join-Path $root out/test-results/ZeroEpwing
    $null = New-Item "$copy/out/module" -ItemType Directory -Force
    Copy-Item -LiteralPath "$root/out/module/netstandard2.0" -Destination "$copy/out/module/net8.0" -Recurse
    Copy-Item -LiteralPath "$root/out/module/ZeroEpwing.Format.ps1xml" -Destination "$copy/out/module"
    $manifest = (Copy-Item -LiteralPath $manifest -Destination $copy -PassThru).FullName
}

Import-Module $Pester
Import-Module $manifest
$env:ZEROEPWING_MANIFEST = $manifest
$env:ZEROEPWING_FRAMEWORK = $Framework
$ProgressPreference = 'SilentlyContinue'
$ErrorActionPreference = 'Continue'

Invoke-Pester -Configuration @{
    Run        = @{ Path = $PSScriptRoot; Exit = $true }
    Output     = @{ Verbosity = 'Normal'; RenderMode = 'Plaintext' }
    TestResult = @{ Enabled = $true; OutputPath = $Report }
}
