BeforeAll {
    . "$PSScriptRoot/Support.ps1"

    # Two copies of the sample, and what else collects in such a folder.
    $shelf = New-Folder
    $books = (Copy-Book "$shelf/a [1]"), (Copy-Book "$shelf/more/deep/b")
    $null = Copy-Book "$shelf/latin" (Get-Fixture eb-latin)
    $null = New-Item "$shelf/maps" -ItemType Directory
    Set-Content "$shelf/readme.txt" 'No book.'
}

Describe 'Find-EpwingWord' {
    BeforeAll { $ErrorActionPreference = 'Stop' }
    BeforeEach { $saved, $env:EPWING_PATH = $env:EPWING_PATH, $null }
    AfterEach { $env:EPWING_PATH = $saved }

    It 'finds <Word> for <Query>' -ForEach @(
        @{ Query = '食べた'; Word = '食べる' }
        @{ Query = '書かせられなかった'; Word = '書く' }
        @{ Query = '食べ*'; Word = '食べる' }
        @{ Query = '?士山'; Word = '富士山' }
        @{ Query = 'いぬ【犬】'; Word = '犬' }
        @{ Query = 'そだ・てる'; Word = '育てる' }
        @{ Query = '學校'; Word = '学校' }
    ) {
        $found = Find-EpwingWord $Query $Sample
        $found.Word, $found.Query | Should -BeExactly $Word, $Query
    }

    It 'searches a shelf that is given as <Kind>' -ForEach @(
        @{ Kind = 'a folder'; Find = { Find-EpwingWord 犬 $shelf } }
        @{ Kind = 'wildcards'; Find = { Find-EpwingWord 犬 "$shelf/*" } }
        @{ Kind = 'paths that overlap'; Find = { Find-EpwingWord 犬 -LiteralPath $books[0], $shelf } }
        @{ Kind = 'objects'; Find = { Find-EpwingWord 犬 (Get-EpwingSubbook $books) } }
        @{ Kind = 'piped strings'; Find = { $books | Find-EpwingWord 犬 } }
        @{ Kind = 'piped items'; Find = { Get-ChildItem $shelf | Find-EpwingWord 犬 } }
        @{ Kind = 'piped books'; Find = { Get-EpwingBook $shelf -Recurse | Find-EpwingWord 犬 } }
        @{ Kind = 'EPWING_PATH'; Find = { $env:EPWING_PATH = $books[0], '', "`"$shelf/more`"" -join [IO.Path]::PathSeparator; Find-EpwingWord 犬 } }
    ) {
        (& $Find).Path | Should -Be $books
    }

    It 'takes words from the pipeline as <Kind>' -ForEach @(
        @{ Kind = 'strings'; Source = { '犬', '', '猫' } }
        @{ Kind = 'lines of a file'; Source = { [IO.File]::WriteAllLines("$TestDrive/list.txt", [string[]]('犬', '猫')); Get-Content "$TestDrive/list.txt" -Encoding UTF8 } }
        @{ Kind = 'rows'; Source = { 'Word,Path', '犬,x', '猫,y' | ConvertFrom-Csv } }
        @{ Kind = 'words of another book'; Source = { Find-EpwingWord 犬, 猫 $Sample } }
        @{ Kind = 'entries'; Source = { Find-EpwingEntry $Sample 犬, 猫 } }
    ) {
        $env:EPWING_PATH = $books[0]
        (& $Source | Find-EpwingWord | ForEach-Object { "$($_.Word) $($_.Path)" }) | Should -Be "犬 $($books[0])", "猫 $($books[0])"
        (& $Source | Find-EpwingWord -Path $books[1]).Path | Should -Be $books[1], $books[1]
        (& $Source | Find-EpwingWord -LiteralPath $books[1]).Word | Should -Be 犬, 猫
    }

    It 'has one error for a word that no book has, and goes on' {
        foreach ($find in { '無い', '犬' | Find-EpwingWord -Path $books @args }, { $books | Find-EpwingWord 無い, 犬 @args }) {
            $errors, $words = (& $find -ErrorAction Continue 2>&1).Where({ $_ -isnot [Management.Automation.ErrorRecord] }, 'Split')[1, 0]
            $words | Should -HaveCount 2
            $errors | Should -HaveCount 1
            $errors[0].FullyQualifiedErrorId, $errors[0].TargetObject | Should -Be 'WordNotFound,ZeroEpwing.PowerShell.Commands.FindEpwingWordCommand', '無い'
        }
    }

    It 'passes over subbooks with no index, and books that -Subbook does not match' {
        Find-EpwingWord 犬 (Get-Fixture escapes), $Sample -WarningAction SilentlyContinue | Should -HaveCount 1
        Find-EpwingWord 犬 $shelf -Subbook 見本*, none | Should -HaveCount 2
    }

    It 'only warns of a folder in EPWING_PATH that is not there' {
        $env:EPWING_PATH = "$shelf/unplugged", $Sample -join [IO.Path]::PathSeparator
        Find-EpwingWord 犬 -WarningVariable warnings -WarningAction SilentlyContinue | Should -HaveCount 1
        "$warnings" | Should -BeLike '*unplugged: no such file or folder*'
    }

    It 'says why there is nothing to search' {
        { Find-EpwingWord 犬 } | Should -Throw '*Give -Path, or set $env:EPWING_PATH*'
        { Find-EpwingWord 犬 "$shelf/maps" } | Should -Throw -ErrorId 'NotABook,*'
        { Find-EpwingWord 犬 "$shelf/none", $Sample } | Should -Throw -ErrorId 'PathNotFound,*'
        { Find-EpwingWord 犬 $shelf -Subbook none } | Should -Throw -ErrorId 'SubbookNotFound,*'
    }

    It 'takes <Query> for <Words>' -ForEach @(
        @{ Query = '犬？'; Words = '犬' }
        @{ Query = '1. 猫'; Words = '猫' }
        @{ Query = '犬 猫'; Words = '' }
        @{ Query = 'gakkou'; Words = '学校' }
        @{ Query = '*ーヒー'; Words = 'コーヒー' }
    ) {
        "$((Find-EpwingWord $Query $Sample -ErrorAction SilentlyContinue).Word)" | Should -BeExactly $Words
    }

    It 'scans a sentence, and gives the first words of each query' {
        (Find-EpwingWord '犬が水を飲まずに走っていた。' $books -Scan -First 1).Query | Should -Be 犬, 水, 走っていた
        ('犬', '猫' | Find-EpwingWord -Path $books -First 1).Path | Should -Be $books[0], $books[0]
    }

    It 'says what to try after a miss, and what to type after a mix-up' {
        { Find-EpwingWord 象 $Sample } | Should -Throw '*-Scan*Method Text*'
        { Find-EpwingWord $Sample 犬 } | Should -Throw "*takes the word first*Find-EpwingWord '犬' *"
        { Find-EpwingEntry 犬 $Sample } | Should -Throw "*takes the path first*' '犬'"
        { Find-EpwingWord take off } | Should -Throw "*Find-EpwingWord 'take off'"
        { Get-EpwingBook $Sample | Export-EpwingBook y.zip } | Should -Throw "*Export-EpwingBook -Destination 'y.zip'*"
    }

    It 'gives words, entries and senses that compare by identity' {
        foreach ($read in { Find-EpwingWord 分かる $books }, { Find-EpwingEntry $books 分かる }, { Find-EpwingEntry $books 分かる | Get-EpwingSense }) {
            $items = & $read
            $items + (& $read) | Select-Object -Unique | Should -HaveCount $items.Count
            Compare-Object $items[0] $items[-1] | Should -HaveCount 2
        }
        $words = Get-EpwingWord $Sample
        ($words | Sort-Object).Word | Should -Be ($words.Word | Sort-Object)
    }

    It 'completes -Subbook over EPWING_PATH' {
        $env:EPWING_PATH = "$shelf/more"
        (TabExpansion2 'Find-EpwingWord x -Subbook ').CompletionMatches.CompletionText | Should -Be SAMPLE
    }

    It 'shows senses indented, and that there is a link' {
        Find-EpwingWord 分かる $Sample -GaijiMap $SampleMap | Out-String | Should -Match '\n    （ア）'
        Find-EpwingWord 犬 $Sample | Out-String | Should -Match '\[1 link]'
    }

    It 'closes its files when the pipeline stops early' {
        Find-EpwingWord * $books | Select-Object -First 1 | Should -HaveCount 1
        { $books | ForEach-Object { Assert-Closed $_ } } | Should -Not -Throw
    }

    It 'shows the dictionary and the whole definition' {
        $shown = Find-EpwingWord 青い $Sample -GaijiMap $SampleMap | Out-String -Width 30
        $shown -replace '\s' | Should -BeLike '青い?あおい?*見本小辞典❶晴れた空のような色をしている。❷実がまだ熟していない。❸経験が足りない。blue'
    }
}

Describe 'Get-EpwingWord' {
    It 'gives each spelling of an entry' {
        (Find-EpwingEntry $Sample かわ | Get-EpwingWord | ForEach-Object { "$($_.Word) $($_.Reading)" }) | Should -Be '川 かわ', '河 かわ'
    }

    It 'gives words that CSV holds whole, and that lead back to their entries' {
        $words = Get-EpwingWord $Sample
        $words | Export-Csv "$TestDrive/words.csv" -NoTypeInformation -Encoding UTF8
        $rows = Import-Csv "$TestDrive/words.csv" -Encoding UTF8
        $rows.Definition | Should -BeExactly $words.Definition
        ($rows | Get-EpwingEntry).Heading | Should -BeExactly $words.Heading
        [IO.File]::ReadAllLines(($words | Export-EpwingBook -Destination "$TestDrive/words.jsonl").FullName) | Should -HaveCount $SampleEntries
    }
}

Describe 'The recipe for a web page' {
    It 'works on a book with no gaiji or media' {
        $recipe = Get-CodeBlock (Read-Text "$Root/docs/recipes.md") | Where-Object { $_ -like '*index.html*' }
        $site = Join-Path (New-Folder) site
        & ([scriptblock]::Create($recipe.Replace('./docs/sample', '"$shelf/latin"').Replace('./site/index.html', '"$site/index.html"').Replace('./site', '$site'))) 3>$null
        Read-Text "$site/index.html" | Should -BeLike '*<article*'
    }
}

Describe 'Get-EpwingSense' {
    It 'takes a word or an entry, and gives senses that lead back to it' {
        $senses = Find-EpwingWord 分かった $Sample | Get-EpwingSense
        $senses.Number | Should -BeExactly (Find-EpwingEntry $Sample 分かる | Get-EpwingSense).Number
        $senses.Examples | Should -Not -BeLike '*―*'
        ($senses[-1] | Get-EpwingEntry).Heading | Should -BeLike 'わか・る*'
    }

    It 'gives flat objects for a whole book' {
        $senses = Get-EpwingSense $Sample
        $senses.Count | Should -BeGreaterThan $SampleEntries
        (ConvertTo-Json $senses -WarningAction Stop | ConvertFrom-Json).Examples | Should -BeExactly $senses.Examples
    }

    It 'has the examples that -NoExamples leaves out' {
        (Find-EpwingWord 分かる $Sample).Definition | Should -BeLike '*「*'
        (Find-EpwingWord 分かる $Sample -NoExamples).Definition | Should -Not -BeLike '*「*'
        (Find-EpwingEntry $Sample 分かる | Get-EpwingWord -NoExamples).Definition | Should -Not -BeLike '*「*'
    }
}

Describe 'Get-EpwingReference' {
    It 'leads from an entry or a word to the entries that it refers to' {
        $dog = Find-EpwingEntry $Sample 犬
        ($dog | Get-EpwingReference).Label | Should -Be 猫
        (Get-EpwingReference $Sample -Page $dog.Page -Offset $dog.Offset | Get-EpwingEntry).Heading | Should -Be 'ねこ【猫】'
        (Find-EpwingWord 歩いた $Sample | Get-EpwingReference | Get-EpwingWord).Word | Should -Be 走る
    }

    It 'gives nothing for an entry without links, and all links for a book' {
        Find-EpwingEntry $Sample 海 | Get-EpwingReference | Should -BeNullOrEmpty
        Get-EpwingReference $Sample | Should -HaveCount 9
    }
}
