using System.Runtime.CompilerServices;
using ZeroEpwing.Entries;

namespace ZeroEpwing.Export;

/// <summary>
/// Writes JSON as zero-epwing does: compact or with four-space indents, and with only quotes, backslashes and control
/// characters escaped. Strings go in as UTF-8 and are never decoded.
/// </summary>
internal sealed class JsonWriter(ByteBuffer output, bool isPretty = false)
{
    private const int IndentSize = 4;

    private readonly ByteBuffer _encoded = new();
    private int _depth;
    private bool _hasItems;
    private bool _followsName;

    public ByteBuffer Output => output;

    /// <summary>Appends text as it stands between the quotes of a string.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AppendEscaped(ReadOnlySpan<byte> text, ByteBuffer output) =>
        AppendEscaped(text, text.Length, output);

    /// <summary>The same for a string of a batch, where even a short one can be copied in one stride.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AppendEscaped(EntryBatch batch, int number, ByteBuffer output) =>
        AppendEscaped(batch.From(number), batch.LengthOf(number), output);

    public void BeginObject() => Begin((byte)'{');

    public void EndObject() => End((byte)'}');

    public void BeginArray() => Begin((byte)'[');

    public void EndArray() => End((byte)']');

    /// <summary>Empties the output, to start again.</summary>
    public void Clear() => (output.Length, _hasItems) = (0, false);

    /// <summary>Writes the name of the next value. It must need no escaping.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public JsonWriter Name(ReadOnlySpan<byte> name)
    {
        BeginValue();
        output.Append((byte)'"');
        output.Append(name);
        output.Append("\":"u8);
        if (isPretty)
        {
            output.Append((byte)' ');
        }

        _followsName = true;
        return this;
    }

    [MethodImpl(Platform.Hot)]
    public void Number(long value)
    {
        BeginValue();
        output.AppendNumber(value);
    }

    /// <summary>Writes a value that is already JSON.</summary>
    public void Raw(ReadOnlySpan<byte> json)
    {
        BeginValue();
        output.Append(json);
    }

    public void String(string? text)
    {
        if (text is null)
        {
            Raw("null"u8);
        }
        else
        {
            _encoded.Length = 0;
            _encoded.Append(text);
            String(_encoded.Span);
        }
    }

    [MethodImpl(Platform.Hot)]
    public void String(ReadOnlySpan<byte> text)
    {
        BeginValue();
        output.Append((byte)'"');
        AppendEscaped(text, output);
        output.Append((byte)'"');
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void String(EntryBatch batch, int number)
    {
        BeginValue();
        output.Append((byte)'"');
        AppendEscaped(batch, number, output);
        output.Append((byte)'"');
    }

    [MethodImpl(Platform.Hot)]
    private static void AppendEscaped(ReadOnlySpan<byte> text, int length, ByteBuffer output)
    {
        while (length > 0)
        {
            Span<byte> room = output.Reserve(length + Strides.Size);
            int plain = Strides.CopyPlainJson(text, length, room);
            for (; plain < length && text[plain] is >= (byte)' ' and not ((byte)'"' or (byte)'\\'); plain++)
            {
                room[plain] = text[plain];
            }

            output.Length += plain;
            if (plain == length)
            {
                return;
            }

            AppendEscape(text[plain], output);
            text = text[(plain + 1)..];
            length -= plain + 1;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AppendEscape(byte value, ByteBuffer output)
    {
        output.Append((byte)'\\');
        if (value == '\n')
        {
            output.Append((byte)'n');
        }
        else
        {
            AppendRareEscape(value, output);
        }
    }

    private static void AppendRareEscape(byte value, ByteBuffer output) =>
        output.Append(
            (char)value switch
            {
                '"' => "\"",
                '\\' => "\\",
                '\b' => "b",
                '\f' => "f",
                '\r' => "r",
                '\t' => "t",
                _ => $"u{value:X4}",
            }
        );

    [MethodImpl(Platform.Hot)]
    private void Begin(byte bracket)
    {
        BeginValue();
        output.Append(bracket);
        _depth++;
        _hasItems = false;
    }

    [MethodImpl(Platform.Hot)]
    private void End(byte bracket)
    {
        _depth--;
        if (_hasItems && isPretty)
        {
            BreakLine();
        }

        output.Append(bracket);
        _hasItems = true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void BeginValue()
    {
        if (!_followsName && _hasItems)
        {
            output.Append((byte)',');
        }

        if (!_followsName && isPretty && _depth > 0)
        {
            BreakLine();
        }

        (_followsName, _hasItems) = (false, true);
    }

    [MethodImpl(Platform.Hot)]
    private void BreakLine()
    {
        output.Append((byte)'\n');
        output.Reserve(IndentSize * _depth)[..(IndentSize * _depth)].Fill((byte)' ');
        output.Length += IndentSize * _depth;
    }
}
