using System.Runtime.CompilerServices;
using ZeroEpwing.Structure;
using ZeroEpwing.Text;

namespace ZeroEpwing.Indexes;

/// <summary>
/// Asks a record's heading what its key no longer says, for one thread. Words and keys are pairs of JIS X 0208, and
/// signs count in neither, since keys leave them out.
/// </summary>
/// <param name="headings">A reader whose last passage is no longer needed when this is asked.</param>
/// <param name="components">The subbook's components.</param>
internal sealed class HeadingEvidence(RawTextReader headings, ComponentTable components)
{
    private readonly bool _hasPairs = headings.Dialect.HasPairs;
    private readonly bool _isFreePwing = FreePwing.Wrote(components[ComponentId.WordAsWritten]);
    private readonly ByteBuffer _heading = new();

    /// <summary>
    /// A key with the capitals P to Y that <see cref="FreePwing"/> turned into digits. The digits that the heading has
    /// too stay, as do all if it does not spell the key.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> RestoreCapitals(ReadOnlySpan<byte> key, long heading) =>
        _hasPairs && key.IndexOf((byte)JisRow.Alphabet) >= 0 && MayHideCapitals(key)
            ? Respell(key, heading) ?? key
            : key;

    /// <summary>The key with the heading's capitals for digits; null if the heading does not spell it.</summary>
    public byte[]? Respell(ReadOnlySpan<byte> key, long heading)
    {
        ReadOnlySpan<byte> text = Read(heading);
        byte[]? respelled = null;
        for (int start = 0; start < text.Length; start += 2)
        {
            if (Matches(key, text[start..], isKey: true, default))
            {
                respelled = key.ToArray();
                Matches(key, text[start..], isKey: true, respelled);
                if (key.SequenceEqual(respelled))
                {
                    break;
                }
            }
        }

        return respelled;
    }

    /// <summary>Whether a heading holds a word in the same kana, in any letter case.</summary>
    public bool Spells(long heading, ReadOnlySpan<byte> word)
    {
        ReadOnlySpan<byte> text = Read(heading);
        for (int start = 0; start < text.Length; start += 2)
        {
            if (Matches(word, text[start..], isKey: false, default))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether a text starts with a word. A key may have any kana script, and lowered capitals.</summary>
    private static bool Matches(ReadOnlySpan<byte> word, ReadOnlySpan<byte> text, bool isKey, Span<byte> restored)
    {
        for (int i = 0; i + 1 < word.Length; i += 2)
        {
            if (word[i] is JisRow.Signs or 0)
            {
                continue;
            }

            if (text.IsEmpty)
            {
                return false;
            }

            (int own, int spelled) = (word.U16(i), text.U16(0));
            bool isLowered = isKey && FreePwing.IsCapital(spelled) && own == FreePwing.Lower(spelled);
            if (!isLowered && Loosen(own, isKey) != Loosen(spelled, isKey))
            {
                return false;
            }

            if (isLowered && FreePwing.IsDigit(own) && !restored.IsEmpty)
            {
                restored[i + 1] = text[1];
            }

            text = text[2..];
        }

        return true;
    }

    private static int Loosen(int code, bool ignoresScript) =>
        FreePwing.IsCapital(code) ? code + ('a' - 'A')
        : ignoresScript && code >> 8 == JisRow.Katakana ? (JisRow.Hiragana << 8) | (code & 0xFF)
        : code;

    [MethodImpl(Platform.Hot)]
    private bool MayHideCapitals(ReadOnlySpan<byte> key)
    {
        bool hasDigit = false;
        for (int i = 0; i + 1 < key.Length && !hasDigit; i += 2)
        {
            hasDigit = FreePwing.IsDigit(key.U16(i));
        }

        return hasDigit && (_isFreePwing || FreePwing.HasLoweredLetter(key));
    }

    /// <summary>The pairs of a heading without its signs; none if it cannot be read.</summary>
    private ReadOnlySpan<byte> Read(long heading)
    {
        _heading.Length = 0;
        try
        {
            for (Tokenizer token = headings.ReadHeading(heading).Tokens(headings.Dialect); token.MoveNext();)
            {
                ReadOnlySpan<byte> run = token is { Kind: TokenKind.Characters, IsHidden: false } ? token.Bytes : [];
                for (; run.Length >= 2; run = run[2..])
                {
                    _heading.Append(run[0] == JisRow.Signs ? [] : run[..2]);
                }
            }
        }
        catch (EpwingException)
        {
            // Whoever prints the heading reports the damage.
        }

        return _heading.Span;
    }
}
