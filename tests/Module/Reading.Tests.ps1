BeforeAll { . "$PSScriptRoot/Support.ps1" }

Describe 'Get-EpwingEntry' {
    It 'reads <_> as its truth says' -ForEach dictionary-v6, eb-sebxa, eb-latin, eb-chinese, vendor-characters {
        $truth = [IO.File]::ReadAllLines("$Root/tests/books/$_/truth.jsonl") | ForEach-Object { (ConvertFrom-Json $_).text }
        (Get-EpwingEntry (Get-Fixture $_) -WarningAction SilentlyContinue).Text -join '|' | Should -BeExactly ($truth -join '|')
    }

    It 'writes text as <Format>' -ForEach @(
        @{ Format = 'Plain'; Expected = "あい‐いく【愛育】`n子供*" }
        @{ Format = 'Markup'; Expected = '<set_indent><begin_keyword>あい‐いく【愛育】<end_keyword><newline>*' }
        @{ Format = 'Html'; Expected = '<div><b class="keyword">あい‐いく【愛育】</b></div>*' }
    ) {
        (Get-EpwingEntry $Sample -TextFormat $Format)[0].Text | Should -BeLikeExactly $Expected
    }

    It 'takes a stop code as <_>' -ForEach "'1F09 0002'", '1F090002', '0x1F090002', '0x1F09, 2' {
        (Invoke-Expression "Get-EpwingEntry `$Sample -StopCode $_ -WarningAction Ignore")[0].Text | Should -Be "あい‐いく【愛育】`n"
    }

    It 'takes a gaiji map as a file, a folder or a hashtable' {
        foreach ($map in $SampleMap, (Get-Item -LiteralPath $Sample), @{ w_45345 = '❶' }) {
            (Get-EpwingEntry $Sample -GaijiMap $map)[1].Text | Should -BeLike '*❶晴れた*'
        }
    }

    It 'takes several gaiji maps, wildcards and hashtables together, and the later counts' {
        $maps = New-Folder
        [IO.File]::WriteAllText("$maps/a.map", 'zB122 ②')
        [IO.File]::WriteAllText("$maps/b.map", 'zB123 U+2462')
        (Get-EpwingEntry $Sample -GaijiMap $SampleMap, "$maps/*.map", @{ w_45345 = 'U+2460' })[1].Text | Should -BeLike '*①*②*③*'
        (Get-EpwingEntry $Sample -GaijiMap (Get-ChildItem $maps), $SampleMap)[1].Text | Should -BeLike '*❶*❷*❸*'
    }

    It 'stops at a bad option before reading anything' {
        { Get-EpwingEntry $Sample -GaijiMap @{ nonsense = 'x' } } | Should -Throw -ErrorId 'InvalidOption,*'
        { Get-EpwingEntry $Sample -GaijiMap TestDrive:/none.map } | Should -Throw -ErrorId 'PathNotFound,*'
        { Get-EpwingEntry $Sample -GaijiMap $SampleMap, TestDrive:/*.none } | Should -Throw -ErrorId 'PathNotFound,*'
        { Get-EpwingEntry $Sample -Appendix $Sample } | Should -Throw -ErrorId 'NotAnAppendix,*'
        { Get-EpwingEntry $Sample -StopCode 12 } | Should -Throw '*not a stop code*'
        { Get-EpwingEntry $Sample -Offset 2 } | Should -Throw '*Give -Page too*'
    }

    It 'says once with -Verbose what layout it found' {
        Get-EpwingEntry $Sample -Verbose 4>&1 | Where-Object { $_ -is [Management.Automation.VerboseRecord] } | Should -HaveCount 1
    }

    It 'sums up a repeated warning' {
        $null = Get-EpwingEntry (Get-Fixture vendor-characters) -WarningVariable warnings -WarningAction SilentlyContinue
        $warnings | Should -HaveCount 1
    }

    It 'closes its files when the pipeline stops early' {
        $book = Copy-Book "$(New-Folder)/book"
        Get-EpwingEntry $book | Select-Object -First 1 | Should -HaveCount 1
        '犬', '猫' | Find-EpwingEntry $book | Select-Object -First 1 | Should -HaveCount 1
        { Assert-Closed $book } | Should -Not -Throw
    }

    It 'closes its files when it is stopped from outside' {
        $book = Copy-Book "$(New-Folder)/book"
        $reading = [Threading.ManualResetEventSlim]::new()
        $shell = (New-Shell '$book, $reading = $args; Get-EpwingEntry $book | ForEach-Object { $reading.Set(); Start-Sleep 600 }').AddArgument($book).AddArgument($reading)
        $null = $shell.BeginInvoke()
        $reading.Wait(120000) | Should -BeTrue
        { Assert-Closed $book } | Should -Throw
        $shell.Stop()
        { Assert-Closed $book } | Should -Not -Throw
    }

    It 'shows progress and takes it down' {
        $shell = (New-Shell 'Get-EpwingEntry $args[0]').AddArgument($Sample)
        $null = $shell.Invoke()
        $progress = @($shell.Streams.Progress | Where-Object Activity -EQ Get-EpwingEntry)
        $progress[0].StatusDescription | Should -Be '0% of SAMPLE'
        $progress[-1].RecordType | Should -Be Completed
    }
}

Describe 'Find-EpwingEntry' {
    It 'takes piped strings as words, even those from a file' {
        [IO.File]::WriteAllLines("$TestDrive/words.txt", [string[]]('犬', '', 'ﾈｺ'))
        $words = Get-Content "$TestDrive/words.txt" -Encoding UTF8
        ($words | Find-EpwingEntry $Sample).Heading | Should -Be 'いぬ【犬】', 'ねこ【猫】'
        ($words | Find-EpwingEntry -LiteralPath $Sample -Subbook 0).Heading | Should -Be 'いぬ【犬】', 'ねこ【猫】'
        (Find-EpwingEntry $Sample $words).Heading | Should -Be 'いぬ【犬】', 'ねこ【猫】'
    }

    It 'opens the book once for all piped words' {
        $book = Copy-Book "$(New-Folder)/book"
        & { '犬'; Remove-Item "$book/CATALOGS"; '猫' } | Find-EpwingEntry $book -ErrorAction Stop | Should -HaveCount 2
    }

    It 'joins the words of a keyword or multi search' {
        (Find-EpwingEntry $Sample character, kanji -Method Keyword).Heading | Should -Be 'かんじ【漢字】'
        (Find-EpwingEntry $Sample '', 地名 -MultiIndex 0).Heading | Should -Be 'とうきょう【東京】', 'ふじさん【富士山】'
    }

    It 'says once that a subbook lacks the <_> method' -ForEach Keyword, Multi {
        'a', 'b' | Find-EpwingEntry (Get-Fixture subentries) -Method $_ -ErrorVariable problems -ErrorAction SilentlyContinue
        $problems | Should -HaveCount 1
        "$($problems[0])" | Should -BeLike '*It has: Exact, Prefix*'
    }
}

Describe 'Get-EpwingMenu' {
    It 'pipes into itself and into Get-EpwingEntry' {
        $entries = Get-EpwingMenu $Sample | Get-EpwingMenu | Get-EpwingEntry | Sort-Object Page, Offset
        ConvertTo-Json $entries | Should -BeExactly (ConvertTo-Json (Get-EpwingEntry $Sample))
    }
}

Describe 'Get-EpwingGlyph' {
    It 'filters by marker and height' {
        (Get-EpwingGlyph $Sample -Marker '{{w_45345}}', hA122 -Height 16 -GaijiMap $SampleMap | ForEach-Object { "$($_.Marker)=$($_.Mapping)" }) | Should -Be '{{n_41250}}=', '{{w_45345}}=❶'
        Get-EpwingGlyph $Sample -Height 24 | Should -BeNullOrEmpty
    }

    It 'offers candidates only with -RecognizeGaiji' {
        (Get-EpwingGlyph $Sample -Marker w_45345).Candidates | Should -BeNullOrEmpty
        $glyph = Get-EpwingGlyph $Sample -Marker w_45345 -RecognizeGaiji -WarningAction SilentlyContinue
        $glyph.Candidates | Should -Not -BeNullOrEmpty
        $glyph | Format-Table | Out-String -Width 80 | Should -Match ([regex]::Escape($glyph.Candidates[0]))
        $glyph | Format-List | Out-String -Width 80 | Should -Match 'Candidates +: .*sure'
    }

    It 'counts uses' {
        $first = (Get-EpwingGlyph $Sample -Used)[0]
        $first.Marker, $first.UseCount | Should -Be '{{w_45348}}', 9
    }

    It 'draws the glyph in its list view' {
        Get-EpwingGlyph $Sample -Marker w_45345 | Format-List | Out-String | Should -Match '████'
    }
}

Describe 'Objects' {
    It 'from <_> are read-only, convert to JSON whole, and have a table view' -ForEach Get-EpwingBook, Get-EpwingSubbook, Get-EpwingEntry, Get-EpwingMenu, Get-EpwingGlyph {
        $objects = @(& $_ $Sample) * 2
        $copy = (ConvertTo-Json $objects -WarningAction Stop | ConvertFrom-Json)[0]
        foreach ($property in $objects[0].PSObject.Properties) {
            $property.IsSettable | Should -BeFalse
            $copy.($property.Name) -join '|' | Should -BeExactly ($property.Value -join '|')
            @($copy.($property.Name)).Count | Should -Be @($property.Value).Count
        }
        $objects[0].GetType() | Should -BeIn (Get-Command $_).OutputType.Type
        ($objects | Out-String -Width 80 -Stream | Where-Object { $_ })[1] | Should -Match '-----'
    }
}

Describe 'The table of entries' {
    It 'names the dictionary, and has the heading once' {
        (Find-EpwingEntry $Sample 犬 | Out-String -Width 80).Trim() | Should -Match '\d +見本小辞典 +いぬ【犬】 +古くから[^\n]*$'
    }

    It 'shows <Text> under the heading <Heading> as <Summary>' -ForEach @(
        @{ Heading = 'dog'; Text = "dog /dɔg/`n  a pet"; Summary = '/dɔg/ a pet' }
        @{ Heading = 'いぬ【犬・狗】'; Text = "い‐ぬ【犬・×狗】`n動物"; Summary = '動物' }
        @{ Heading = 'do'; Text = "dog days`nheat"; Summary = 'dog days heat' }
        @{ Heading = ''; Text = "front`nmatter"; Summary = 'front matter' }
    ) {
        [ZeroEpwing.PowerShell.Views]::Summarize($Heading, $Text) | Should -BeExactly $Summary
    }
}

Describe 'Test-EpwingBook' {
    It 'gives a report for each subbook, with no path in it' {
        $report = Get-EpwingBook $Sample | Test-EpwingBook
        $report.IsSound, ($report.Articles + $report.Subentries + $report.Passages) | Should -Be $true, $SampleEntries
        $report | Out-String | Should -Not -Match 'docs'
    }

    It 'doubts a wrong stop code' {
        $report = Test-EpwingBook $Sample -StopCode '1F09 0002' -WarningVariable warnings -WarningAction SilentlyContinue
        "$warnings" | Should -BeLike '*may be cut wrongly*'
        $report.IsSound | Should -BeFalse
    }

    It 'gives the report before the error of a damaged book' {
        $book = Copy-Book "$(New-Folder)/book"
        Limit-File "$book/SAMPLE/DATA/HONMON" 6144
        $reports = [Collections.Generic.List[object]]::new()
        { Test-EpwingBook $book -ErrorAction Stop | ForEach-Object { $reports.Add($_) } } | Should -Throw -ErrorId 'DamagedBook,*'
        $reports.IsSound | Should -Be $false
        Assert-Closed $book
    }
}
