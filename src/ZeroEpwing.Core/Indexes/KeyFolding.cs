using System.Runtime.CompilerServices;
using ZeroEpwing.Structure;

namespace ZeroEpwing.Indexes;

/// <summary>How an index simplifies its keys, and so how a word must be simplified to be found in it.</summary>
/// <param name="Flags">
/// Two bits for each fold: 0 converts, 1 and 3 leave alone, and 2 has a meaning of its own for some.
/// </param>
/// <param name="DeletesSpaces">Whether keys have no spaces.</param>
internal readonly record struct KeyFolding(int Flags, bool DeletesSpaces)
{
    private const int ScriptAt = 22;
    private const int CaseAt = 20;
    private const int MarksAt = 18;
    private const int LongVowelAt = 16;
    private const int SmallTsuAt = 14;
    private const int SmallYaAt = 12;
    private const int SmallVowelAt = 10;
    private const int VoicedAt = 8;
    private const int PaRowAt = 6;
    private const int Converts = 0;
    private const int Reversed = 2;
    private const int CaseOffset = 'a' - 'A';
    private const int OnlyCase = 0x455555;
    private const int CaseAndMarks = 0x415555;
    private const int ScriptCaseAndMarks = 0x015555;

    public static KeyFolding Everything => new(0, DeletesSpaces: true);

    /// <summary>What indexes that keep the sounds of a word are commonly folded by.</summary>
    public static KeyFolding[] Usual { get; } =
        [new(OnlyCase, true), new(CaseAndMarks, true), new(ScriptCaseAndMarks, true)];

    public bool FoldsCase => Is(CaseAt, Converts);

    /// <summary>Only the folds that change how a word sounds.</summary>
    public KeyFolding OfSounds => new((Flags & ((1 << MarksAt) - 1)) | (0b010101 << MarksAt), DeletesSpaces: false);

    /// <summary>The folding of an index that the component table lists.</summary>
    public static KeyFolding Of(Component index) =>
        new(
            index.KeyFlags ?? (index.Id is ComponentId.WordKana or ComponentId.EndwordKana ? 0 : OnlyCase),
            DeletesSpaces: index.Id is not (ComponentId.WordAlphabet or ComponentId.EndwordAlphabet)
        );

    public static KeyFolding Of(MultiField field) =>
        new(
            field is { HasCandidates: true, Index.Id: ComponentId.MultiField } ? OnlyCase | (1 << CaseAt) : OnlyCase,
            DeletesSpaces: false
        );

    /// <summary>The folds that both make, or null if the other makes all of this one's.</summary>
    public KeyFolding? Within(KeyFolding other) =>
        (other.Flags & ~Flags) >> PaRowAt == 0 ? null : this with { Flags = Flags | other.Flags };

    /// <summary>Folds a word of an ISO 8859-1 book, where only letter case can fold.</summary>
    public string FoldLatin(string word)
    {
        static char ToUpper(char letter) =>
            letter is (>= 'a' and <= 'z') or (>= 'à' and <= 'þ' and not '÷') ? (char)(letter - CaseOffset) : letter;
        return Is(CaseAt, Converts) ? new string([.. word.Select(ToUpper)]) : word;
    }

    /// <summary>Folds a word that is written in full width.</summary>
    [MethodImpl(Platform.Hot)]
    public string Fold(string word)
    {
        char[] folded = new char[word.Length];
        int length = 0;
        char previous = '\0';
        foreach (char original in word)
        {
            if (
                (original == '\u3000' && DeletesSpaces)
                || (original is '・' or '‐' or '’' or '−' && Is(MarksAt, Converts))
                || (original == Kana.LongVowelMark && Is(LongVowelAt, Reversed))
            )
            {
                continue;
            }

            char character =
                original is >= 'ａ' and <= 'ｚ' && Is(CaseAt, Converts) ? (char)(original - CaseOffset)
                : original == Kana.LongVowelMark && Is(LongVowelAt, Converts) && Kana.IsKana(previous)
                    ? Kana.VowelOf(previous)
                : original;
            folded[length++] = Kana.IsKana(character) ? FoldKana(character) : character;
            previous = original;
        }

        return new string(folded, 0, length);
    }

    [MethodImpl(Platform.Hot)]
    private char FoldKana(char kana)
    {
        kana =
            Is(ScriptAt, Converts) ? Kana.ToHiragana(kana)
            : Is(ScriptAt, Reversed) ? Kana.ToKatakana(kana)
            : kana;
        kana = Is(SmallTsuAt, Converts) ? Kana.Replace(kana, "っ", "つ") : kana;
        kana = Is(SmallYaAt, Converts) ? Kana.Replace(kana, "ゃゅょゎゕゖ", "やゆよわかけ") : kana;
        kana = Is(SmallVowelAt, Converts) ? Kana.Replace(kana, "ぁぃぅぇぉ", "あいうえお") : kana;
        kana = Is(VoicedAt, Converts) ? Kana.Replace(Kana.Unvoice(kana), "ゃゅょ", "やゆよ") : kana;
        return Is(PaRowAt, Converts) ? Kana.FromPaRow(kana) : kana;
    }

    private bool Is(int fold, int setting) => ((Flags >> fold) & 3) == setting;
}
