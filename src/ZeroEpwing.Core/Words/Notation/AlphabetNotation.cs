namespace ZeroEpwing.Words.Notation;

/// <summary>Reads a headword in an alphabet, such as díc・tion・àr・y, Bern(e) or col・or, col・our.</summary>
internal sealed class AlphabetNotation(EntryKeys keys, Omissions omissions, Habits habits)
{
    /// <summary>Adds the words of a text to a headword.</summary>
    /// <param name="text">The heading.</param>
    /// <param name="parents">The words that a dash may stand for.</param>
    /// <param name="headword">Gets the words.</param>
    public void Read(string text, List<string> parents, Headword headword)
    {
        text = WithoutTail(text.Map(character => char.IsWhiteSpace(character) ? ' ' : FullWidth.ToAscii(character)));
        foreach (string item in Items(text))
        {
            foreach (string variant in Okurigana.WithAndWithoutOptional(Brackets.Replace(item, DropUnlessOptional)))
            {
                string printed = WithoutNumber(WithSingleSpaces(variant.Map(WithoutSyllableMark)));
                foreach (string word in omissions.Fill(WithoutAffixMark(printed), parents))
                {
                    AddWithoutStress(AsKeysHaveIt(word), headword.Foreign);
                }
            }
        }
    }

    /// <summary>The length of a text before any pronunciation, label or translation.</summary>
    public static int LengthOfWord(string text) =>
        Brackets.IndexOutside(text, 1, StartsTail) is >= 0 and int end ? end : text.Length;

    private static bool StartsTail(string text, int i) =>
        text[i].Is(Scripts.Japanese)
        || text[i] is '【' or '〖'
        || (
            char.IsWhiteSpace(text[i - 1])
            && ((text[i] is '/' or '／' or '|' && !char.IsWhiteSpace(text.At(i + 1))) || text[i] is ':' or '：')
        );

    private static char WithoutSyllableMark(char character) =>
        character.IsDot() || character is 'ˈ' or 'ˌ' or '´' or '`' or '′' or '″' or '|' or '\u0300' or '\u0301' ? '\0'
        : character.IsHyphen() ? '-'
        : character is '’' or '‘' ? '\''
        : character;

    private static string WithSingleSpaces(string text) =>
        text.Map((all, i) => all[i] == ' ' && all.At(i - 1) == ' ' ? '\0' : all[i]).Trim();

    /// <summary>Takes off a pronunciation, a translation, and a part of speech as in run vi.</summary>
    private string WithoutTail(string text)
    {
        text = keys.Has(text) ? text : text[..LengthOfWord(text)].TrimEnd();
        int label = Brackets.IndexOutside(
            text,
            1,
            (all, i) => all[i - 1] == ' ' && PartOfSpeech.LengthOfBare(all.AsSpan(i)) > 0
        );
        return label > 0 && !keys.Has(text) ? text[..label].TrimEnd() : text;
    }

    /// <summary>
    /// A semicolon parts spellings. A comma or a slash does unless it is in the word, as in either/or and Smith, John.
    /// </summary>
    private List<string> Items(string text)
    {
        List<string> items = Brackets.Split(text, (all, i) => all[i] is ',' or ';' or '/');
        if (items.Count < 2 || keys.Has(text))
        {
            return [text];
        }

        // Spellings of one word start alike.
        char Initial(string item) => LooseForm.Of(item)[0];
        bool IsVariant(string item) => keys.Has(Brackets.Outside(item)) || Initial(item) == Initial(items[0]);
        return items.TrueForAll(IsVariant) ? items
            : items.FindAll(keys.Has) is { Count: > 0 } known
            && items.Exists(item => Brackets.Outside(item).TrimStart().At(0).IsHyphen())
                ? known
            : Brackets.Split(text, (all, i) => all[i] == ';');
    }

