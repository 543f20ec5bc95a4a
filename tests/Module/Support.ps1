# What the test files share. Each dot-sources it in BeforeAll.
$Root = Split-Path (Split-Path $PSScriptRoot)
$Sample = Join-Path (Join-Path $Root docs) sample
$SampleEntries = 37
$SampleMap = Join-Path $Sample SAMPLE.map
$OnWindows = [Environment]::OSVersion.Platform -eq 'Win32NT'
$Cli = @(if ($OnWindows) { "$Root/out/cli/zero-epwing.exe" } else { 'dotnet', "$Root/out/cli/zero-epwing.dll" })
$PowerShell = @((Get-Process -Id $PID).Path | ForEach-Object { $_; if ($_ -match 'dotnet(\.exe)?$') { "$PSHOME/pwsh.dll" } })

function Get-Fixture([string] $Name) { [IO.Path]::GetFullPath("$Root/tests/books/$Name/book") }

function New-Folder { (New-Item (Join-Path $TestDrive ([guid]::NewGuid())) -ItemType Directory).FullName }

function Copy-Book([string] $Destination, [string] $Book = $Sample) {
    $null = [IO.Directory]::CreateDirectory((Split-Path $Destination))
    Copy-Item -LiteralPath $Book -Destination $Destination -Recurse
    [IO.Path]::GetFullPath($Destination)
}

function Limit-File([string] $Path, [long] $Length) {
    $file = [IO.File]::OpenWrite($Path)
    $file.SetLength($Length)
    $file.Dispose()
}

# Throws if any handle to the book's text is still open.
function Assert-Closed([string] $Book) { [IO.File]::Open("$Book/SAMPLE/DATA/HONMON", 'Open', 'ReadWrite', 'None').Dispose() }

# A PowerShell of its own, for what needs its streams or must be stopped from outside.
function New-Shell([string] $Script) { [powershell]::Create().AddScript("Import-Module '$($env:ZEROEPWING_MANIFEST -replace "'", "''")'; $Script") }

# Runs a program and reads its output as UTF-8 or, with -InConsole, gives it a hidden console of its own.
function Invoke-Program([string[]] $Command, [switch] $InConsole) {
    $start = [Diagnostics.ProcessStartInfo]@{
        FileName = $Command[0]; UseShellExecute = $false; CreateNoWindow = [bool]$InConsole; WorkingDirectory = $TestDrive
        Arguments = ($Command | Select-Object -Skip 1 | ForEach-Object { '"' + ($_ -replace '\\$', '\\') + '"' }) -join ' '
    }
    if (-not $InConsole) {
        $start.RedirectStandardOutput = $start.RedirectStandardError = $true
        $start.StandardOutputEncoding = $start.StandardErrorEncoding = [Text.Encoding]::UTF8
    }
    $process = [Diagnostics.Process]::Start($start)
    $output, $errors = if (-not $InConsole) { $process.StandardOutput.ReadToEndAsync(), $process.StandardError.ReadToEndAsync() }
    $process.WaitForExit()
    [pscustomobject]@{ ExitCode = $process.ExitCode; Output = $output.Result; Errors = $errors.Result }
}

# Runs a script in a new process of this PowerShell, which has not loaded the module, and returns what it writes.
function Invoke-NewProcess([scriptblock] $Script, [object[]] $ArgumentList, [switch] $InConsole) {
    $folder = New-Folder
    Export-Clixml -LiteralPath "$folder/in.xml" -InputObject @{ Script = "$Script"; Arguments = $ArgumentList }
    Set-Content -LiteralPath "$folder/run.ps1" -Value {
        $ErrorActionPreference = 'Stop'
        $job = Import-Clixml -LiteralPath "$PSScriptRoot/in.xml"
        $arguments = @($job.Arguments)
        try { $result = @{ Output = & ([scriptblock]::Create($job.Script)) @arguments } } catch { $result = @{ Failure = "$_" } }
        Export-Clixml -LiteralPath "$PSScriptRoot/out.xml" -InputObject $result
    }.ToString()
    $null = Invoke-Program ($PowerShell + '-NoProfile', '-NonInteractive', '-ExecutionPolicy', 'Bypass', '-File', "$folder/run.ps1") -InConsole:$InConsole
    $result = Import-Clixml -LiteralPath "$folder/out.xml"
    if ($result.Failure) { throw $result.Failure }
    $result.Output
}

function Read-Text([string] $Path) { [IO.File]::ReadAllText($Path) }

# The PowerShell code blocks of a Markdown text.
function Get-CodeBlock([string] $Markdown) { [regex]::Matches($Markdown, '(?ms)^```powershell\r?\n(.*?)^```') | ForEach-Object { $_.Groups[1].Value.Trim() } }
