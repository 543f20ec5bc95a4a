using ZeroEpwing.Words.Notation;

namespace ZeroEpwing.Words;

/// <summary>The ways to print a number that may be an accent, or may count senses or homographs.</summary>
[Flags]
internal enum AccentStyles
{
    None = 0,
    SquareInHeadLine = 1,
    CircledInHeadLine = 2,
    SquareBelow = 4,
    CircledBelow = 8,
    SquareAfterSense = 16,
    Square = SquareInHeadLine | SquareBelow | SquareAfterSense,
}

/// <summary>Collects the parts of speech and the accents of one entry from its lines. It serves one thread.</summary>
internal sealed class Labels
{
    private readonly List<int> _numbers = [];
    private readonly List<int> _senseAccents = [];
    private IReadOnlyList<Term> _terms = [];
    private bool _numbersHaveEnded;
    private string _lastPrinted = "";

    /// <summary>The first part of speech, as it is printed.</summary>
    public string Printed { get; private set; } = "";

    /// <summary>What all the parts of speech say.</summary>
    public WordClass Classes { get; private set; }

    /// <summary>The first run of numbers that stand where accents do.</summary>
    public IReadOnlyList<int> Numbers => _numbers;

    public AccentStyles Style { get; private set; }

    /// <summary>The numbers in square brackets right after the numbers of main senses, as in ㊀[0] and ㊁[1].</summary>
    public IReadOnlyList<int> SenseAccents => _senseAccents;

    public bool HasSenseAccents => _senseAccents.Count > 0;

    /// <summary>Starts on an entry.</summary>
    /// <param name="terms">Its terms. The 名 of な［名］ is one of them, and so no label.</param>
    public void Begin(IReadOnlyList<Term> terms)
    {
        _numbers.Clear();
        _senseAccents.Clear();
        (_terms, Printed, Classes, Style, _numbersHaveEnded) = (terms, "", WordClass.None, AccentStyles.None, false);
    }

    /// <summary>Reads a heading or the headword's line, where labels stand anywhere in the first sentence.</summary>
    public void ReadHeadLine(ReadOnlySpan<char> line)
    {
        ReadSenseAccents(line);
        bool isForeign = _terms is [{ IsForeign: true }, ..];
        int end = Math.Min(line.Length, HeadingParser.LongestHeading);
        for (int i = 0; i < end && line[i] != '。';)
        {
            if (line[i] is '【' or '〖' && !isForeign)
            {
                _numbersHaveEnded |= _numbers.Count > 0;
                i = Brackets.CloserOf(line, i) + 1;
                continue;
            }

            // In fiance(n) the letter would belong to the word.
            bool isInWord = line.At(i - 1).Is(Scripts.Alphabet) && line.At(i + 1).Is(Scripts.Alphabet);
            int next = i == 0 || isInWord ? i : ReadLabel(line, i, isBelow: false);
            i = Math.Max(next, i + 1);
        }

        _numbersHaveEnded |= _numbers.Count > 0;
    }

    /// <summary>Reads a later line, where labels stand before the first word.</summary>
    /// <param name="line">The line.</param>
    /// <param name="mayHaveAccents">Whether it is the one right after the headword's.</param>
    public void ReadLineBelow(ReadOnlySpan<char> line, bool mayHaveAccents)
    {
        ReadSenseAccents(line);
        _numbersHaveEnded |= !mayHaveAccents || HasSenseAccents;
        for (int i = 0; i < line.Length;)
        {
            int next = ReadLabel(line, i, isBelow: true);
            if (next == i && line[i].Is(~Scripts.Digits))
            {
                return;
            }

            i = Math.Max(next, i + 1);
        }
    }

    private static int? CircledNumber(char character) =>
        character switch
        {
            '⓪' or '⓿' or '◎' => 0,
            >= '①' and <= '⑳' => character - '①' + 1,
            _ => null,
        };

    /// <summary>
    /// Whether a hyphen joins a number to another. [1]‐[0] gives the accents of two phrases, and none of the whole
    /// word.
    /// </summary>
    private static bool IsOfPhrases(ReadOnlySpan<char> line, int start, int last)
    {
        static bool IsJoint(char sign) => sign.IsHyphen() || sign is '=' or '＝' or '―';
        return (
                IsJoint(line.At(last + 1))
                && (line.At(last + 2) is '[' or '［' || CircledNumber(line.At(last + 2)) is not null)
            )
            || (
                IsJoint(line.At(start - 1))
                && (line.At(start - 2) is ']' or '］' || CircledNumber(line.At(start - 2)) is not null)
            )
            || line[start..Math.Min(last, line.Length)].IndexOfAny("-‐−－".AsSpan()) >= 0;
    }

