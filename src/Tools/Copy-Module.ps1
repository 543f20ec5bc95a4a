# Replaces folders with the built module, laid out as the manifest expects, and returns their paths.
# A folder is replaced whole or not at all. It works in Windows PowerShell 5.1 too, for the tests.
param([Parameter(Mandatory)] [string[]] $Destination)

$ErrorActionPreference = 'Stop'
$root = Split-Path (Split-Path $PSScriptRoot)
$folders = $Destination | ForEach-Object { [IO.Path]::GetFullPath($ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($_)) }

function Stop-InUse([string] $Folder) {
    throw "$Folder is in use, and is left as it is. Close every PowerShell that has imported ZeroEpwing, and try again " +
        'from a new one. Remove-Module is not enough: it does not unload assemblies.'
}

function Test-InUse([IO.FileInfo] $File) {
    $access = if ($File.IsReadOnly) { 'Read' } else { 'ReadWrite' }
    try { $File.Open('Open', $access, 'None').Dispose(); $false } catch [IO.IOException] { $true }
}

function Write-Module([string] $Folder) {
    $out, $docs = 'out', 'docs' | ForEach-Object { [IO.Directory]::CreateDirectory("$Folder/$_").FullName }
    Copy-Item -LiteralPath "$root/ZeroEpwing.psd1", "$root/LICENSE", "$root/README.md" -Destination $Folder
    Copy-Item -LiteralPath "$root/out/module" -Destination $out -Recurse
    Copy-Item -LiteralPath "$root/docs/sample" -Destination $docs -Recurse
}

foreach ($folder in $folders | Where-Object { Test-Path -LiteralPath $_ }) {
    if (Get-ChildItem -LiteralPath $folder -Recurse -File -Force | Where-Object { Test-InUse $_ }) { Stop-InUse $folder }
}

foreach ($folder in $folders) {
    # PowerShell takes neither for a version of the module.
    $new, $old = 'new', 'old' | ForEach-Object { "$folder.$([IO.Path]::GetRandomFileName()).$_" }
    try {
        Write-Module $new
        if (Test-Path -LiteralPath $folder) {
            try { [IO.Directory]::Move($folder, $old) } catch [IO.IOException] { Stop-InUse $folder }
        }
        [IO.Directory]::Move($new, $folder)
    }
    finally {
        if ((Test-Path -LiteralPath $old) -and -not (Test-Path -LiteralPath $folder)) { [IO.Directory]::Move($old, $folder) }
        $new, $old | Where-Object { Test-Path -LiteralPath $_ } | ForEach-Object { Remove-Item -LiteralPath $_ -Recurse -Force }
    }
    $folder
}