    /// <summary>
    /// Parentheses hold optional letters in Bern(e) and re(-)estimation, and an optional word in (the) House and in
    /// look (up) to. After the word and a space they hold a note, and in arc lamp(light) another word,
    /// unless a key has it.
    /// </summary>
    private string? DropUnlessOptional(Group group)
    {
        if (!group.IsRound)
        {
            return group.IsSmall ? SmallPrint.InWord(group, keys) : "";
        }

        string inside = group.Inside;
        bool isLast = !Brackets.Outside(group.After).Has(Scripts.Alphabet);
        bool isLetters = inside.IsForeign() ? !inside.Contains('.') : inside.Length == 1 && inside[0].IsHyphen();
        return keys.Has(group.ReplacedBy(inside)) && (isLetters || inside.Has(~Scripts.None)) ? null
            : isLast && inside.Length > 3 && group.Before.Contains(' ') && keys.Has(group.Before) ? ""
            : isLetters && (!isLast || group.Text.At(group.Start - 1) != ' ') ? null
            : "";
    }

    /// <summary>The number of bill1 or ice cream 2 tells homographs apart. That of MP3 does not.</summary>
    private string WithoutNumber(string text)
    {
        int end = text.Length;
        while (end > 0 && char.IsNumber(text[end - 1]))
        {
            end--;
        }

        if (end == text.Length || end == 0 || (text[end].Is(Scripts.Digits) && keys.Has(text)))
        {
            return text;
        }

        bool looksLikeOne = text.Length - end == 1 && !char.IsUpper(text[end - 1]);
        return looksLikeOne || keys.Has(text[..end]) ? text[..end].TrimEnd() : text;
    }

    /// <summary>
    /// The plainer word that a key confirms, if the keys deny the word itself. The O of put O off stands for an object.
    /// The hyphen of cer・e-mo・ny parts syllables, if the index keeps the hyphens of other words, and that
    /// of ab-dūco, whose vowels are marked as in a Latin dictionary, parts a prefix from its stem.
    /// </summary>
    private string AsKeysHaveIt(string word)
    {
        if (word.Contains(' ') && !keys.Has(word))
        {
            IEnumerable<string> kept = word.Split(' ')
                .Where(part => part is not ("O" or "A" or "B" or "sb" or "sth" or "sb." or "sth." or "..." or "…"));
            word = string.Join(" ", kept) is var plainer && keys.Has(plainer) ? plainer : word;
        }

        bool IsUnbroken(Key key) => key.Text.All(Letters.IsOfWord) && key.IsMadeFrom(word);
        return word.Trim('-').Contains('-')
            && keys.All.Exists(IsUnbroken)
            && keys.All.TrueForAll(key => IsUnbroken(key) || !key.IsMadeFrom(word))
            && (habits.KeysKeepHyphens || word.Any(letter => letter.IsIn("āēīōūăĕĭŏŭ")))
            ? word.Replace("-", "")
            : word;
    }

    /// <summary>The hyphen of -ness or anti- stays only if a key has it.</summary>
    private string WithoutAffixMark(string text) =>
        keys.All.Exists(key => key.Text[0].IsHyphen() || key.Text[^1].IsHyphen()) ? text : text.Trim('-');

    /// <summary>
    /// In English an accent shows stress, or is one that many do not type, so café is also cafe. In other languages
    /// accents are part of the word.
    /// </summary>
    private void AddWithoutStress(string word, List<string> words)
    {
        string plain = word.Map(Letters.WithoutAccent);
        if (plain == word || habits.AlphabetLanguage != Languages.English)
        {
            words.AddNew(word);
            return;
        }

        // An index that can hold accents has those that belong to the word.
        words.AddNew(keys.All.Exists(key => key.Text.Equals(word, StringComparison.OrdinalIgnoreCase)) ? word : "");
        bool isFrench = !habits.MarksStress || word is [_, _, _, .., 'é'];
        words.AddNew(word.Map(letter => isFrench && letter is 'é' or 'è' ? letter : Letters.WithoutStress(letter)));
        words.AddNew(plain);
    }
}
