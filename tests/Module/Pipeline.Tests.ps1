BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $dog = Find-EpwingEntry $Sample 犬
    $escapes = Get-Fixture escapes

    function Read-Headings([IO.FileInfo] $File) { [IO.File]::ReadAllLines($File.FullName) | ForEach-Object { (ConvertFrom-Json $_).Heading } }
}

Describe 'An entry' {
    It 'is read again from <Kind>' -ForEach @(
        @{ Kind = 'the pipeline'; Read = { $dog | Get-EpwingEntry } }
        @{ Kind = 'the pipeline, with the path given too'; Read = { $dog | Get-EpwingEntry $Sample } }
        @{ Kind = 'an argument'; Read = { Get-EpwingEntry $dog } }
        @{ Kind = '-LiteralPath'; Read = { Get-EpwingEntry -LiteralPath $dog } }
        @{ Kind = 'JSON'; Read = { ConvertTo-Json $dog | ConvertFrom-Json | Get-EpwingEntry } }
        @{ Kind = 'CSV, as an argument'; Read = { Get-EpwingEntry ($dog | ConvertTo-Csv | ConvertFrom-Csv) } }
    ) {
        (& $Read).Text | Should -BeExactly $dog.Text
    }

    It 'is still its heading where a word is wanted' {
        $coffee = Find-EpwingEntry $Sample コーヒー
        ($coffee | Find-EpwingEntry $Sample).Text | Should -BeExactly $coffee.Text
        ($coffee | Find-EpwingEntry -LiteralPath $Sample).Text | Should -BeExactly $coffee.Text
        (Find-EpwingEntry $Sample $coffee).Text | Should -BeExactly $coffee.Text
    }

    It 'keeps its book open among entries of others' {
        $books = (Copy-Book "$(New-Folder)/a"), (Copy-Book "$(New-Folder)/b")
        $hits = Find-EpwingEntry $books 犬
        (& { $hits; Remove-Item "$($books[0])/CATALOGS"; $hits } | Get-EpwingEntry -ErrorAction Stop).Path | Should -Be ($books * 2)
        { Assert-Closed $books[0] } | Should -Not -Throw
    }

    It 'narrows the glyphs to its own, each once, even mapped ones' {
        $entries = Find-EpwingEntry $Sample 犬, 猫, 東京 -GaijiMap $SampleMap
        ($entries | Get-EpwingGlyph -GaijiMap $SampleMap).Marker | Should -Be '{{n_41249}}', '{{w_45348}}'
        (Export-EpwingFont $entries (New-Folder)).Name | Should -Be n_41249.png, w_45348.png, index.html
    }
}

Describe 'An object as an argument' {
    It 'stands for its subbook' {
        $subbooks = Get-EpwingSubbook $escapes
        (Get-EpwingEntry $subbooks[1]).SubbookIndex | Select-Object -Unique | Should -Be 1
        (Get-EpwingSubbook $subbooks[2], $Sample, $subbooks[0]).Index | Should -Be 2, 0, 0
        $key = (Get-EpwingEntry $subbooks[1])[0].Keys[0]
        $key | Find-EpwingEntry $subbooks[0] | Should -BeNullOrEmpty
        ($key | Find-EpwingEntry $subbooks).SubbookIndex | Should -Be 1
    }

    It 'stands for its book or its place' {
        Get-EpwingEntry (Get-EpwingBook $Sample) | Should -HaveCount $SampleEntries
        (Get-EpwingBook $dog).Path | Should -Be $Sample
        (Get-EpwingMenu (Get-EpwingMenu $Sample | Where-Object Label -EQ 地名)).Label | Should -Be 'とうきょう【東京】', 'ふじさん【富士山】'
    }
}

Describe 'An export of piped entries' {
    BeforeEach { $out = New-Folder }

    It 'has just those, once each, in their order' {
        $entries = Find-EpwingEntry $Sample 猫, 犬, ねこ
        Read-Headings ($entries | Export-EpwingBook -Destination "$out/a.jsonl") | Should -Be 'ねこ【猫】', 'いぬ【犬】'
        Read-Headings ($entries | Export-EpwingBook $Sample "$out/b.jsonl") | Should -Be 'ねこ【猫】', 'いぬ【犬】'
        Read-Headings (Export-EpwingBook $entries "$out/c.jsonl") | Should -Be 'ねこ【猫】', 'いぬ【犬】'
    }

    It 'has all of a subbook that comes whole' {
        $first, $second = Get-EpwingSubbook $escapes -Subbook 0, 1
        $whole, $one = (Get-EpwingEntry $second), (Get-EpwingEntry $first)[0]
        Read-Headings ($whole[0], $second, $one, $whole[0] | Export-EpwingBook -Destination "$out/a.jsonl") | Should -Be (@($one) + $whole).Heading
    }

    It 'is not classic' {
        { $dog | Export-EpwingBook -Destination "$out/a.json" -Classic } | Should -Throw -ErrorId 'InvalidOption,*'
    }

    It 'has only their media' {
        (Find-EpwingEntry $Sample 鈴, 犬 | Export-EpwingMedia -Destination $out).Extension | Should -Be .wav
    }

    It 'by <_> says so if there are none' -ForEach Export-EpwingBook, Export-EpwingFont, Export-EpwingMedia {
        @() | & $_ -Destination "$out/x" -WarningVariable warnings -WarningAction SilentlyContinue | Should -BeNullOrEmpty
        "$warnings" | Should -BeLike '*nothing to write*'
        Get-ChildItem $out | Should -BeNullOrEmpty
    }

    It 'by <_> says so if they have nothing of the kind' -ForEach Export-EpwingFont, Export-EpwingMedia {
        Find-EpwingEntry $Sample 海 | & $_ -Destination $out -WarningVariable warnings -WarningAction SilentlyContinue | Should -BeNullOrEmpty
        "$warnings" | Should -BeLike '*nothing to write*'
    }
}
