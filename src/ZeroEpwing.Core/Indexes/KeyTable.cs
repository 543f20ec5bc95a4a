using System.Text;
using ZeroEpwing.Storage;
using ZeroEpwing.Structure;
using ZeroEpwing.Text;

namespace ZeroEpwing.Indexes;

/// <summary>
/// How a UTF-8 book makes keys of words. The table is a u32 version and a u32 count, and then for each record a
/// character, its replacement and a NUL.
/// </summary>
internal sealed class KeyTable
{
    private const int Version = 1;
    private const int HeaderSize = 8;
    private const int LongestRecord = 256;
    private const int CodePoints = 0x110000;

    private readonly Dictionary<string, string> _replacements = [];

    /// <summary>Reads the subbook's table. Without one nothing is replaced. Damage goes to the log.</summary>
    public KeyTable(Content text, ComponentTable components, ProblemLog log)
    {
        try
        {
            if (components[ComponentId.KeyTable] is { } table)
            {
                Read(new ContentWindow(text, ContentWindow.Sequential), table.Start);
            }
        }
        catch (EpwingException damage)
        {
            log.Error(damage);
        }
    }

    /// <summary>Drops controls and replaces each code point once. A word of which nothing is left stays.</summary>
    public string Fold(string word)
    {
        var key = new StringBuilder(word.Length);
        for (int i = 0; i < word.Length; i++)
        {
            string character = char.IsSurrogatePair(word, i) ? word.Substring(i++, 2) : word[i].ToString();
            key.Append(character[0] < ' ' ? "" : _replacements.GetValueOrDefault(character) ?? character);
        }

        return key.Length > 0 ? key.ToString() : word;
    }

    private void Read(ContentWindow window, long start)
    {
        EpwingException Damaged() => window.Content.Damage("the table that normalises keys is damaged", start);

        ReadOnlySpan<byte> header = window.Peek(start, HeaderSize);
        uint count = header.U32(0) == Version && header.U32(4) < CodePoints ? header.U32(4) : throw Damaged();
        for (long position = start + HeaderSize; count > 0; count--)
        {
            int room = (int)Math.Max(1, Math.Min(LongestRecord, window.Content.Length - position));
            ReadOnlySpan<byte> record = window.Peek(position, room).Terminated(0, room);
            int size = record.IsEmpty || record.Length == room ? 0 : Utf8Text.MeasureSequence(record);
            if (size == 0)
            {
                throw Damaged();
            }

            _replacements[Encoding.UTF8.GetString(record[..size])] = Encoding.UTF8.GetString(record[size..]);
            position += record.Length + 1;
        }
    }
}
