BeforeAll { . "$PSScriptRoot/Support.ps1" }

Describe 'Export-EpwingBook' {
    BeforeEach { $out = New-Folder }

    It 'writes the bytes of zero-epwing with -Classic' {
        $file = Export-EpwingBook (Get-Fixture escapes) "$out/book.json" -Classic -TextFormat Markup -Positions -Pretty
        (Get-FileHash -LiteralPath $file.FullName).Hash | Should -Be (Get-FileHash -LiteralPath "$Root/tests/books/escapes/zero-epwing/markup.json").Hash
    }

    It 'writes the entries of Get-EpwingEntry as JSON Lines' {
        $lines = [IO.File]::ReadAllLines((Export-EpwingBook $Sample "$out/new/book.jsonl" -Format JsonLines).FullName)
        ConvertTo-Json @($lines | ForEach-Object { ConvertFrom-Json $_ }) | Should -BeExactly (ConvertTo-Json (Get-EpwingEntry $Sample))
    }

    It 'overwrites only with -Force' {
        Set-Content "$out/book.json" old -NoNewline
        Export-EpwingBook $Sample "$out/book.json" -ErrorVariable problems -ErrorAction SilentlyContinue | Should -BeNullOrEmpty
        "$($problems[0])" | Should -BeLike '*already exists*Use -Force*'
        Read-Text "$out/book.json" | Should -Be old
        (Export-EpwingBook $Sample "$out/book.json" -Force -NoEntries -Fonts).Length | Should -BeGreaterThan 3
    }

    It 'names the files of several books so that they do not collide' {
        $books = (Copy-Book "$out/a/DISC"), (Copy-Book "$out/b/disc")
        ($books | Export-EpwingBook -Destination "$out/all" -Format Yomitan).Name | Should -BeExactly 'DISC.zip', 'disc (2).zip'
    }

    It 'writes <Name> as what its name says' -ForEach @(
        @{ Name = 'x.ZIP'; Options = @{}; Start = 'PK' }
        @{ Name = 'x.jsonl'; Options = @{}; Start = '{"Heading"' }
        @{ Name = 'x.ifo'; Options = @{}; Start = 'StarDict' }
        @{ Name = 'x.txt'; Options = @{}; Start = '{"charCode"' }
        @{ Name = 'forced.zip'; Options = @{ Format = 'Json' }; Start = '{"charCode"' }
    ) {
        Read-Text (Export-EpwingBook $Sample "$out/$Name" @Options)[0].FullName | Should -BeLikeExactly "$Start*"
    }

    It 'returns all the files of StarDict, and gives each of several books a folder' {
        $files = Export-EpwingBook $Sample, (Get-Fixture media) $out -Format StarDict -Title 辞典 -WarningAction SilentlyContinue
        $files.FullName | Sort-Object | Should -Be ((Get-ChildItem $out -File -Recurse -Force).FullName | Sort-Object)
        'sample', 'book' | ForEach-Object { Read-Text "$out/$_/$_.ifo" } | Should -Match 'bookname=辞典'
    }

    It 'makes a Yomitan dictionary of piped entries, with plain definitions' {
        $zip = Get-EpwingEntry $Sample | Where-Object Text -Match 動物 | Export-EpwingBook -Destination "$out/n1.zip" -PlainDefinitions
        Expand-Archive -LiteralPath $zip.FullName "$out/n1"
        $terms = ConvertFrom-Json (Read-Text "$out/n1/term_bank_1.json")
        $terms | ForEach-Object { $_[0] } | Should -Be 犬, 猫
        $terms[0][5][0] | Should -BeOfType string
    }

    It 'exports a book once, however it is named' {
        $book = Copy-Book "$out/Disc"
        $other = if ($OnWindows) { $book.ToUpper() } else { (New-Item "$out/link" -ItemType SymbolicLink -Target $book).FullName }
        if (-not $OnWindows -and $env:ZEROEPWING_FRAMEWORK -ne 'net8.0') { $other = "$book/." }
        (Export-EpwingBook $book, "$book/", "$book/CATALOGS", $other "$out/one.json").Name | Should -Be one.json
    }

    It 'puts the piped subbooks of one book into one file' {
        $file = Get-EpwingSubbook (Get-Fixture escapes) -Subbook 0, 2 | Export-EpwingBook -Destination "$out/book.json"
        (Read-Text $file.FullName | ConvertFrom-Json).subbooks | Should -HaveCount 2
    }

    It 'names a file for each subbook by its title with -PerSubbook' {
        $titles = (Get-EpwingSubbook (Get-Fixture escapes) -Subbook 0, 1).Title
        (Export-EpwingBook (Get-Fixture escapes) $out -PerSubbook -Format JsonLines -WarningAction SilentlyContinue).BaseName | Should -BeExactly $titles
    }

    It 'says that several books make a folder of a name that looks like a file' {
        $files = Export-EpwingBook $Sample, (Copy-Book "$out/other") "$out/x.zip" -WarningVariable warnings -WarningAction SilentlyContinue
        $files.Directory.Name | Should -Be x.zip, x.zip
        "$warnings" | Should -BeLike '*folder*'
    }

    It 'packs StarDict, with inflected forms' {
        $files = Export-EpwingBook $Sample "$out/x.ifo" -Compress -Inflections -WarningAction SilentlyContinue
        $files.Name | Should -Contain x.dict.dz
        Read-Text "$out/x.syn" | Should -BeLike '*育てた*'
    }

    It 'keeps a good file when nothing can be read, even with -Force' {
        $book = Copy-Book "$out/disc"
        $length = (Export-EpwingBook $book "$out/good.zip").Length
        Limit-File "$book/SAMPLE/DATA/HONMON" 100
        Export-EpwingBook $book "$out/good.zip" -Force -ErrorVariable problems -ErrorAction SilentlyContinue | Should -BeNullOrEmpty
        "$($problems[-1])" | Should -BeLike '*nothing could be read*'
        (Get-Item "$out/good.zip").Length | Should -Be $length
    }

    It 'refuses an option that does not fit the format' {
        { Export-EpwingBook $Sample "$out/book.zip" -Format Yomitan -Classic } | Should -Throw -ErrorId 'InvalidOption,*'
    }
}

