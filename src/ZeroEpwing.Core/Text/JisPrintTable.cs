using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ZeroEpwing.Text;

/// <summary>One way to print JIS X 0208, as a table straight to UTF-8.</summary>
internal sealed class JisPrintTable
{
    /// <summary>The signs of row 21 that a half-width span prints in ASCII, and what each becomes.</summary>
    private const string WideSigns = "\u3000，．：；？！｀＾￣＿‐／＼｜’”（）［］｛｝＋−＝＜＞￥＄％＃＆＊＠";
    private const string NarrowSigns = " ,.:;?!`^~_-/\\|'\"()[]{}+-=<>\\$%#&*@";

    // By the code of a pair. An item has the UTF-8 in its low bytes and their count in the top one; 0 is no character.
    private readonly uint[] _table = new uint[(CharacterSets.LastCell + 1) << 8];

    // What the stride over ASCII needs of the table; null if it would find no space, and so not get far.
    private readonly byte[]? _asciiSigns;

    [MethodImpl(Platform.Hot)]
    private JisPrintTable()
    {
        for (int row = CharacterSets.FirstCell; row <= CharacterSets.LastCell; row++)
        {
            for (int cell = CharacterSets.FirstCell; cell <= CharacterSets.LastCell; cell++)
            {
                _table[(row << 8) | cell] = Pack(CharacterSets.FromJis(row, cell));
            }
        }
    }

    private JisPrintTable(JisPrintTable basis, Func<int, char, char> respell)
    {
        basis._table.CopyTo(_table, 0);
        for (int row = JisRow.Signs; row <= JisRow.Hiragana; row++)
        {
            for (int cell = CharacterSets.FirstCell; cell <= CharacterSets.LastCell; cell++)
            {
                char character = CharacterSets.FromJis(row, cell);
                bool isLetterOrDigit = row == JisRow.Alphabet && character != 0;
                character = isLetterOrDigit ? FullWidth.ToAscii(character) : respell((row << 8) | cell, character);
                _table[(row << 8) | cell] = Pack(character);
            }
        }

        uint[] signs = _table.AsSpan((JisRow.Signs << 8) | 0x20, 0x40).ToArray();
        _asciiSigns = Array.IndexOf(signs, Pack(' ')) < 0
            ? null
            : Array.ConvertAll(signs, packed => (byte)(packed >> 24 == 1 ? packed : 0));
    }

    /// <summary>Every character as it is.</summary>
    public static JisPrintTable Wide { get; } = new();

    /// <summary>
    /// For index keys: letters and digits in ASCII. FreePWING 1.5 lowers the code of a full-width capital by 32, so in
    /// a key the empty cells there are A to O, and Z.
    /// </summary>
    public static JisPrintTable Key { get; } =
        new(Wide, (code, character) => code is >= 0x2321 and <= 0x233A ? (char)('A' + code - 0x2321) : character);

    /// <summary>For half-width spans: letters, digits and the common signs in ASCII.</summary>
    public static JisPrintTable Narrow { get; } =
        new(Wide, (_, character) => WideSigns.IndexOf(character) is >= 0 and int i ? NarrowSigns[i] : character);

    /// <summary>More than pairs can print as.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int RoomFor(ReadOnlySpan<byte> pairs) => (2 * pairs.Length) + Strides.Size;

    /// <summary>Appends one character of the basic plane as UTF-8.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Append(char character, ByteBuffer output)
    {
        uint packed = Pack(character);
        BinaryPrimitives.WriteUInt32LittleEndian(output.Reserve(sizeof(uint)), packed);
        output.Length += (int)(packed >> 24);
    }

    /// <summary>
    /// Prints pairs up to the first that is not a JIS character, and returns the number of bytes it used.
    /// </summary>
    [MethodImpl(Platform.Hot)]
    public int Print(ReadOnlySpan<byte> pairs, ByteBuffer output)
    {
        (int read, int written) = Print(pairs, output.Reserve(RoomFor(pairs)));
        output.Length += written;
        return read;
    }

    /// <summary>The same, into at least <see cref="RoomFor"/> bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Read, int Written) Print(ReadOnlySpan<byte> pairs, Span<byte> room)
    {
        uint[] table = _table;
        int read = _asciiSigns is null ? 0 : Strides.CopyAscii(pairs, _asciiSigns, room) >> 1;
        int written = read;
        for (ReadOnlySpan<ushort> codes = MemoryMarshal.Cast<byte, ushort>(pairs); (uint)read < codes.Length; read++)
        {
            int code = BitConverter.IsLittleEndian ? BinaryPrimitives.ReverseEndianness(codes[read]) : codes[read];
            if ((uint)code >= (uint)table.Length || table[code] is not (not 0 and uint packed))
            {
                break;
            }

            BinaryPrimitives.WriteUInt32LittleEndian(room.Slice(written, sizeof(uint)), packed);
            written += (int)(packed >> 24);
        }

        return (2 * read, written);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Pack(uint code) =>
        code switch
        {
            0 => 0,
            < 0x80 => 0x0100_0000 | code,
            < 0x800 => 0x0200_80C0 | (code >> 6) | ((code & 0x3F) << 8),
            _ => 0x0380_80E0 | (code >> 12) | (((code >> 6) & 0x3F) << 8) | ((code & 0x3F) << 16),
        };
}
