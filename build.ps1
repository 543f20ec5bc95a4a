#Requires -Version 7.4
<#
.SYNOPSIS
Builds, tests, measures and packages ZeroEpwing.

.EXAMPLE
dotnet tool restore && dotnet pwsh build.ps1 Test
#>
[CmdletBinding(PositionalBinding = $false)]
param(
    # Any of Build, Test, TestWindows, Native, Bench, Help, Model, Package, Publish and Install.
    [Parameter(Position = 0, ValueFromRemainingArguments)]
    [string[]] $Task = 'Build',

    # Bench also runs the baseline on ebzip 5 and on the large book, which takes several minutes more.
    [switch] $Full,

    # The tables that Bench measures; by default, all.
    [string[]] $Table,

    # The platforms for which Package makes an archive of the command; by default, all three.
    [string[]] $Platform,

    # The tag that Publish releases, such as v1.2.0.
    [string] $Tag
)

$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
$dotnetOptions = '--configuration', 'Release', '--nologo', '--verbosity', 'quiet'
$platforms = 'win-x64', 'linux-x64', 'osx-arm64'
$copyModule = "$PSScriptRoot/src/Tools/Copy-Module.ps1"
$precompile = "$PSScriptRoot/src/Tools/Precompile.ps1"
$version = (Select-String -LiteralPath "$PSScriptRoot/ZeroEpwing.psd1" -Pattern "ModuleVersion += '(.+)'").Matches[0].Groups[1].Value

function Invoke-Build {
    dotnet msbuild src/ZeroEpwing.PowerShell -restore -property:Configuration=Release -nologo -verbosity:quiet
    dotnet publish src/ZeroEpwing.Cli @dotnetOptions --output out/cli
    try { & $precompile }
    catch { Write-Warning "The module is not precompiled, so its first command will be slower: $_" }
}

function Invoke-Test {
    Invoke-Build
    dotnet tool restore
    dotnet build ZeroEpwing.sln @dotnetOptions

    # The format check and Pester each keep about one core busy, so the check runs beside the tests.
    $format = [Diagnostics.Process]::Start([Diagnostics.ProcessStartInfo]@{
            FileName = 'dotnet'; Arguments = 'format ZeroEpwing.sln --verify-no-changes --no-restore'; WorkingDirectory = $PSScriptRoot
        })
    try { & ./tests/Invoke-Tests.ps1 } finally { $format.WaitForExit() }
    if ($format.ExitCode) { throw 'The format check failed. Its messages are above, and dotnet format fixes most of them.' }
}

function Invoke-TestWindows {
    if (-not $IsLinux) { throw 'TestWindows uses Wine on Linux. On Windows, run the Test task.' }
    Invoke-Build
    dotnet tool restore
    & $precompile win-x64
    $null = & ./src/Tools/Pack-Command.ps1 win-x64 $version (New-Item out/stage -ItemType Directory -Force).FullName
    bash tests/wine-test
}

function Invoke-Native {
    dotnet publish src/ZeroEpwing.Cli @dotnetOptions --use-current-runtime -property:Native=true --output out/native
}

function Invoke-Bench {
    Invoke-Build
    Invoke-Native
    dotnet tool restore
    dotnet run --project tests/ZeroEpwing.Benchmarks --configuration Release -- $(if ($Full) { 'full' } else { 'quick' }) @($Table -split ',' -ne '')
}

function Invoke-Help {
    & ./src/Tools/Build-Help.ps1 -Destination src/ZeroEpwing.PowerShell/en-US
    Invoke-Build
}

function Invoke-Model {
    dotnet run --project src/Tools/ZeroEpwing.Trainer --configuration Release -- train
    Invoke-Build
}

function Invoke-Package {
    Invoke-Build
    $platforms | ForEach-Object { & $precompile $_ }
    $packages = New-Item out/packages -ItemType Directory -Force
    Remove-Item out/packages/*
    $module = & $copyModule out/stage/ZeroEpwing
    Compress-PSResource -Path $module -DestinationPath $packages.FullName
    dotnet pack src/ZeroEpwing.Cli @dotnetOptions --output out/packages
    ($Platform ? $Platform -split ',' : $platforms) | ForEach-Object { $null = & ./src/Tools/Pack-Command.ps1 $_ $version $packages.FullName }
    Write-Checksum
    Get-ChildItem out/packages -Name
}

# In the form that sha256sum --check reads.
function Write-Checksum {
    $lines = Get-ChildItem out/packages -Exclude SHA256SUMS | ForEach-Object { "$((Get-FileHash -LiteralPath $_.FullName).Hash.ToLowerInvariant())  $($_.Name)`n" }
    Set-Content out/packages/SHA256SUMS (-join $lines) -NoNewline
}

# Releases what Package made, perhaps on several machines. It needs GitHub's gh command.
function Invoke-Publish {
    if ($Tag -cne "v$version") { throw "The version in ZeroEpwing.psd1 is $version, so -Tag must be v$version." }
    Write-Checksum
    gh release create $Tag (Get-ChildItem out/packages).FullName --verify-tag --title "ZeroEpwing $version" --generate-notes
    if ($env:PSGALLERY_KEY) { Publish-PSResource -NupkgPath "out/packages/ZeroEpwing.$version.nupkg" -Repository PSGallery -ApiKey $env:PSGALLERY_KEY }
    if ($env:NUGET_KEY) { dotnet nuget push "out/packages/ZeroEpwing.Cli.$version.nupkg" --source nuget.org --api-key $env:NUGET_KEY }
}

function Invoke-Install {
    Invoke-Build
    $homes = if ($IsWindows) { 'PowerShell', 'WindowsPowerShell' | ForEach-Object { Join-Path ([Environment]::GetFolderPath('MyDocuments')) $_ } }
    else { Join-Path ($env:XDG_DATA_HOME ? $env:XDG_DATA_HOME : "$HOME/.local/share") powershell }
    & $copyModule ($homes | ForEach-Object { Join-Path $_ Modules ZeroEpwing $version }) | ForEach-Object { "Installed to $_" }
}

# Through `dotnet pwsh`, A,B arrives as one string.
$known = 'Build', 'Test', 'TestWindows', 'Native', 'Bench', 'Help', 'Model', 'Package', 'Publish', 'Install'
$tasks = $Task -split ','
foreach ($name in $tasks | Where-Object { $_ -notin $known }) { throw "'$name' is not a task. The tasks are $($known -join ', ')." }

Push-Location -LiteralPath $PSScriptRoot
try {
    foreach ($name in $tasks) { & "Invoke-$name" }
}
finally {
    Pop-Location
}
