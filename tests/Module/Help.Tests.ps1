BeforeDiscovery {
    . "$PSScriptRoot/Support.ps1"
    $pages = Get-ChildItem -LiteralPath $Root, "$Root/docs", "$Root/docs/cmdlets" -Filter *.md
    $examples = foreach ($page in $pages) {
        Get-CodeBlock (Read-Text $page.FullName) | Where-Object { $_ -match 'docs/sample|Get-EpwingBook -Sample' -and ($PSEdition -eq 'Core' -or $_ -notmatch '-Parallel') } |
            ForEach-Object { @{ Page = $page.Name; Code = $_; Start = @($_ -split "`n" -notlike '$book = *')[0] } }
    }
}

BeforeAll {
    . "$PSScriptRoot/Support.ps1"

    # Prose without its Markdown signs and line breaks.
    function Get-Words($Text) { ($Text -join ' ' -replace '`|\*\*' -replace '\s+', ' ').Trim() }

    function Get-Section([string] $Markdown, [string] $Heading) { [regex]::Match($Markdown, '(?ms)^' + $Heading + '\s*$(.*?)(?=^#{2,3} |\z)').Groups[1].Value }
}

Describe 'Help for <_>' -ForEach (Get-Command -Module ZeroEpwing).Name {
    BeforeAll {
        $command = Get-Command $_
        $help = Get-Help $_ -Full
        $markdown = Read-Text "$Root/docs/cmdlets/$_.md"
        $parameters = $command.Parameters.Values | Where-Object Name -NotIn ([Management.Automation.Cmdlet]::CommonParameters)
    }

    It 'lists the real parameters in the Markdown and the MAML' {
        $names = $parameters.Name | Sort-Object
        [regex]::Matches($markdown, '(?m)^### -(\w+)') | ForEach-Object { $_.Groups[1].Value } | Sort-Object | Should -Be $names
        $help.parameters.parameter.name | Sort-Object | Should -Be $names
    }

    It 'describes each as it is' {
        foreach ($parameter in $parameters) {
            $binding = @($parameter.ParameterSets.Values)[0]
            $position = if ($binding.Position -ge 0) { "$($binding.Position)" } else { 'Named' }
            $prose, $facts = (Get-Section $markdown "### -$($parameter.Name)") -split '```yaml'
            $compiled = $help.parameters.parameter | Where-Object name -EQ $parameter.Name

            $facts | Should -Match "Type: $([regex]::Escape($parameter.ParameterType.ToString()))\s"
            foreach ($set in $parameter.ParameterSets.GetEnumerator()) {
                $facts -replace '\s+', ' ' | Should -BeLike ("*Name: $($set.Key -replace '__AllParameterSets', '(All)') Position: $position " +
                    "IsRequired: $($set.Value.IsMandatory) ValueFromPipeline: $($set.Value.ValueFromPipeline) " +
                    "ValueFromPipelineByPropertyName: $($set.Value.ValueFromPipelineByPropertyName) *")
            }
            $compiled.position, $compiled.required | Should -Be $position, "$($binding.IsMandatory)"
            Get-Words $prose | Should -Not -BeNullOrEmpty
            Get-Words $compiled.description.Text | Should -BeExactly (Get-Words $prose)
        }
    }

    It 'has the text and the examples of the Markdown in the MAML' {
        Get-Words $help.Synopsis | Should -BeExactly (Get-Words (Get-Section $markdown '## SYNOPSIS'))
        Get-Words ($help.description.Text -notlike 'See also *') | Should -BeExactly (Get-Words (Get-Section $markdown '## DESCRIPTION'))
        $help.examples.example.code | Should -Not -BeNullOrEmpty
        $help.examples.example.code -replace '\r' | Should -BeExactly (Get-CodeBlock $markdown)
        $help.examples.example.code | Should -Match 'Get-EpwingBook -Sample'
    }

    It 'reads cleanly' {
        Get-Help $command.Name -Examples | Out-String | Should -Not -Match '```|\{\{ Fill|\u0080'
        Get-Help $command.Name | Out-String | Should -Not -Match '-Online'
    }
}

Describe 'An example on the sample book' {
    It 'in <Page> gives output and no error: <Start>' -ForEach $examples {
        $folder = New-Folder
        $null = Copy-Book "$folder/docs/sample"
        Push-Location $folder
        $savedShelf = $env:EPWING_PATH
        try {
            $ErrorActionPreference = 'Stop'
            $output = Invoke-Expression $Code
            @($output).Count + @(Get-ChildItem -Exclude docs).Count | Should -BeGreaterThan 0
        }
        finally { Pop-Location; $env:EPWING_PATH = $savedShelf }
    }
}

Describe 'An installed copy' {
    It 'loads by itself, and has help whose examples work anywhere' {
        $modules = New-Folder
        $null = & "$Root/src/Tools/Copy-Module.ps1" "$modules/ZeroEpwing/$((Get-Module ZeroEpwing).Version)"
        $sample, $about, $outputs = Invoke-NewProcess -ArgumentList $modules, (New-Folder) {
            $env:PSModulePath = $args[0] + [IO.Path]::PathSeparator + $env:PSModulePath
            Set-Location $args[1]
            (Get-EpwingBook -Sample).Path
            ($about = "$(Get-Help about_ZeroEpwing)")
            @(Invoke-Expression ((Get-Help Find-EpwingWord).examples.example[0].code)).Count
            @(Invoke-Expression ($about -split "`n" -match '^ {8}' -join "`n")).Count
        }
        $sample | Should -BeLike "$modules*"
        $about | Should -BeLike '*LONG DESCRIPTION*食べた*'
        $outputs | Should -HaveCount 2
        $outputs | Should -BeGreaterThan 0
    }
}
