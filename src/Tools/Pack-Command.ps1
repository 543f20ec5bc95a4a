#Requires -Version 7.4
# Makes the archive of the zero-epwing command for one platform, such as win-x64, and returns its path. The command needs
# no .NET: it is native if this machine can compile that, and otherwise one trimmed file with the runtime inside.
param([Parameter(Mandatory)] [string] $Platform, [Parameter(Mandatory)] [string] $Version, [Parameter(Mandatory)] [string] $Destination)

$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
$root = Convert-Path -LiteralPath "$PSScriptRoot/../.."
$project = "$root/src/ZeroEpwing.Cli"
$name = "zero-epwing-$Platform"
$stage = Join-Path $root out stage $name

function Publish-Command([string] $Kind) {
    if (Test-Path -LiteralPath $stage) { Remove-Item -LiteralPath $stage -Recurse }
    dotnet publish $project --configuration Release --nologo --verbosity quiet --runtime $Platform "-property:$Kind=true" --output $stage | Out-Host
}

$sdk = (dotnet msbuild $project -getProperty:'NuGetPackageRoot,BundledNETCoreAppPackageVersion,NETCoreSdkPortableRuntimeIdentifier' | ConvertFrom-Json).Properties
$isNative = $Platform -eq $sdk.NETCoreSdkPortableRuntimeIdentifier
try { if ($isNative) { Publish-Command Native } }
catch {
    Write-Warning "The command for $Platform is not native, since this machine has no C toolchain that works: $_"
    $isNative = $false
}
if (-not $isNative) { Publish-Command OneFile }

# Either kind has parts of .NET inside. Precompile.ps1 has fetched the runtime's package.
$runtime = Join-Path $sdk.NuGetPackageRoot "microsoft.netcore.app.runtime.$Platform" $sdk.BundledNETCoreAppPackageVersion
'LICENSE.TXT', 'THIRD-PARTY-NOTICES.TXT' | ForEach-Object { Copy-Item -LiteralPath "$runtime/$_" "$stage/DOTNET-$_" }
Copy-Item -LiteralPath "$root/LICENSE", "$root/docs/getting-started.ja.md", "$project/README.txt" -Destination $stage
Copy-Item -LiteralPath "$root/docs/sample" -Destination $stage -Recurse

if ($Platform -like 'win-*') {
    Copy-Item -LiteralPath "$project/Convert-to-Yomitan.cmd" -Destination $stage
    $archive = Join-Path $Destination "zero-epwing-$Version-$Platform.zip"
    [IO.File]::Delete($archive)
    [IO.Compression.ZipFile]::CreateFromDirectory($stage, $archive, 'SmallestSize', $true)
    return $archive
}

# Each file's mode is given here, because Windows has none to copy.
$archive = Join-Path $Destination "zero-epwing-$Version-$Platform.tar.gz"
$tar = [Formats.Tar.TarWriter]::new([IO.Compression.GZipStream]::new([IO.File]::Create($archive), [IO.Compression.CompressionLevel]::SmallestSize))
try {
    foreach ($file in Get-ChildItem -LiteralPath $stage -File -Recurse) {
        $entry = [Formats.Tar.PaxTarEntry]::new('RegularFile', "$name/$([IO.Path]::GetRelativePath($stage, $file.FullName).Replace('\', '/'))")
        $entry.Mode = [Convert]::ToInt32($file.Name -eq 'zero-epwing' ? '755' : '644', 8)
        $entry.DataStream = [IO.MemoryStream]::new([IO.File]::ReadAllBytes($file.FullName))
        $tar.WriteEntry($entry)
    }
}
finally { $tar.Dispose() }
$archive
