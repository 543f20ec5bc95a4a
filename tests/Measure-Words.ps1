<#
.SYNOPSIS
Holds the words of the EDICT book against the file that it was made from. It needs sdcv. docs/words.md has the results.

.PARAMETER Book
The book that tests/ZeroEpwing.Benchmarks/make-edict-book writes.

.PARAMETER Edict
The source file, in EUC-JP, as Debian's edict package has it.

.PARAMETER Count
How many verbs and adjectives to conjugate.
#>
[CmdletBinding()]
param(
    [Parameter(Mandatory)] [string] $Book,
    [string] $Edict = '/usr/share/edict/edict',
    [int] $Count = 2000
)

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../ZeroEpwing.psd1"

# The conjugator is written from a school grammar's point of view, and shares nothing with the look-up's tables.
function Get-VerbForm([string] $Word, [string] $Tag) {
    $stem = $Word.Substring(0, $Word.Length - 1)
    if ($Tag -like 'v5*') {
        $row = 'わいうえお', 'かきくけこ', 'がぎぐげご', 'さしすせそ', 'たちつてと', 'なにぬねの', 'ばびぶべぼ', 'まみむめも', 'らりるれろ' |
            Where-Object { $_[2] -eq $Word[-1] }
        $a, $i, $null, $e, $o = $row.ToCharArray() | ForEach-Object { "$stem$_" }
        $te = $stem + $(switch -Regex ($Tag) {
                'v5k-s' { 'って'; break }
                'v5u-s' { 'うて'; break }
                'v5k' { 'いて' }
                'v5g' { 'いで' }
                'v5s' { 'して' }
                'v5[nbm]' { 'んで' }
                default { 'って' }
            })
        if ($Tag -eq 'v5aru') { $i = "${stem}い" }
        $negative = if ($Tag -eq 'v5r-i') { ($Word -replace '(あ|有|在)る$') + 'ない' } else { "${a}ない" }
        $potential, $passive, $causative, $volitional, $conditional = "${e}る", "${a}れる", "${a}せる", "${o}う", "${e}ば"
    }
    elseif ($Tag -like 'v1*' -or $Tag -eq 'vz') {
        $conditional = "${stem}れば"
        $i = if ($Tag -eq 'vz') { $Word -replace 'ずる$', 'じ' } else { $stem }
        $te, $negative, $potential, $passive = "${i}て", "${i}ない", "${i}られる", "${i}られる"
        $causative, $volitional = "${i}させる", "${i}よう"
    }
    elseif ($Tag -eq 'vk') {
        $i, $ko = ($stem -replace 'く$', 'き'), ($stem -replace 'く$', 'こ')
        $te, $negative, $potential, $passive = "${i}て", "${ko}ない", "${ko}られる", "${ko}られる"
        $causative, $volitional, $conditional = "${ko}させる", "${ko}よう", "${stem}れば"
    }
    else {
        $i, $sa = ($stem -replace 'す$', 'し'), ($stem -replace 'す$', 'さ')
        $te, $passive, $causative, $volitional = "${i}て", "${sa}れる", "${sa}せる", "${i}よう"
        $conditional = "${stem}れば"
        $negative = if ($Tag -eq 'vs-s') { "${sa}ない" } else { "${i}ない" }
        $potential = if ($Tag -eq 'vs-s') { $Word -replace 'する$', 'せる' } else { $Word -replace '(す|為)る$', 'できる' }
    }

    $past = $te -replace 'て$', 'た' -replace 'で$', 'だ'
    $contracted = $te -replace 'て$', 'ちゃった' -replace 'で$', 'じゃった'
    "${i}ませんでした", ($negative -replace 'い$', 'かった'), $past, "${te}いる", $potential, $passive,
    ($causative -replace 'る$', 'られたくない'), $volitional, $conditional, $contracted
}

function Get-AdjectiveForm([string] $Word, [string] $Tag) {
    $stem = if ($Tag -eq 'adj-ix') { $Word -replace 'いい$', 'よい' } else { $Word }
    $stem = $stem.Substring(0, $stem.Length - 1)
    'く', 'くない', 'かった', 'くて', 'ければ', 'かったら', 'くなかった', 'くありません', 'さ', 'すぎます' |
        ForEach-Object { "$stem$_" }
}

