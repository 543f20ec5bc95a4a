# What the test files share. Each dot-sources it in BeforeAll.
$Root = Split-Path (Split-Path $PSScriptRoot)
$Sample = Join-Path (Join-Path $Root docs) sample
$SampleEntries = 36
$SampleMap = Join-Path $Sample SAMPLE.map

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

function Read-Text([string] $Path) { [IO.File]::ReadAllText($Path) }

# The PowerShell code blocks of a Markdown text.
function Get-CodeBlock([string] $Markdown) { [regex]::Matches($Markdown, '(?ms)^```powershell\r?\n(.*?)^```') | ForEach-Object { $_.Groups[1].Value.Trim() } }
