using System.Runtime.CompilerServices;
using ZeroEpwing.Structure;

namespace ZeroEpwing.Text;

/// <summary>Turns runs of a book's characters into UTF-8.</summary>
/// <param name="dialect">The book's character code.</param>
/// <param name="gaijiText">What gaiji print as, if any are mapped.</param>
/// <param name="onUnmapped">Is told where each character that becomes U+FFFD is, if that is known.</param>
internal sealed class CharacterDecoder(Dialect dialect, IGaijiText? gaijiText = null, Action<long?>? onUnmapped = null)
{
    private const int TopBit = 0x80;

    private readonly JisPrintTable _wide = JisPrintTable.Wide;
    private readonly JisPrintTable _narrow = JisPrintTable.Narrow;
    private readonly JisPrintTable _key = JisPrintTable.Key;
    private long? _keyOwner;

    public Dialect Dialect => dialect;

    public IGaijiText? GaijiText => gaijiText;

    /// <summary>A like decoder to which no gaiji of a font is mapped, so that its caller sees each of them.</summary>
    public CharacterDecoder StoppingAtEveryGaiji() => new(dialect, new ChineseOnly(gaijiText), onUnmapped);

    /// <summary>Decodes a title or a label, which has no escapes. In a UTF-8 book it is JIS X 0208.</summary>
    public string DecodeField(ReadOnlySpan<byte> field)
    {
        if (dialect.IsUtf8)
        {
            var jis = new Dialect(DiscKind.Epwing, CharacterCode.Jis);
            return new CharacterDecoder(jis, gaijiText, onUnmapped).DecodeField(field);
        }

        var output = new ByteBuffer();
        Print(new Run(field, _wide, GaijiKind.Wide, null), output);
        return dialect.IsLatin ? output.ToString().TrimEnd(' ') : output.ToString();
    }

    /// <summary>Prints an index key, without its padding. A warning about it names the position of its entry.</summary>
    [MethodImpl(Platform.Hot)]
    public void PrintKey(ReadOnlySpan<byte> key, ByteBuffer output, long? entry = null)
    {
        while (!dialect.HasPairs && key is [.., 0 or (byte)' '])
        {
            key = key[..^1];
        }

        key = key[(dialect.HasPairs ? _key.Print(key, output) : 0)..];
        if (!key.IsEmpty)
        {
            _keyOwner = entry;
            Print(new Run(key, _key, GaijiKind.Wide, null), output);
        }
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
            dialect.HasPairs && !token.IsChineseGaiji
                ? (token.IsNarrow ? _narrow : _wide).Print(token.Bytes, output)
                : 0;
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
        if (dialect.IsUtf8)
        {
            return PrintUtf8ToGaiji(ref run, output, out gaiji);
        }

        while (true)
        {
            int printed =
                dialect.IsLatin ? PrintLatin(run.Bytes, output)
                : run.IsChineseGaiji ? 0
                : run.JisPrintTable.Print(run.Bytes, output);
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
            JisPrintTable.Append((char)text[count], output);
        }

        return count;
    }

    [MethodImpl(Platform.Hot)]
    private bool PrintUtf8ToGaiji(ref Run run, ByteBuffer output, out GaijiCode gaiji)
    {
        while (true)
        {
            int printable = Utf8Text.MeasurePrintable(run.Bytes);
            output.Append(run.Bytes[..printable]);
            ReadOnlySpan<byte> rest = run.Bytes = run.Bytes[printable..];
            if (rest.IsEmpty)
            {
                gaiji = default;
                return false;
            }

            if (rest is [Tokenizer.EscapeByte, Dialect.NarrowGaijiEscape or Dialect.WideGaijiEscape, _, _, ..])
            {
                // Whichever top bits the escape has, the font has the code as a JIS book would.
                GaijiKind kind = rest[1] == Dialect.NarrowGaijiEscape ? GaijiKind.Narrow : GaijiKind.Wide;
                gaiji = new GaijiCode(kind, (rest.U16(2) | (TopBit << 8)) & ~TopBit);
                run.Bytes = rest[Dialect.GaijiEscapeSize..];
                if (!TryPrintMapped(gaiji.Kind, gaiji.Code, output))
                {
                    return true;
                }

                continue;
            }

            // Zeros pad the last page of a text, and other controls print nothing either.
            if (rest[0] >= TopBit)
            {
                Replace(run.End - rest.Length, output);
            }

            run.Bytes = rest[Utf8Text.MeasureSequence(rest)..];
        }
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
                PrintOrReplace(CharacterSets.TextOf(code), run, output);
            }
        }
        else if (
            CharacterSets.IsCell(first)
            && CharacterSets.IsCell(second - TopBit)
            && !TryPrintMapped(GaijiKind.Gb, code | (TopBit << 8), output)
        )
        {
            char character = CharacterSets.FromGb(code | (TopBit << 8));
            if (character == 0)
            {
                Replace(run.LastPair, output);
            }
            else
            {
                JisPrintTable.Append(character, output);
            }
        }

        return true;
    }

    private bool TryPrintMapped(GaijiKind kind, int code, ByteBuffer output)
    {
        byte[]? text = gaijiText?.Find(new GaijiCode(kind, code));
        output.Append(text);
        return text is not null;
    }

    private void PrintOrReplace(string? text, in Run run, ByteBuffer output)
    {
        if (text is null)
        {
            Replace(run.LastPair, output);
        }
        else
        {
            output.Append(text);
        }
    }

    private void Replace(long? position, ByteBuffer output)
    {
        onUnmapped?.Invoke(position ?? _keyOwner);
        output.Append("\uFFFD"u8);
    }

    private sealed class ChineseOnly(IGaijiText? all) : IGaijiText
    {
        public byte[]? Find(GaijiCode gaiji) =>
            gaiji.Kind is GaijiKind.Narrow or GaijiKind.Wide ? null : all?.Find(gaiji);
    }

    /// <summary>Characters that are still to be printed, how to print them, and the position after the last.</summary>
    internal ref struct Run(ReadOnlySpan<byte> bytes, JisPrintTable spelling, GaijiKind gaijiKind, long? end)
    {
        public ReadOnlySpan<byte> Bytes { get; set; } = bytes;

        public JisPrintTable JisPrintTable { get; } = spelling;

        public GaijiKind GaijiKind { get; } = gaijiKind;

        public long? End { get; } = end;

        /// <summary>The position of the pair before those that are left.</summary>
        public readonly long? LastPair => End - Bytes.Length - 2;

        public bool IsChineseGaiji { get; init; }
    }
}
