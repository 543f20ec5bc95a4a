@{
    ModuleVersion          = '1.2.1'
    GUID                   = '7d1c6a52-3f0b-4c1e-9a57-5be0e2d4c8a9'
    Author                 = 'The ZeroEpwing contributors'
    Copyright              = '(c) 2026 The ZeroEpwing contributors. MIT License.'
    Description            = 'Reads, searches and converts EPWING and EB (Electronic Book) dictionaries: entries, gaiji, pictures and sounds, to objects, JSON, Yomitan and StarDict.'

    PowerShellVersion      = '5.1'
    DotNetFrameworkVersion = '4.7.2'
    CompatiblePSEditions   = 'Desktop', 'Core'

    # Nested, because only then does Get-Help look for the help beside the assembly.
    # In PowerShell 7 the loader comes first, and puts precompiled assemblies in the place of the portable ones.
    NestedModules          = if ($PSEdition -eq 'Core') { 'out/module/net8.0/ZeroEpwing.Loader.dll', 'out/module/net8.0/ZeroEpwing.PowerShell.dll' }
                             else { 'out/module/netstandard2.0/ZeroEpwing.PowerShell.dll' }
    RequiredAssemblies     = if ($PSEdition -eq 'Core') { 'out/module/net8.0/ZeroEpwing.Loader.dll' } else { 'out/module/netstandard2.0/ZeroEpwing.Core.dll' }

    CmdletsToExport        = @(
        'Export-EpwingBook'
        'Export-EpwingFont'
        'Export-EpwingMedia'
        'Find-EpwingEntry'
        'Find-EpwingWord'
        'Get-EpwingBook'
        'Get-EpwingEntry'
        'Get-EpwingGlyph'
        'Get-EpwingMenu'
        'Get-EpwingReference'
        'Get-EpwingSense'
        'Get-EpwingSubbook'
        'Get-EpwingWord'
        'Test-EpwingBook'
    )
    FunctionsToExport      = @()
    AliasesToExport        = @()
    VariablesToExport      = @()

    PrivateData            = @{
        PSData = @{
            Tags       = 'EPWING', 'EB', 'Dictionary', 'Japanese', 'Yomitan', 'StarDict', 'Anki', 'PSEdition_Desktop', 'PSEdition_Core', 'Windows', 'Linux', 'MacOS'
            LicenseUri = 'https://opensource.org/license/mit'
        }
    }
}
