BeforeAll { . "$PSScriptRoot/Support.ps1" }

Describe 'The public surface' {
    It 'has a valid manifest that exports every cmdlet' {
        $cmdlets = [ZeroEpwing.PowerShell.Commands.BookCommand].Assembly.GetExportedTypes() |
            ForEach-Object { $_.GetCustomAttributes([Management.Automation.CmdletAttribute], $false) } | ForEach-Object { "$($_.VerbName)-$($_.NounName)" }
        (Test-ModuleManifest $env:ZEROEPWING_MANIFEST -ErrorAction Stop).ExportedCmdlets.Keys | Sort-Object | Should -Be ($cmdlets | Sort-Object)
    }

    # Scripts depend on each line of Surface.txt. Add to it freely; a line that changes or goes breaks them.
    It 'is the one in Surface.txt' {
        $commands = Get-Command -Module ZeroEpwing
        $common = [Management.Automation.Cmdlet]::CommonParameters
        $actual = @(
            foreach ($command in $commands) {
                "$command outputs $($command.OutputType.Name -join ', ')"
                foreach ($parameter in $command.Parameters.Values | Where-Object Name -NotIn $common) {
                    $bindings = @($parameter.ParameterSets.Values)
                    @(
                        "$command -$($parameter.Name) [$($parameter.ParameterType)]"
                        if ($bindings.IsMandatory -contains $true) { 'mandatory' }
                        if ($bindings[0].Position -ge 0) { "position $($bindings[0].Position)" }
                        if ($bindings.ValueFromPipeline -contains $true) { 'by value' }
                        if ($bindings.ValueFromPipelineByPropertyName -contains $true) { 'by name' }
                        $parameter.Aliases | ForEach-Object { "alias $_" }
                        if ($parameter.ParameterType.IsEnum) { [enum]::GetNames($parameter.ParameterType) -join '|' }
                    ) -join ', '
                }
            }
            foreach ($type in $commands.OutputType.Type | Where-Object Namespace -EQ ZeroEpwing | Select-Object -Unique) {
                $type.GetProperties() | ForEach-Object { "$($type.Name).$($_.Name) [$($_.PropertyType)]" }
            }
            $ownIds = $commands[0].ImplementingType.Assembly.GetType('ZeroEpwing.PowerShell.Errors').GetFields() | ForEach-Object { $_.GetValue($null) }
            [enum]::GetNames([ZeroEpwing.EpwingError]) + $ownIds | ForEach-Object { "error $_" }
        )

        # A line still holds if its enum has gained values at the end.
        $listed = [IO.File]::ReadAllLines("$PSScriptRoot/Surface.txt") | Where-Object { -not ($actual -cmatch "^$([regex]::Escape("$_|"))") }
        $differences = Compare-Object $listed $actual -CaseSensitive
        ($differences | ForEach-Object { "`n$($_.SideIndicator) $($_.InputObject)" }) -join '' | Should -BeNullOrEmpty
    }

    It 'documents every error id' {
        $errors = Read-Text "$Root/docs/errors.md"
        [IO.File]::ReadAllLines("$PSScriptRoot/Surface.txt") -match '^error ' -replace '^error ' | Where-Object { -not $errors.Contains("``$_``") } | Should -BeNullOrEmpty
    }

    It 'has no script that Windows PowerShell would misread' {
        $files = Get-ChildItem -LiteralPath $Root, "$Root/src/Tools", $PSScriptRoot -File | Where-Object Extension -In .ps1, .psd1
        $files.Count | Should -BeGreaterThan 5
        foreach ($file in $files) {
            $bytes = [IO.File]::ReadAllBytes($file.FullName)
            $bytes[0] -eq 0xEF -or -not ($bytes -gt 0x7F) | Should -BeTrue -Because "$($file.Name) needs a byte-order mark"
        }
    }
}
