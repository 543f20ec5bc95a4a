using ZeroEpwing.Words.Notation;

namespace ZeroEpwing.Words;

/// <summary>The ways to print a number that may be an accent, or may count senses or homographs.</summary>
[Flags]
internal enum NumberStyles
{
    None = 0,
    SquareInHeadLine = 1,
    CircledInHeadLine = 2,
    SquareBelow = 4,
    CircledBelow = 8,
}

/// <summary>Collects the parts of speech and the accents of one entry from its lines. It serves one thread.</summary>
internal sealed class Labels
{
    private readonly List<int> _numbers = [];
    private bool _numbersHaveEnded;
    private string _lastPrinted = "";

    /// <summary>The first part of speech, as it is printed.</summary>
    public string Printed { get; private set; } = "";

    /// <summary>What all the parts of speech say.</summary>
    public WordClass Classes { get; private set; }

    /// <summary>The first run of numbers that stand where accents do.</summary>
    public IReadOnlyList<int> Numbers => _numbers;

    public NumberStyles NumberStyle { get; private set; }

    public void Clear()
    {
        _numbers.Clear();
        (Printed, Classes, NumberStyle, _numbersHaveEnded) = ("", WordClass.None, NumberStyles.None, false);
    }

    /// <summary>Reads a heading or the headword's line, where labels stand anywhere in the first sentence.</summary>
    /// <param name="line">The line.</param>
    /// <param name="terms">The entry's terms: the 名 of な［名］ is one, and no label.</param>
    public void ReadHeadLine(ReadOnlySpan<char> line, IReadOnlyList<Term> terms)
    {
        bool isForeign = terms is [{ IsForeign: true }, ..];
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
            int next = i == 0 || isInWord ? i : ReadLabel(line, i, isBelow: false, terms);
            i = Math.Max(next, i + 1);
        }

        _numbersHaveEnded |= _numbers.Count > 0;
    }

    /// <summary>Reads a later line, where labels stand before the first word.</summary>
    /// <param name="line">The line.</param>
    /// <param name="mayHaveAccents">Whether it is the one right after the headword's.</param>
    public void ReadLineBelow(ReadOnlySpan<char> line, bool mayHaveAccents)
    {
        _numbersHaveEnded |= !mayHaveAccents;
        for (int i = 0; i < line.Length;)
        {
            int next = ReadLabel(line, i, isBelow: true, terms: []);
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
    private int ReadLabel(ReadOnlySpan<char> line, int start, bool isBelow, IReadOnlyList<Term> terms)
    {
        char first = line[start];
        if (CircledNumber(first) is int number)
        {
            AddNumber(number, isBelow ? NumberStyles.CircledBelow : NumberStyles.CircledInHeadLine);
            return start + 1;
        }

        if (Brackets.IsOpener(first))
        {
            int closer = Brackets.CloserOf(line, start);
            ReadOnlySpan<char> inside = line[(start + 1)..closer];
            if (first is '[' or '［' && Letters.ScriptsOf(inside) == Scripts.Digits)
            {
                AddNumbers(inside, isBelow ? NumberStyles.SquareBelow : NumberStyles.SquareInHeadLine);
            }
            else if (Add(inside, terms) && line[closer..].TrimStart(")）]］(（".AsSpan()) is ['ス', 'ル', ..])
            {
                Classes |= WordClass.SuruNoun;
            }

            return closer + 1;
        }

        _numbersHaveEnded |= _numbers.Count > 0 && first.IsOfWord();

        // Books draw 〘 and 〙 as gaiji.
        if (first == Letters.Gaiji && line[(start + 1)..].IndexOf(first) is > 0 and int length)
        {
            return Add(line.Slice(start + 1, length), terms) ? start + length + 2 : start;
        }

        int bare = line.At(start - 1).IsOfWord() ? 0 : PartOfSpeech.LengthOfBare(line[start..]);
        return bare > 0 && Add(line.Slice(start, bare), terms) ? start + bare : start;
    }

    private bool Add(ReadOnlySpan<char> label, IReadOnlyList<Term> terms)
    {
        WordClass classes = PartOfSpeech.Parse(label = label.Trim());
        if (classes == WordClass.None || IsTerm(label, terms))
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

    /// <summary>Adds the numbers of [3] or [0,3].</summary>
    private void AddNumbers(ReadOnlySpan<char> text, NumberStyles style)
    {
        const int TooLarge = 100;
        int number = 0;
        for (int i = 0; i < text.Length; i++)
        {
            if (!text[i].Is(Scripts.Digits))
            {
                continue;
            }

            number = Math.Min(TooLarge, (10 * number) + FullWidth.ToAscii(text[i]) - '0');
            if (i + 1 == text.Length || !text[i + 1].Is(Scripts.Digits))
            {
                AddNumber(number, style);
                number = 0;
            }
        }
    }

    private void AddNumber(int number, NumberStyles style)
    {
        if (!_numbersHaveEnded && (_numbers.Count == 0 || style == NumberStyle) && !_numbers.Contains(number))
        {
            _numbers.Add(number);
            NumberStyle = style;
        }
    }
}
