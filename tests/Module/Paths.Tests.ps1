BeforeAll { . "$PSScriptRoot/Support.ps1" }

Describe 'Finding books' {
    It 'runs on the build under test' {
        $target = [ZeroEpwing.EpwingBook].Assembly.GetCustomAttributes([Runtime.Versioning.TargetFrameworkAttribute], $false)[0].FrameworkName
        $target | Should -BeLike $(if ($env:ZEROEPWING_FRAMEWORK -eq 'net8.0') { '.NETCoreApp*8.0' } else { '.NETStandard*2.0' })
    }

    It 'runs precompiled if there is such a copy for this platform and processor' {
        $name = "precompiled-net$([Environment]::Version.Major)-$(if ($OnWindows) { 'win' } elseif ($IsMacOS) { 'osx' } else { 'linux' })-" +
            "$([Runtime.InteropServices.RuntimeInformation]::ProcessArchitecture)".ToLowerInvariant()
        $exists = Test-Path -LiteralPath "$(Split-Path $env:ZEROEPWING_MANIFEST)/out/module/$name"
        $expected = if ($exists -and ($name -notlike '*x64' -or [Runtime.Intrinsics.X86.Avx2]::IsSupported)) { $name } else { 'net*.0' }
        [ZeroEpwing.EpwingBook], (Get-Command Get-EpwingBook).ImplementingType |
            ForEach-Object { Split-Path (Split-Path $_.Assembly.Location) -Leaf } | Should -BeLike $expected
    }

    It 'binds <Kind> from the pipeline' -ForEach @(
        @{ Kind = 'strings'; Source = { $Sample } }
        @{ Kind = 'folders'; Source = { Get-Item -LiteralPath $Sample } }
        @{ Kind = 'files'; Source = { Get-ChildItem -LiteralPath $Sample -Filter CATALOGS } }
        @{ Kind = 'books'; Source = { Get-EpwingBook $Sample } }
        @{ Kind = 'subbooks'; Source = { Get-EpwingSubbook $Sample } }
    ) {
        & $Source | Get-EpwingEntry | Should -HaveCount $SampleEntries
        (& $Source | Find-EpwingEntry -Word 犬).Heading | Should -Be 'いぬ【犬】'
    }

    It 'has the sample with it' {
        Get-EpwingBook -Sample | Get-EpwingEntry | Should -HaveCount $SampleEntries
    }

    It 'resolves drives, the current location and wildcards' {
        $null = Copy-Book "$TestDrive/shelf/one"
        $null = Copy-Book "$TestDrive/shelf/two"
        Push-Location TestDrive:/shelf
        try { (Get-EpwingBook t*, ./one, TestDrive:/shelf/one/SAMPLE).Path | Split-Path -Leaf | Should -Be two, one, one }
        finally { Pop-Location }
    }

    It 'takes a folder with brackets in every way' {
        $book = Copy-Book "$(New-Folder)/[辞書] 大辞林 第２版 (ü)"
        (Get-EpwingBook $book).Path | Should -Be $book
        (Get-EpwingBook -LiteralPath $book).Path | Should -Be $book
        (Get-EpwingBook ([WildcardPattern]::Escape($book))).Path | Should -Be $book
        Get-ChildItem (Split-Path $book) | Get-EpwingBook | Get-EpwingSubbook | Get-EpwingEntry | Should -HaveCount $SampleEntries
    }

    It 'gives one clear error for a broken book, and all of the rest' {
        $shelf = New-Folder
        'a', 'b', 'c' | ForEach-Object { $null = Copy-Book "$shelf/$_" }
        Limit-File "$shelf/b/SAMPLE/DATA/HONMON" 20

        $output = Get-ChildItem $shelf | Get-EpwingBook | Get-EpwingSubbook -ErrorVariable problems -ErrorAction SilentlyContinue |
            Where-Object Title -Like '*辞典' | Get-EpwingEntry -ErrorAction Stop

        $output | Should -HaveCount (2 * $SampleEntries)
        $problems | Should -HaveCount 1
        $problems[0].FullyQualifiedErrorId | Should -BeLike 'DamagedBook,*'
        $problems[0].CategoryInfo.Category | Should -Be InvalidData
        $problems[0].TargetObject | Should -BeLike '*b?SAMPLE?DATA?HONMON'
        "$($problems[0])" | Should -BeLike '*HONMON: the file is cut short*(page 1, offset 20).'
    }

    It 'reports <Id> for <Path>, and goes on' -ForEach @(
        @{ Path = 'TestDrive:/nothing'; Id = 'PathNotFound' }
        @{ Path = 'TestDrive:/nothing*'; Id = 'PathNotFound' }
        @{ Path = 'TestDrive:/[open'; Id = 'PathNotFound' }
        @{ Path = 'NoSuchDrive:/book'; Id = 'PathNotFound' }
        @{ Path = 'Env:/PATH'; Id = 'NotAFileSystemPath' }
        @{ Path = "$PSScriptRoot/Support.ps1"; Id = 'NotABook' }
    ) {
        Get-EpwingBook $Path, $Sample -ErrorVariable problems -ErrorAction SilentlyContinue | Should -HaveCount 1
        $problems[-1].FullyQualifiedErrorId | Should -BeLike "$Id,*"
    }

    It 'finds books further down only with -Recurse' {
        $shelf = New-Folder
        $books = (Copy-Book "$shelf/a/deep"), (Copy-Book "$shelf/b" (Get-Fixture eb-latin))
        Get-EpwingBook $shelf -ErrorVariable problems -ErrorAction SilentlyContinue
        "$problems" | Should -BeLike '*further down*deep*-Recurse*Find-EpwingWord*'
        (Get-EpwingBook $shelf -Recurse).Path | Should -Be $books
        (Get-EpwingBook $shelf -Recurse -Subbook 見本*).Path | Should -Be $books[0]
    }
}

Describe 'Choosing subbooks' {
    BeforeAll { $book = Get-Fixture escapes }

    It 'takes numbers, directories and titles' {
        (Get-EpwingSubbook $book).Index | Should -Be 0, 1, 2
        (Get-EpwingSubbook $book -Subbook 2, 制御*).Index | Should -Be 0, 2
        { Get-EpwingSubbook $book -Subbook 7 -ErrorAction Stop } | Should -Throw -ErrorId 'SubbookNotFound,*'
    }

    It 'reads only the piped subbook, even where two share a directory' {
        (Get-EpwingSubbook $book | Where-Object Index -EQ 1 | Get-EpwingEntry).SubbookIndex | Select-Object -Unique | Should -Be 1
    }

    It 'searches only the piped subbook' {
        $subbooks = Get-EpwingSubbook $book -Subbook 0, 1
        $key = ($subbooks[1] | Get-EpwingEntry)[0].Keys[0]
        $subbooks[0] | Find-EpwingEntry -Word $key | Should -BeNullOrEmpty
        ($subbooks | Find-EpwingEntry -Word $key).SubbookIndex | Should -Be 1
        ((Get-EpwingBook $book), $subbooks[0], (Get-Item -LiteralPath $book) | Find-EpwingEntry -Word $key).SubbookIndex | Should -Be 1, 1
    }

    It 'completes -Subbook' {
        $line = "Get-EpwingEntry '$($Sample -replace "'", "''")' -Subbook 見"
        (TabExpansion2 $line $line.Length).CompletionMatches.CompletionText | Should -Be SAMPLE
    }
}