# Hepburn as a learner types it, with each long vowel as two letters. It shares nothing with the look-up's table.
function ConvertTo-Romaji([string] $Kana) {
    $sounds = -split ('a a i i u u e e o o ka ga ki gi ku gu ke ge ko go sa za shi ji su zu se ze so zo ta da chi ji Q tsu zu te de to do ' +
        'na ni nu ne no ha ba pa hi bi pi fu bu pu he be pe ho bo po ma mi mu me mo ya ya yu yu yo yo ra ri ru re ro wa wa wi we wo N vu ka ke')
    $romaji = -join $Kana.Replace('・', '').ToCharArray().ForEach({
            $number = ([int]$_ - 0x3041) % 0x60
            if ($_ -ceq 'ー') { '-' } else { $(if ($number -in 0, 2, 4, 6, 8, 66, 68, 70) { '+' }) + $sounds[$number] }
        })
    $romaji -creplace '(sh|ch|j)i\+y?', '$1' -creplace '([^aiueo-])[aiueo]\+', '$1' -creplace 'u\+', 'w' -creplace 'i\+', 'y' -creplace '\+' `
        -creplace 'Qch', 'tch' -creplace 'Q([^aiueoN-])', '$1$1' -creplace 'Q', 'xtu' -creplace 'N(?=[aiueoy])', "n'" -creplace 'N', 'n' -creplace '([aiueo])-', '$1$1'
}

function Get-Rule([string] $Tag) {
    switch -Regex ($Tag) {
        '^(v1|v5|vk|vz|adj-i)' { $Matches[1] }
        '^vs-[is]$' { 'vs' }
    }
}

function Format-Share([int] $Part, [int] $Whole) { '{0:N0} of {1:N0} ({2:P2})' -f $Part, $Whole, ($Part / $Whole) }

# The tags of each pair of word and reading that say how it inflects.
$tags = [Collections.Generic.Dictionary[string, string[]]]::new()
$inflecting = [regex]::new('(?<=[(,])(v1(-s)?|v5[-a-z]+|vk|vz|vs-[is]|adj-ix?)(?=[,)])')
foreach ($line in [IO.File]::ReadAllLines($Edict, [Text.Encoding]::GetEncoding('euc-jp')) | Select-Object -Skip 1) {
    if ($line -match '^(\S+) (?:\[(\S+)\] )?/(.*)/$') {
        # .NET decodes two signs as Windows does.
        $pair = "$($Matches[1]) $($Matches[2])".Replace('－', '−').Replace('～', '〜')
        $tags[$pair] = @($tags[$pair]; $inflecting.Matches($Matches[3]).Value) -ne $null
    }
}

$rules = [Collections.Generic.Dictionary[string, string]]::new()
$file = Join-Path ([IO.Path]::GetTempPath()) "$([Guid]::NewGuid()).zip"
$zip = [IO.Compression.ZipFile]::OpenRead((Export-EpwingBook $Book $file -PlainDefinitions).FullName)
try {
    foreach ($bank in $zip.Entries | Where-Object Name -Like 'term_bank*') {
        foreach ($term in [IO.StreamReader]::new($bank.Open()).ReadToEnd() | ConvertFrom-Json) {
            $rules["$($term[0]) $($term[1])"] += " $($term[3])"
        }
    }
}
finally {
    $zip.Dispose()
    Remove-Item $file
}

$kept, $ruled, $denied, $inflected, $lacking = 0, 0, 0, 0, 0
foreach ($term in $rules.GetEnumerator()) {
    $given = @(-split $term.Value)
    $own = $tags[$term.Key]
    if ($null -ne $own) { $kept++ }
    if (-not $given -and -not $own) { continue }

    $right = @($own | ForEach-Object { Get-Rule $_ })
    if ($given) { $ruled++ }
    if ($given | Where-Object { $_ -notin $right }) { $denied++ }
    if ($right) { $inflected++ }
    if ($right | Where-Object { $_ -notin $given }) { $lacking++ }
}

$words = $tags.Keys.Where({ $tags[$_] }) | Sort-Object -Culture '' | Get-Random -Count $Count -SetSeed 1
$cases = foreach ($pair in $words) {
    $word, $tag = $pair.Split(' ')[0], $tags[$pair][0]
    $forms = if ($tag -like 'adj*') { Get-AdjectiveForm $word $tag } else { Get-VerbForm $word $tag }
    $forms | ForEach-Object { @{ Form = $_; Pair = $pair } }
}

$hits = $cases.Form | Sort-Object -Unique -Culture '' -CaseSensitive |
    Find-EpwingWord -Path $Book -ErrorAction SilentlyContinue | Group-Object Query -AsHashTable -CaseSensitive
$found, $others = 0, 0
foreach ($case in $cases) {
    $pairs = @($hits[$case.Form] | Where-Object { $_ } | ForEach-Object { "$($_.Word) $($_.Reading)" })
    $others += @($pairs -cne $case.Pair).Count
    if ($pairs -ccontains $case.Pair) { $found++ } else { Write-Verbose "$($case.Form) misses $($case.Pair)" }
}

$typed = $tags.Keys.Where({ $_.TrimEnd() -cmatch '(^| )[ぁ-ゖァ-ヶー・]+$' }) | Sort-Object -Culture '' | Get-Random -Count $Count -SetSeed 1
$byRomaji = $typed.Where({
        $romaji = ConvertTo-Romaji $_.TrimEnd().Split(' ')[-1]
        $isFound = (Find-EpwingWord $romaji $Book -ErrorAction SilentlyContinue).Heading -match [regex]::Escape($_.Split(' ')[0])
        if (-not $isFound) { Write-Verbose "$romaji misses $_" }
        $isFound
    }).Count

# sdcv is what KOReader looks words up with. It prints one line of JSON for each word.
$folder = Join-Path ([IO.Path]::GetTempPath()) ([Guid]::NewGuid())
$null = Export-EpwingBook $Book "$folder/edict.ifo" -Inflections -Compress
$drawn = $cases | Get-Random -Count 1000 -SetSeed 1
$answers = sdcv --non-interactive --exact-search --json-output --utf8-input --utf8-output --only-data-dir --data-dir $folder $drawn.Form |
    Where-Object { $_.StartsWith('[') }
$bySdcv = (0..999).Where({ (ConvertFrom-Json $answers[$_]).word -ccontains $drawn[$_].Pair.Split(' ')[0] }).Count
Remove-Item $folder -Recurse

[pscustomobject]@{
    PairsThatAreTerms        = Format-Share $kept $tags.Count
    TermsNotInTheSource      = $rules.Count - $kept
    RuledTermsWithADeniedOne = Format-Share $denied $ruled
    InflectingTermsWithout   = Format-Share $lacking $inflected
    FormsThatFindTheirWord   = Format-Share $found $cases.Count
    WordsFoundByRomaji       = Format-Share $byRomaji $Count
    FormsThatSdcvFinds       = Format-Share @($answers -ne '[]').Count $drawn.Count
    FormsWhoseWordSdcvShows  = Format-Share $bySdcv $drawn.Count
    MeanOtherHits            = [Math]::Round($others / $cases.Count, 2)
}
