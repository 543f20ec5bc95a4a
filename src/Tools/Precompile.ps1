#Requires -Version 7.4
# Compiles the built module to ReadyToRun code for a platform, such as win-x64, and the SDK's own version of .NET.
# A build that changes the module removes these copies, so one that exists is current.
param(
    # By default, this machine's.
    [string] $Platform = "$($IsWindows ? 'win' : $IsMacOS ? 'osx' : 'linux')-$([Runtime.InteropServices.RuntimeInformation]::ProcessArchitecture)".ToLowerInvariant()
)

$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
$module = Convert-Path -LiteralPath "$PSScriptRoot/../../out/module"
if (Get-ChildItem -LiteralPath $module -Filter "precompiled-*-$Platform") { return }

$loader = "$PSScriptRoot/../ZeroEpwing.Loader"
dotnet restore $loader -property:PrecompileFor=$Platform --verbosity quiet
$names = 'NuGetPackageRoot,BundledNETCoreAppPackageVersion,NETCoreSdkPortableRuntimeIdentifier,PkgPowerShellStandard_Library'
$sdk = (dotnet msbuild $loader -getProperty:$names | ConvertFrom-Json).Properties
$version = $sdk.BundledNETCoreAppPackageVersion
$major = $version.Split('.')[0]
$compiler = Join-Path $sdk.NuGetPackageRoot "microsoft.netcore.app.crossgen2.$($sdk.NETCoreSdkPortableRuntimeIdentifier)" $version tools crossgen2
$framework = Join-Path $sdk.NuGetPackageRoot "microsoft.netcore.app.runtime.$Platform" $version runtimes $Platform lib "net$major.0"
$references = "$framework/*.dll", "$($sdk.PkgPowerShellStandard_Library)/lib/netstandard2.0/*.dll", "$module/net8.0/*.dll"
$system, $processor = $Platform -replace '^win', 'windows' -split '-'

# The framework's small methods are inlined. The runtime checks that it has the same ones, and else compiles the caller.
$options = '--optimize', '--opt-cross-module:System.Private.CoreLib', "--targetos:$system", "--targetarch:$processor"
$options += @($processor -eq 'x64' ? '--instruction-set:x86-64-v3' : @()) + $references.ForEach({ "--reference:$_" })
$core = dotnet msbuild "$PSScriptRoot/../ZeroEpwing.Core" -target:Build -getProperty:TargetPath `
    -property:Configuration=Precompiled -property:TargetFramework=net8.0 -property:RunAnalyzers=false

# The folder gets its name only once it is whole.
$stage = Join-Path (Split-Path $module) build precompiling
if (Test-Path -LiteralPath $stage) { Remove-Item -LiteralPath $stage -Recurse }
$null = [IO.Directory]::CreateDirectory("$stage/en-US")
foreach ($assembly in $core, "$module/net8.0/ZeroEpwing.PowerShell.dll") {
    $null = & $compiler $assembly --out "$stage/$([IO.Path]::GetFileName($assembly))" @options
}

# Get-Help looks beside the assembly that was loaded.
Get-ChildItem -LiteralPath "$module/net8.0/en-US" -Filter *.xml | Copy-Item -Destination "$stage/en-US"
[IO.Directory]::Move($stage, "$module/precompiled-net$major-$Platform")
