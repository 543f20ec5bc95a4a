<#
.SYNOPSIS
Rebuilds Resources/kanji-variants.txt from the Unicode Character Database.

.PARAMETER UnicodeData
The folder of Debian's unicode-data package. Its Unihan files are unpacked with bzcat.
#>
[CmdletBinding()]
param([string] $UnicodeData = '/usr/share/unicode')

$ErrorActionPreference = 'Stop'

# Forms that Unihan does not relate: of the Jōyō list, and of the two editions of JIS X 0208.
$supplement = -split @'
圧壓 囲圍 壱壹 隠隱 営營 駅驛 艶艷 穏穩 仮假 絵繪 概槪 拡擴 覚覺 岳嶽 缶罐 勧勸 歓歡 観觀 帰歸 亀龜
犠犧 拠據 挙擧 駆驅 渓溪 経經 蛍螢 軽輕 継繼 欠缺 権權 鉱鑛 済濟 斎齋 剤劑 桟棧 糸絲 歯齒 釈釋 粛肅
縄繩 壌壤 図圖 髄髓 銭錢 総總 続續 対對 択擇 沢澤 遅遲 闘鬭 闘鬪 読讀 弐貳 悩惱 脳腦 廃廢 発發 浜濱
瓶甁 辺邊 辺邉 弁辨 弁瓣 弁辯 豊豐 満滿 麺麵 訳譯 予豫 猟獵 戻戾 霊靈 齢齡 労勞 閲閱 青靑 清淸 産產
顔顏 尚尙 舎舍 舗舖 姫姬 飲飮 既旣 吉𠮷 崎﨑 高髙 鴎鷗 噛嚙 倶俱 繋繫 醤醬 掻搔 騨驒 顛顚 涜瀆 嚢囊
溌潑 醗醱 蝋蠟 焔焰 唖啞 鹸鹼 繍繡 屏屛 妍姸 鴬鶯 撹攪 竃竈 潅灌 諌諫 頚頸 砿礦 靭靱 賎賤 壷壺 蝿蠅
侭儘 篭籠
'@

function ConvertFrom-Hex([string] $Code) { [char]::ConvertFromUtf32([Convert]::ToInt32($Code, 16)) }

$japanese = [Collections.Generic.HashSet[string]]::new()
$common = [Collections.Generic.HashSet[string]]::new()
$pairs = [Collections.Generic.List[string[]]]::new()

foreach ($pair in $supplement) { $pairs.Add(@($pair.Substring(0, 1), $pair.Substring(1))) }

$unihan = bzcat "$UnicodeData/Unihan_OtherMappings.txt.bz2" "$UnicodeData/Unihan_Variants.txt.bz2"
$fields = 'Jis0|JIS0213|JoyoKanji|JinmeiyoKanji|(Z|Semantic|Simplified|Traditional)Variant'
foreach ($line in $unihan -cmatch "^U\+\w+\tk($fields)\t") {
    $code, $field, $value = $line -split "`t"
    $kanji = ConvertFrom-Hex $code.Substring(2)
    if ($field -in 'kJis0', 'kJIS0213') { $null = $japanese.Add($kanji) }
    if ($field -eq 'kJoyoKanji' -and $value -notlike 'U+*') { $null = $common.Add($kanji) }
    foreach ($other in [regex]::Matches($value, '(?<=U\+)\w+')) { $pairs.Add(@($kanji, (ConvertFrom-Hex $other))) }
}

# Text copied from PDF files has compatibility ideographs and radicals in place of kanji.
foreach ($line in (Get-Content "$UnicodeData/UnicodeData.txt") -cmatch ';(CJK COMPATIBILITY IDEO|KANGXI RADICAL)') {
    $record = $line -split ';'
    if ($record[5]) { $pairs.Add(@((ConvertFrom-Hex $record[0]), (ConvertFrom-Hex ($record[5] -split ' ')[-1]))) }
}
foreach ($line in Get-Content "$UnicodeData/EquivalentUnifiedIdeograph.txt") {
    if ($line -match '^(2E\w\w) +; (\w+)') {
        $pairs.Add(@((ConvertFrom-Hex $Matches[1]), (ConvertFrom-Hex $Matches[2])))
    }
}

# A variant is of use only if a book can hold it. Two kanji of the Jōyō list are two words, as 機 and 机 are.
$variants = [Collections.Generic.SortedDictionary[string, string]]::new([StringComparer]::Ordinal)
foreach ($pair in $pairs) {
    foreach ($from in 0, 1) {
        $typed, $other = $pair[$from], $pair[1 - $from]
        $known = $variants[$typed] + ''
        $isOwnWord = $common.Contains($typed) -and $common.Contains($other)
        if ($japanese.Contains($other) -and -not $isOwnWord -and -not "$typed$known".Contains($other)) {
            $variants[$typed] = if ($common.Contains($other)) { $other + $known } else { $known + $other }
        }
    }
}

$version = ($unihan -match '^# Unicode version')[0] -replace '.*: '
$copyright = ($unihan -match '^# ©')[0] -replace '^# '
$header = @"
# Each line has a kanji and then its other forms. Made by Build-KanjiVariants.ps1: do not edit.
# This is a modified extract of the Unicode Character Database $version, $copyright
# See Unicode-notice.txt for its terms.
"@
$lines = @($header) + @($variants.GetEnumerator() | ForEach-Object { $_.Key + $_.Value })
[IO.File]::WriteAllText("$PSScriptRoot/../ZeroEpwing.Core/Words/Lookup/Resources/kanji-variants.txt", ($lines -join "`n") + "`n")
