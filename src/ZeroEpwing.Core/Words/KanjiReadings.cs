using ZeroEpwing.Indexes;
using ZeroEpwing.Words.Notation;

namespace ZeroEpwing.Words;

/// <summary>
/// The readings that an article for one kanji lists. They are ways to read the kanji within words, and no words
/// themselves: 食 is not read たべる.
/// </summary>
internal sealed class KanjiReadings
{
    private const string SoundLabels = "音 音読 音読み 字音 呉 漢 唐 慣 呉音 漢音 唐音 慣用音 慣用";
    private const string MeaningLabels = "訓 訓読 訓読み 字訓 和訓 古訓";

    /// <summary>The Chinese-derived readings, in katakana.</summary>
    public List<string> On { get; } = [];

    /// <summary>The native readings, in hiragana.</summary>
    public List<string> Kun { get; } = [];

    public bool IsEmpty => On.Count + Kun.Count == 0;

    public static bool IsOneKanji(string word) =>
        word.Length == (char.IsHighSurrogate(word[0]) ? 2 : 1) && word[0].Is(Scripts.Kanji);

    /// <summary>Whether a reading is one syllable, as あい, しょく and ぶん are.</summary>
    public static bool SoundsChinese(string reading) =>
        reading.Length > 0
        && reading[1..].TrimStart('ゃ', 'ゅ', 'ょ') is "" or "い" or "う" or "く" or "き" or "つ" or "ち" or "ん";

    /// <summary>Whether a line lists readings, and has nothing else but their labels.</summary>
    public static bool AreAllOf(string line) =>
        new KanjiReadings().Read(line)
        && line.All(letter => !letter.Is(Scripts.Kanji) || letter.IsIn(SoundLabels + MeaningLabels));

    /// <summary>
    /// Takes the readings in a line, and returns whether it has any. They follow labels, as in 《音読み》ショク／ジキ, or
    /// are all that the line has, with those in katakana first.
    /// </summary>
    public bool Read(string line)
    {
        string[] words = line.Map(letter =>
                letter.IsOfWord() || letter is '.' || letter.IsHyphen() || letter.IsDot() ? letter : ' '
            )
            .Split([' '], StringSplitOptions.RemoveEmptyEntries);
        bool isList =
            words.Length > 1
            && Letters.ScriptsOf(words[0]) == Scripts.Katakana
            && line.IsKana()
            && !line.Contains('。');
        (bool hasAny, bool isOn, bool isLabelled) = (false, true, false);
        foreach (string word in words)
        {
            if (IsLabel(word, SoundLabels) || IsLabel(word, MeaningLabels))
            {
                (isOn, isLabelled) = (IsLabel(word, SoundLabels), true);
            }
            else if (word.IsKana() && (isLabelled || isList))
            {
                isOn = isLabelled ? isOn : word.Has(Scripts.Katakana);
                Add(word, isOn);
                hasAny = true;
            }
            else
            {
                isLabelled = false;
            }
        }

        return hasAny;
    }

    private static bool IsLabel(string word, string labels) => labels.Split(' ').Contains(word);

    /// <summary>A dot parts readings, as in ショク・ジキ. A hyphen or a full stop parts a stem from its ending.</summary>
    private void Add(string readings, bool isOn)
    {
        foreach (string reading in Brackets.Split(readings, (text, i) => text[i].IsDot()))
        {
            (isOn ? On : Kun).AddNew(
                reading
                    .Map(letter =>
                        letter.IsHyphen() ? '.'
                        : isOn ? Kana.ToKatakana(letter)
                        : letter
                    )
                    .Trim('.')
            );
        }
    }
}
