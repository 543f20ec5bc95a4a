@{
    ModuleVersion          = '1.0.0'
    GUID                   = '7d1c6a52-3f0b-4c1e-9a57-5be0e2d4c8a9'
    Author                 = 'The ZeroEpwing contributors'
    Copyright              = '(c) 2026 The ZeroEpwing contributors. MIT License.'
    Description            = 'Reads, searches and converts EPWING and EB (Electronic Book) dictionaries: entries, gaiji, pictures and sounds, to objects, JSON, HTML and Yomitan.'

    PowerShellVersion      = '5.1'
    DotNetFrameworkVersion = '4.7.2'
    CompatiblePSEditions   = 'Desktop', 'Core'

    # Nested, because only then does Get-Help look for the help beside the assembly.
    NestedModules          = if ($PSEdition -eq 'Core') { 'out/module/net8.0/ZeroEpwing.PowerShell.dll' } else { 'out/module/netstandard2.0/ZeroEpwing.PowerShell.dll' }
    RequiredAssemblies     = if ($PSEdition -eq 'Core') { 'out/module/net8.0/ZeroEpwing.Core.dll' } else { 'out/module/netstandard2.0/ZeroEpwing.Core.dll' }
    FormatsToProcess       = 'out/module/ZeroEpwing.Format.ps1xml'

    CmdletsToExport        = @(
        'Export-EpwingBook'
        'Export-EpwingFont'
        'Export-EpwingMedia'
        'Find-EpwingEntry'
        'Get-EpwingBook'
        'Get-EpwingEntry'
        'Get-EpwingGlyph'
        'Get-EpwingMenu'
        'Get-EpwingSubbook'
    )
    FunctionsToExport      = @()
    AliasesToExport        = @()
    VariablesToExport      = @()

    PrivateData            = @{
        PSData = @{
            Tags       = 'EPWING', 'EB', 'Dictionary', 'Japanese', 'Yomitan', 'PSEdition_Desktop', 'PSEdition_Core', 'Windows', 'Linux', 'MacOS'
            LicenseUri = 'https://opensource.org/license/mit'
        }
    }
}