Describe 'Every export' {
    BeforeEach { $out = New-Folder }

    It '<_> writes nothing with -WhatIf' -ForEach Export-EpwingBook, Export-EpwingFont, Export-EpwingMedia {
        (New-Shell "$_ `$args[0] `$args[1] -WhatIf").AddArgument($Sample).AddArgument("$out/new").Invoke() | Should -BeNullOrEmpty
        Get-ChildItem $out -Force | Should -BeNullOrEmpty
    }

    It '<Command> returns what it wrote' -ForEach @(
        @{ Command = 'Export-EpwingFont'; First = 'SAMPLE/16/n_41249.png'; Count = 7 }
        @{ Command = 'Export-EpwingMedia'; First = 'SAMPLE/sound_4_0_1632.wav'; Count = 2 }
    ) {
        $files = & $Command $Sample $out
        $files | Should -HaveCount $Count
        $files[0].FullName | Should -Be ([IO.Path]::GetFullPath("$out/$First"))
        $files.FullName | Sort-Object | Should -Be ((Get-ChildItem $out -File -Recurse -Force).FullName | Sort-Object)
    }

    It '<_> returns items as Get-Item does' -ForEach Export-EpwingBook, Export-EpwingFont, Export-EpwingMedia {
        $file = @(& $_ $Sample "$out/[new]")[0]
        $file.PSPath | Should -Be (Get-Item -LiteralPath $file.FullName).PSPath
        $file | Remove-Item
        Test-Path -LiteralPath $file.FullName | Should -BeFalse
    }

    It 'writes just the glyphs that are piped in' {
        (Get-EpwingGlyph $Sample -Marker w_45348, n_41249 | Export-EpwingFont -Destination $out).Name -like '*.png' | Should -Be n_41249.png, w_45348.png
    }

    It 'gives each of several books a folder' {
        $null = Export-EpwingMedia $Sample, (Get-Fixture media) $out
        Get-ChildItem $out -Name | Sort-Object | Should -Be book, sample
    }
}
