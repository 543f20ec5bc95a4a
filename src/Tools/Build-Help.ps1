#Requires -Version 7.4
# Compiles the Markdown in docs/cmdlets to MAML. build.ps1 Help calls it.
param([Parameter(Mandatory)] [string] $Destination)

$ErrorActionPreference = 'Stop'
$platyPS = 'Microsoft.PowerShell.PlatyPS'
if (-not (Get-Module $platyPS -ListAvailable)) { Install-PSResource $platyPS -Version '[1.0.3, 2.0)' -Scope CurrentUser -TrustRepository }
Import-Module $platyPS

$compiled = Get-ChildItem -LiteralPath "$PSScriptRoot/../../docs/cmdlets" -Filter *.md | ForEach-Object { Import-MarkdownCommandHelp -LiteralPath $_.FullName } |
    Export-MamlCommandHelp -OutputFolder out/help -Force
$maml = [xml]((Get-Content -LiteralPath $compiled.FullName -Raw) -replace 'System\.Nullable`1\[(.+?)\]', '$1')

# PlatyPS leaves a whole example in its introduction, code fence and all. Get-Help wants the code apart, and the prose after it.
foreach ($example in $maml.GetElementsByTagName('command:example')) {
    $introduction = $example['maml:introduction']
    $before, $code, $after = $introduction.ChildNodes.InnerText -join "`n" -replace '\u0080|__REMOVE_ME_LINE_BREAK__' -split '```(?:powershell)?'
    $example['dev:code'].InnerText = $code.Trim()
    $remark = $example['dev:remarks'].AppendChild($maml.CreateElement('maml:para', $introduction.NamespaceURI))
    $remark.InnerText = "$before $after"
    $null = $example.RemoveChild($introduction)
}

# A terminal wraps lines by itself, and shows Markdown's backticks as they are.
foreach ($paragraph in $maml.GetElementsByTagName('maml:para')) {
    $paragraph.InnerText = $paragraph.InnerText.Trim() -replace '\r' -replace '`' -replace '(?<!\n)\n(?!\n)', ' '
}

# There is no online help, but Get-Help offers -Online for any page that has links. So they become the last paragraph.
foreach ($links in @($maml.GetElementsByTagName('command:relatedLinks'))) {
    $description = $links.ParentNode['maml:description']
    $names = @($links.navigationLink.linkText) -ne 'Online Version'
    $description.AppendChild($maml.CreateElement('maml:para', $description.NamespaceURI)).InnerText = "See also $($names -join ', ')."
    $null = $links.ParentNode.RemoveChild($links)
}

$writer = [Xml.XmlWriter]::Create((Join-Path (Convert-Path $Destination) $compiled.Name), @{ Indent = $true; NewLineChars = "`n" })
try { $maml.Save($writer) } finally { $writer.Dispose() }
