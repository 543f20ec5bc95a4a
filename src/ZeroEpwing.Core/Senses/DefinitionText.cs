using ZeroEpwing.Entries;
using ZeroEpwing.Layout.Cutting;
using ZeroEpwing.Text;
using ZeroEpwing.Words;

namespace ZeroEpwing.Senses;

/// <summary>Renders an entry without its head, and perhaps without its examples. It serves one thread.</summary>
internal sealed class DefinitionText : IDefinitionText
{
    /// <summary>A head is shorter than this, so the rest of a long entry need not be read to find its end.</summary>
    private const int HeadBytes = 1 << 10;

    private readonly SubbookSource _source;
    private readonly bool _hasExamples;
    private readonly EntryBody _body;
    private readonly TextRenderer _renderer;
    private readonly Excerpts _excerpts;
    private readonly ByteBuffer _rendered = new();

    public DefinitionText(SubbookSource source, ExampleMarks marks, TextFormat format, bool hasExamples, ProblemLog log)
    {
        (_source, _hasExamples, _renderer) = (source, hasExamples, source.NewRenderer(format, log));

        // Where the examples stay, the renderer reports the characters that it cannot print.
        _body = new EntryBody(source, marks, analyzer: null, hasExamples ? new ProblemLog() : log);
        _excerpts = new Excerpts(_body, _renderer);
    }

    public string? Of(in RawEntry entry, EntryWords words)
    {
        RawText text = entry.Text;
        if (!_hasExamples)
        {
            if (_body.IsExample(entry))
            {
                return null;
            }

            _body.Read(text, words, _source.Headwords.Positions);
            int start = _body.BodyStart, example = 0;
            return _excerpts.WithoutExamples(text, new(start, _body.Text.Length), new(start, start), ref example);
        }

        RawText head = text.UpTo(Math.Min(text.End, text.Start + HeadBytes));
        _body.ReadHead(head, words);
        if (head.End < text.End && (_body.Text.Lines.Count < 2 || _body.BodyStart >= _body.Text.Length))
        {
            _body.ReadHead(text, words);
        }

        (long position, bool isNarrow) = _excerpts.Locate(_body.BodyStart, text, isEnd: false);
        _rendered.Length = 0;
        if (_body.BodyStart < _body.Text.Length)
        {
            _renderer.Render(new RawText(position, text.Bytes[(int)(position - text.Start)..], isNarrow), _rendered);
        }

        return _rendered.ToString().Trim();
    }

    public string Outline(in RawEntry entry, EntryWords words)
    {
        _body.Read(entry.Text, words, _hasExamples ? null : _source.Headwords.Positions);
        List<string> lines = [];
        for (int i = 0, example = 0; i < _body.Senses.Count; i++)
        {
            (int start, int rank) = (_body.Senses[i].Start, _body.Senses[i].Rank);
            string text = _excerpts.WithoutExamples(
                entry.Text,
                new(start, _body.EndOf(i)),
                new(start, start),
                ref example
            );
            lines.AddRange(
                text.Split(['\n'], StringSplitOptions.RemoveEmptyEntries)
                    .Select((line, number) => new string(' ', 2 * Math.Max(0, number == 0 ? rank - 1 : rank)) + line)
            );
        }

        return string.Join("\n", [.. lines, .. NoteExtras(entry.Text)]);
    }

    /// <summary>A line such as [2 links, 1 sound]; none if the text has no link and no media.</summary>
    private string[] NoteExtras(RawText text)
    {
        List<string> kinds = [];
        for (Tokenizer token = text.Tokens(_source.Dialect); token.MoveNext();)
        {
            if (MediaLink.From(token) is { } media)
            {
                kinds.Add(media.IsPicture ? "picture" : media.Kind == MediaKind.Sound ? "sound" : "movie");
            }
            else if (Links.TargetOf(token) is not null)
            {
                kinds.Add("link");
            }
        }

        IEnumerable<string> counts = kinds
            .GroupBy(kind => kind)
            .Select(same => $"{same.Count()} {same.Key}{(same.Count() > 1 ? "s" : "")}");
        return kinds.Count == 0 ? [] : [$"[{string.Join(", ", counts)}]"];
    }
}