    /// <summary>The numbers of [3] or [0,3].</summary>
    private static List<int> NumbersIn(ReadOnlySpan<char> text)
    {
        const int TooLarge = 100;
        List<int> numbers = [];
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i].Is(Scripts.Digits))
            {
                if (!text.At(i - 1).Is(Scripts.Digits))
                {
                    numbers.Add(0);
                }

                numbers[^1] = Math.Min(TooLarge, (10 * numbers[^1]) + FullWidth.ToAscii(text[i]) - '0');
            }
        }

        return numbers;
    }

    /// <summary>Whether what ends at an index numbers a main sense: ㊀, ㈠, ❶, [一] or ■一■.</summary>
    private static bool EndsSenseNumber(ReadOnlySpan<char> line, int last) =>
        line.At(last) is (>= '㊀' and <= '㊉') or (>= '㈠' and <= '㈩') or (>= '❶' and <= '❿')
        || (line.At(last) is ']' or '］' or '■' or '□' && line.At(last - 1).IsIn("一二三四五六七八九"));

    private void ReadSenseAccents(ReadOnlySpan<char> line)
    {
        for (int at = 1; at < line.Length && line[at..].IndexOfAny('[', '［') is >= 0 and int found; at++)
        {
            at += found;
            bool followsSense = EndsSenseNumber(line, line[..at].TrimEnd().Length - 1);
            while (
                followsSense
                && line.At(at) is '[' or '［'
                && Brackets.CloserOf(line, at) is int closer
                && closer < line.Length
            )
            {
                followsSense = Letters.ScriptsOf(line[at..closer]) == Scripts.Digits && !IsOfPhrases(line, at, closer);
                _senseAccents.AddRange(followsSense ? NumbersIn(line[at..closer]) : []);
                at = followsSense ? closer + 1 : at;
            }
        }
    }

    private static bool IsTerm(ReadOnlySpan<char> text, IReadOnlyList<Term> terms)
    {
        for (int i = 0; i < terms.Count; i++)
        {
            if (text.SequenceEqual(terms[i].Word.AsSpan()))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Reads the group or the label at an index, and returns its end; the index if there is none.</summary>
    private int ReadLabel(ReadOnlySpan<char> line, int start, bool isBelow)
    {
        char first = line[start];
        if (CircledNumber(first) is int number)
        {
            if (!IsOfPhrases(line, start, start))
            {
                AddNumber(number, isBelow ? AccentStyles.CircledBelow : AccentStyles.CircledInHeadLine);
            }

            return start + 1;
        }

        // Accents may be in small print.
        if (
            first == Letters.BeginSmall
            && (line.At(start + 1) is '[' or '［' || CircledNumber(line.At(start + 1)) is not null)
        )
        {
            return start + 1;
        }

        if (Brackets.IsOpener(first))
        {
            int closer = Brackets.CloserOf(line, start);
            ReadOnlySpan<char> inside = line[(start + 1)..closer];
            if (first is '[' or '［' && Letters.ScriptsOf(inside) == Scripts.Digits)
            {
                foreach (int accent in IsOfPhrases(line, start, closer) || HasSenseAccents ? [] : NumbersIn(inside))
                {
                    AddNumber(accent, isBelow ? AccentStyles.SquareBelow : AccentStyles.SquareInHeadLine);
                }
            }
            else if (Add(inside, isBelow) && line[closer..].TrimStart(")）]］(（".AsSpan()) is ['ス', 'ル', ..])
            {
                Classes |= WordClass.SuruNoun;
            }

            return closer + 1;
        }

        _numbersHaveEnded |= _numbers.Count > 0 && first.IsOfWord();

        // Books draw 〘 and 〙 as gaiji.
        if (first == Letters.Gaiji && line[(start + 1)..].IndexOf(first) is > 0 and int length)
        {
            return Add(line.Slice(start + 1, length), isBelow) ? start + length + 2 : start;
        }

        int bare = line.At(start - 1).IsOfWord()
            ? 0
            : PartOfSpeech.LengthOfBare(line[start..], mayLackDot: isBelow && start == 0);
        return bare > 0 && Add(line.Slice(start, bare), isBelow) ? start + bare : start;
    }

    private bool Add(ReadOnlySpan<char> label, bool isBelow)
    {
        WordClass classes = PartOfSpeech.Parse(label = label.Trim());
        if (
            classes == WordClass.None
            || (!isBelow && IsTerm(label, _terms))
            || !PartOfSpeech.Suits(label, classes, _terms)
        )
        {
            return false;
        }

        if (Printed.Length == 0)
        {
            // Entries in a row mostly have the same one.
            Printed = _lastPrinted = label.SequenceEqual(_lastPrinted.AsSpan())
                ? _lastPrinted
                : label.ToString().Map(letter => char.IsControl(letter) ? '\0' : letter);
        }

        Classes |= classes;
        _numbersHaveEnded |= _numbers.Count > 0;
        return true;
    }

    private void AddNumber(int number, AccentStyles style)
    {
        if (!_numbersHaveEnded && (_numbers.Count == 0 || style == Style) && !_numbers.Contains(number))
        {
            _numbers.Add(number);
            Style = style;
        }
    }
}
