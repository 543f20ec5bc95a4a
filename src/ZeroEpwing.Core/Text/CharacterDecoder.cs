using System.Runtime.CompilerServices;

namespace ZeroEpwing.Text;

/// <summary>Turns runs of a book's characters into UTF-8.</summary>
/// <param name="dialect">The book's character code.</param>
/// <param name="gaijiText">What gaiji print as, if any are mapped.</param>
/// <param name="onUnmapped">Is told where each character that becomes U+FFFD is, if that is known.</param>
internal sealed class CharacterDecoder(Dialect dialect, IGaijiText? gaijiText = null, Action<long?>? onUnmapped = null)
{
    private const int TopBit = 0x80;

    private readonly Spelling _wide = Spelling.Wide;
    private readonly Spelling _narrow = Spelling.Narrow;
    private readonly Spelling _key = Spelling.Key;

    public Dialect Dialect => dialect;

    /// <summary>Decodes a title or a label, which has no escapes.</summary>
    public string DecodeField(ReadOnlySpan<byte> field)
    {
        var output = new ByteBuffer();
        Print(new Run(field, _wide, GaijiKind.Wide, null), output);
        return dialect.IsLatin ? output.ToString().TrimEnd(' ') : output.ToString();
    }

    /// <summary>Prints an index key, without its padding.</summary>
    [MethodImpl(Platform.Hot)]
    public void PrintKey(ReadOnlySpan<byte> key, ByteBuffer output)
    {
        while (dialect.IsLatin && key is [.., 0 or (byte)' '])
        {
            key = key[..^1];
        }

        Print(new Run(key, _key, GaijiKind.Wide, null), output);
    }

    /// <summary>The characters of the token at hand, in a passage that starts at <paramref name="origin"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Run RunOf(in Tokenizer token, long origin) =>
        new(
            token.Bytes,
            token.IsNarrow && !token.IsChineseGaiji ? _narrow : _wide,
            token.IsNarrow ? GaijiKind.Narrow : GaijiKind.Wide,
            origin + token.End
        )
        {
            IsChineseGaiji = token.IsChineseGaiji,
        };

    /// <summary>Prints the token at hand, with a marker for each unmapped gaiji.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Print(in Tokenizer token, long origin, ByteBuffer output)
    {
        // Most runs hold nothing but JIS characters.
        int printed =
            dialect.IsLatin || token.IsChineseGaiji ? 0 : (token.IsNarrow ? _narrow : _wide).Print(token.Bytes, output);
        if (printed < token.End - token.Start)
        {
            Print(RunOf(token, origin) with { Bytes = token.Bytes[printed..] }, output);
        }
    }

    /// <summary>
    /// Prints up to the next unmapped gaiji and moves the run past it. Returns false if the run ends first.
    /// </summary>
    [MethodImpl(Platform.Hot)]
    public bool PrintToGaiji(ref Run run, ByteBuffer output, out GaijiCode gaiji)
    {
        while (true)
        {
            int printed =
                dialect.IsLatin ? PrintLatin(run.Bytes, output)
                : run.IsChineseGaiji ? 0
                : run.Spelling.Print(run.Bytes, output);
            if (run.Bytes.Length - printed < 2)
            {
                gaiji = default;
                return false;
            }

            int code = run.Bytes.U16(printed);
            run.Bytes = run.Bytes[(printed + 2)..];
            if (!TryPrintOther(code, run, output))
            {
                gaiji = new GaijiCode(dialect.IsLatin ? GaijiKind.Narrow : run.GaijiKind, code);
                return true;
            }
        }
    }

    [MethodImpl(Platform.Hot)]
    private void Print(Run run, ByteBuffer output)
    {
        while (PrintToGaiji(ref run, output, out GaijiCode gaiji))
        {
            gaiji.AppendMarker(output);
        }
    }

    [MethodImpl(Platform.Hot)]
    private static int PrintLatin(ReadOnlySpan<byte> text, ByteBuffer output)
    {
        int count = 0;
        for (; count < text.Length && Tokenizer.IsLatinCharacter(text[count]); count++)
        {
            Spelling.Append((char)text[count], output);
        }

        return count;
    }

    /// <summary>Prints a pair that no table has. Returns false for an unmapped gaiji.</summary>
    private bool TryPrintOther(int code, in Run run, ByteBuffer output)
    {
        (int first, int second) = (code >> 8, code & 0xFF);
        if (dialect.IsLatin)
        {
            // Zeros pad the last page of a text.
            return code == 0 || TryPrintMapped(GaijiKind.Narrow, code, output);
        }

        if (CharacterSets.IsCell(first - TopBit) && CharacterSets.IsCell(second))
        {
            return TryPrintMapped(run.GaijiKind, code, output);
        }

        if (CharacterSets.IsCell(first) && CharacterSets.IsCell(second))
        {
            if (!run.IsChineseGaiji || !TryPrintMapped(GaijiKind.ChineseSpan, code, output))
            {
                PrintOrReplace(CharacterSets.FromJis(first, second), run, output);
            }
        }
        else if (
            CharacterSets.IsCell(first)
            && CharacterSets.IsCell(second - TopBit)
            && !TryPrintMapped(GaijiKind.Gb, code | (TopBit << 8), output)
        )
        {
            PrintOrReplace(CharacterSets.FromGb(code | (TopBit << 8)), run, output);
        }

        return true;
    }

    private bool TryPrintMapped(GaijiKind kind, int code, ByteBuffer output)
    {
        byte[]? text = gaijiText?.Find(new GaijiCode(kind, code));
        output.Append(text);
        return text is not null;
    }

    private void PrintOrReplace(char character, in Run run, ByteBuffer output)
    {
        if (character == 0)
        {
            onUnmapped?.Invoke(run.End - run.Bytes.Length - 2);
        }

        Spelling.Append(character == 0 ? '\uFFFD' : character, output);
    }

    /// <summary>Characters that are still to be printed, how to print them, and the position after the last.</summary>
    internal ref struct Run(ReadOnlySpan<byte> bytes, Spelling spelling, GaijiKind gaijiKind, long? end)
    {
        public ReadOnlySpan<byte> Bytes { get; set; } = bytes;

        public Spelling Spelling { get; } = spelling;

        public GaijiKind GaijiKind { get; } = gaijiKind;

        public long? End { get; } = end;

        public bool IsChineseGaiji { get; init; }
    }
}
