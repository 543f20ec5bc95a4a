using System.Text;
using System.Text.Json;
using ZeroEpwing.Entries;
using ZeroEpwing.Layout;
using ZeroEpwing.Structure;
using ZeroEpwing.Text;

namespace ZeroEpwing.Tests;

/// <summary>What passes over many bytes at once must give what going one token or byte at a time does.</summary>
public class StrideTests
{
    private static readonly Dialect Jis = new(DiscKind.Epwing, CharacterCode.JisAndGb);

    // Escapes of every sort that a stride passes or must stop at, some with arguments that look like escapes.
    private static readonly byte[][] Parts =
    [
        .. (
            "1F04 1F04 1F05 1F0A 1F0A 1F090001 1F091F0A 1F411F04 1F61 1F06 1F02 1F03 1F140000 1F15 1F1C 1F1D "
            + "1F621F0A1F041F05 0000 0021 2422 3021 B121 301F 2121 2361 2361236223632364236523662367236823692121"
        )
            .Split(' ')
            .Select(Convert.FromHexString),
    ];

    [Fact]
    public void Each_pair_prints_in_a_long_half_width_run_as_it_does_alone()
    {
        for (int code = 0x2000; code < 0x2500; code++)
        {
            byte[] pair = [(byte)(code >> 8), (byte)code];
            (ByteBuffer alone, ByteBuffer run) = (new(), new());
            int used = JisPrintTable.Narrow.Print(pair, alone);

            Assert.Equal(
                20 * used,
                JisPrintTable.Narrow.Print([.. Enumerable.Range(0, 40).Select(i => pair[i % 2])], run)
            );
            Assert.Equal(string.Concat(Enumerable.Repeat(alone.ToString(), 20)), run.ToString());
        }
    }

    [Fact]
    public void Plain_text_is_what_its_tokens_print()
    {
        var decoder = new CharacterDecoder(Jis);
        foreach (byte[] text in RandomTexts())
        {
            var expected = new ByteBuffer();
            for (var token = new Tokenizer(text, Jis); token.MoveNext();)
            {
                if (token is { Kind: TokenKind.Characters, IsHidden: false })
                {
                    decoder.Print(token, 0, expected);
                }

                expected.Append(token is { Kind: TokenKind.NewLine, IsHidden: false } ? "\n" : "");
            }

            Assert.Equal(expected.ToString(), new PlainRenderer(decoder).RenderToString(new RawText(0, text)));
        }
    }

    [Fact]
    public void Skipping_plain_lines_changes_no_other_line()
    {
        static List<string> Scan(byte[] text, bool skips)
        {
            List<string> stops = [];
            for (var lines = new LineScanner(new RawText(0, text), Jis, Before.Mark); lines.MoveNext();)
            {
                if (lines.IsAtEnd || (lines.Line.Indent | lines.Line.Keyword) != 0 || lines.Line.IsMarked)
                {
                    stops.Add($"{(lines.IsAtEnd ? lines.End : lines.Line)} {lines.FirstWidth} {lines.HasLinks}");
                }

                if (skips)
                {
                    lines.SkipPlainLines();
                }
            }

            return stops;
        }

        Assert.All(RandomTexts(), text => Assert.Equal(Scan(text, skips: false), Scan(text, skips: true)));
    }

    [Fact]
    public void A_string_of_a_batch_is_escaped_without_those_after_it()
    {
        var random = new Random(2);
        char[] characters = [.. "\"\\\n\u0001語", .. new string('a', 30)];
        string[] texts = [.. Enumerable.Range(0, 500).Select(i => new string(random.GetItems(characters, i % 50)))];
        var batch = new EntryBatch();
        foreach (string text in texts)
        {
            batch.Bytes.Append(text);
            batch.EndString();
        }

        var json = new JsonWriter(new ByteBuffer());
        json.BeginArray();
        for (int i = 0; i < texts.Length; i++)
        {
            json.String(batch, i);
            json.String(Encoding.UTF8.GetBytes(texts[i]));
        }

        json.EndArray();

        Assert.Equal(
            texts.SelectMany(text => new[] { text, text }),
            JsonSerializer.Deserialize<string[]>(json.Output.Span)
        );
    }

    /// <summary>Texts that end anywhere, even within an escape.</summary>
    private static IEnumerable<byte[]> RandomTexts()
    {
        var random = new Random(1);
        return Enumerable
            .Range(0, 3000)
            .Select(_ => random.GetItems(Parts, 40).SelectMany(part => part).SkipLast(random.Next(8)).ToArray());
    }
}
