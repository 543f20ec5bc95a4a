using System.Runtime.CompilerServices;
using System.Text;

namespace ZeroEpwing.Export;

/// <summary>
/// Writes JSON as zero-epwing does: compact or with four-space indents, and with only quotes, backslashes and control
/// characters escaped. Strings go in as UTF-8 and are never decoded.
/// </summary>
internal sealed class JsonWriter(ByteBuffer output, bool isPretty = false)
{
    private const int IndentSize = 4;

    private int _depth;
    private bool _hasItems;
    private bool _followsName;

    public ByteBuffer Output => output;

    public void BeginObject() => Begin((byte)'{');

    public void EndObject() => End((byte)'}');

    public void BeginArray() => Begin((byte)'[');

    public void EndArray() => End((byte)']');

    /// <summary>Ends a line of JSON Lines.</summary>
    public void EndLine()
    {
        output.Append((byte)'\n');
        _hasItems = false;
    }

    /// <summary>Writes the name of the next value. It must need no escaping.</summary>
    [MethodImpl(Platform.Hot)]
    public JsonWriter Name(ReadOnlySpan<byte> name)
    {
        BeginValue();
        output.Append((byte)'"');
        output.Append(name);
        output.Append(isPretty ? "\": "u8 : "\":"u8);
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
            String(Encoding.UTF8.GetBytes(text));
        }
    }

    [MethodImpl(Platform.Hot)]
    public void String(ReadOnlySpan<byte> text)
    {
        BeginValue();
        output.Append((byte)'"');
        while (Platform.IndexOfJsonSpecial(text) is >= 0 and int special)
        {
            output.Append(text[..special]);
            AppendEscape(text[special]);
            text = text[(special + 1)..];
        }

        output.Append(text);
        output.Append((byte)'"');
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AppendEscape(byte value)
    {
        output.Append((byte)'\\');
        if (value == '\n')
        {
            output.Append((byte)'n');
        }
        else
        {
            AppendRareEscape(value);
        }
    }

    private void AppendRareEscape(byte value) =>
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
