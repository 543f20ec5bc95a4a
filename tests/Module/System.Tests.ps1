# Where Windows differs: consoles, files in use, devices and drives. build.ps1 TestWindows runs these under Wine.
BeforeDiscovery { . "$PSScriptRoot/Support.ps1" }

BeforeAll {
    . "$PSScriptRoot/Support.ps1"

    # Holds a file open as a viewer does.
    function Use-File([string] $Path, [scriptblock] $Script, [string] $Access = 'Read') {
        $held = [IO.File]::Open($Path, 'Open', $Access, 'Read')
        try { . $Script } finally { $held.Dispose() }
    }
}

Describe 'The command line' {
    It 'writes UTF-8 to a pipe, in messages too' {
        $book = Copy-Book "$(New-Folder)/大辞泉 [2]" (Get-Fixture escapes)
        (Invoke-Program ($Cli + '-emsp', "$book$([IO.Path]::DirectorySeparatorChar)")).Output |
            Should -BeExactly (Read-Text "$Root/tests/books/escapes/zero-epwing/markup.json")
        (Invoke-Program ($Cli + "$book/無い")).Errors | Should -Match '大辞泉 \[2\].無い: no such file'
    }

    It 'writes Unicode to a console in code page <_>, and leaves that as it is' -Skip:(-not $OnWindows) -ForEach 437, 932 {
        $screen, $codePage = Invoke-NewProcess -InConsole -ArgumentList $_, $Cli[0], $Sample {
            param($codePage, $cli, $book)
            [Console]::OutputEncoding = [Text.Encoding]::GetEncoding($codePage)
            foreach ($arguments in "`"$book`"", '無い') {
                [Diagnostics.Process]::Start([Diagnostics.ProcessStartInfo]@{ FileName = $cli; Arguments = $arguments; UseShellExecute = $false }).WaitForExit()
            }
            $area = [Management.Automation.Host.Rectangle]::new(0, 0, $Host.UI.RawUI.BufferSize.Width - 1, 9)
            -join ($Host.UI.RawUI.GetBufferContents($area) | Where-Object BufferCellType -NE Trailing).Character -replace ' '
            # [Console] remembers what it was given, so the console itself is asked.
            $import = '[DllImport("kernel32")] public static extern int GetConsoleOutputCP();'
            (Add-Type -Name Kernel -MemberDefinition $import -PassThru)::GetConsoleOutputCP()
        }
        $screen | Should -Match '"title":"見本小辞典".*無い:nosuchfile'
        $codePage | Should -Be $_
    }
}

Describe 'The policy Restricted, which is the default of Windows' {
    It 'lets the module import and show its views' {
        $folder = New-Folder
        $script = "Import-Module '$env:ZEROEPWING_MANIFEST' -ErrorAction Stop; " +
            "`$env:PSExecutionPolicyPreference, (Get-EpwingBook -Sample | Find-EpwingWord inu | Out-String) | Out-File '$folder/shown' -Encoding UTF8"
        $null = Invoke-Program ($PowerShell + '-NoProfile', '-NonInteractive', '-ExecutionPolicy', 'Restricted', '-Command', $script) -InConsole
        Read-Text "$folder/shown" | Should -Match "(?s)^$(if ($OnWindows) { 'Restricted' }).*犬 \[いぬ]  — 見本小辞典"
    }
}

Describe 'Installing' {
    BeforeAll { $copyModule = "$Root/src/Tools/Copy-Module.ps1" }
    BeforeEach {
        $modules = New-Folder
        $copies = & $copyModule "$modules/a", "$modules/b"
        $copies | ForEach-Object { Set-Content "$_/old.txt" old }
        $before = Get-ChildItem $modules -Recurse -Name
    }

    It 'replaces an old copy' {
        & $copyModule $copies | Should -Be $copies
        Get-ChildItem $modules -Recurse -Name | Should -Be ($before -notlike '*old.txt')
    }

    It 'leaves every copy whole if one is in use, and says what to do' {
        Use-File "$modules/b/out/module/net8.0/ZeroEpwing.Core.dll" { { & $copyModule $copies } | Should -Throw '*b is in use*Close every PowerShell*' }
        Get-ChildItem $modules -Recurse -Name | Should -Be $before
    }

    It 'does so for a copy that is loaded' -Skip:(-not $OnWindows) {
        { Invoke-NewProcess { Import-Module "$($args[1])/ZeroEpwing.psd1"; & $args[0] $args[1] } $copyModule, $copies[0] } | Should -Throw '*is in use*'
        Get-ChildItem $modules -Recurse -Name | Should -Be $before
    }
}

Describe 'A file in use' {
    BeforeEach { $out = New-Folder }

    It 'is read, even if the other program writes to it' {
        $book = Copy-Book "$out/book"
        Use-File "$book/SAMPLE/DATA/HONMON" -Access ReadWrite { Get-EpwingEntry $book -ErrorAction Stop | Should -HaveCount $SampleEntries }
    }

    It 'stops an export before it starts' -Skip:(-not $OnWindows) {
        Set-Content "$out/book.json" old -NoNewline
        $shell = (New-Shell 'Export-EpwingBook $args[0] $args[1] -Force').AddArgument($Sample).AddArgument("$out/book.json")
        Use-File "$out/book.json" { $shell.Invoke() | Should -BeNullOrEmpty }
        $shell.Streams.Error[0].FullyQualifiedErrorId | Should -BeLike 'WriteFailed,*'
        "$($shell.Streams.Error)" | Should -BeLike '*book.json: this file is in use by another program*'
        $shell.Streams.Progress | Where-Object Activity -EQ Export-EpwingBook | Should -BeNullOrEmpty
        Get-ChildItem $out -Force | Get-Content | Should -Be old
    }

    It 'is replaced where the system allows that' -Skip:$OnWindows {
        Set-Content "$out/book.json" old
        (Use-File "$out/book.json" { Export-EpwingBook $Sample "$out/book.json" -Force }).Length | Should -BeGreaterThan 1000
    }

    It 'costs no other picture' {
        $files = (Export-EpwingFont $Sample $out).FullName
        Remove-Item -LiteralPath ($files | Select-Object -Skip 1)
        Use-File $files[0] {
            $null = Export-EpwingFont $Sample $out -Force -ErrorVariable problems -ErrorAction SilentlyContinue
            @($problems).TargetObject | Should -Be $(if ($OnWindows) { $files[0] } else { $null })
        }
        Test-Path -LiteralPath $files | Should -Not -Contain $false
    }
}

Describe 'A destination that is no ordinary file' {
    BeforeAll { $nothing = if ($OnWindows) { 'NUL' } else { '/dev/null' } }

    It 'takes an export, if it is the null device' {
        { Export-EpwingBook $Sample $nothing -ErrorAction Stop } | Should -Not -Throw
        $run = Invoke-Program ($Cli + '-e', $Sample, '-o', $nothing)
        $run.ExitCode, $run.Errors | Should -Be 0, ''
    }

    It 'is refused as a folder' {
        { Export-EpwingMedia $Sample $nothing -ErrorAction Stop } | Should -Throw '*this is not a folder*' -ErrorId 'WriteFailed,*'
    }

    It 'is refused if its name is not allowed, or it is read-only' -Skip:(-not $OnWindows) {
        { Export-EpwingBook $Sample "$TestDrive/what?.json" -ErrorAction Stop } | Should -Throw -ErrorId 'WriteFailed,*'
        $file = Export-EpwingBook $Sample "$TestDrive/kept.json"
        $file.IsReadOnly = $true
        { Export-EpwingBook $Sample $file.FullName -Force -ErrorAction Stop } | Should -Throw '*is read-only*'
    }
}

Describe 'A book at the root of a drive' {
    It 'is read as <_>' -Skip:(-not $env:ZEROEPWING_DISC) -ForEach $env:ZEROEPWING_DISC, "$env:ZEROEPWING_DISC\" {
        Get-EpwingEntry $_ | Should -HaveCount $SampleEntries
        (Invoke-Program ($Cli + '-efsp', $_)).Output | Should -BeExactly (Invoke-Program ($Cli + '-efsp', $Sample)).Output
    }

    It 'is named by its title, and exported once' -Skip:(-not $env:ZEROEPWING_DISC) {
        (Export-EpwingBook $env:ZEROEPWING_DISC, "$($env:ZEROEPWING_DISC.ToLower())\" (New-Folder)).Name | Should -BeExactly 見本小辞典.json
    }
}
