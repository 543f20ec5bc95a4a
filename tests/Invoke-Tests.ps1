#Requires -Version 7.4
# Runs Pester on each build of the module, then xunit, and sums up. build.ps1 Test calls it from the root after building.
$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $false

$results = 'out/test-results'
if (Test-Path $results) { Remove-Item $results -Recurse -Force }
$null = New-Item $results -ItemType Directory
$script:passed = $script:failed = 0

# A run that crashes, or leaves no report, counts as a failure.
function Add-Run([string] $Report, [scriptblock] $Count) {
    $good, $bad = if (Test-Path $Report) { & $Count ([xml](Get-Content $Report -Raw)) } else { 0, 1 }
    $script:passed += $good
    $script:failed += [Math]::Max([int]$bad, [int]($LASTEXITCODE -ne 0))
}

# Each run has a process of its own, since a loaded assembly can be neither replaced nor rebuilt.
$runs = @(
    @{ Name = 'net8.0'; Shell = 'dotnet', 'pwsh'; Framework = 'net8.0' }
    @{ Name = 'netstandard2.0'; Shell = 'dotnet', 'pwsh'; Framework = 'netstandard2.0' }
    if ($IsWindows) { @{ Name = 'WindowsPowerShell'; Shell = 'powershell', '-NoLogo'; Framework = 'netstandard2.0' } }
)
$pester = Join-Path (dotnet msbuild tests/ZeroEpwing.Tests -getProperty:PesterFolder) Pester.psd1
foreach ($run in $runs) {
    "Pester, $($run.Name):"
    $report = "$results/$($run.Name).xml"
    & $run.Shell[0] $run.Shell[1] -NoProfile -NonInteractive -ExecutionPolicy Bypass -File tests/Module/Invoke-Pester.ps1 $pester $run.Framework $report
    Add-Run $report { param($xml) $xml.SelectNodes('//test-case[@result="Success"]').Count, $xml.SelectNodes('//test-case[@result="Failure"]').Count }
}

dotnet test tests/ZeroEpwing.Tests --configuration Release --no-build --logger 'trx;LogFileName=xunit.trx' --results-directory $results
Add-Run "$results/xunit.trx" { param($xml) $xml.TestRun.ResultSummary.Counters.ForEach({ [int]$_.passed, [int]$_.failed }) }

"$script:passed passed, $script:failed failed"
if ($script:failed) { throw 'The tests failed.' }
