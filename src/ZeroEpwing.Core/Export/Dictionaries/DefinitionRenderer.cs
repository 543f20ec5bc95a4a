using System.Runtime.CompilerServices;
using ZeroEpwing.Layout.Cutting;
using ZeroEpwing.Senses;
using ZeroEpwing.Text;
using ZeroEpwing.Words;

namespace ZeroEpwing.Export.Dictionaries;

/// <summary>
/// Tells a format's writer what an entry is made of, for one thread: its head, its senses as nested lists, and their
/// examples. <see cref="RunRenderer"/> writes what is within a line.
/// </summary>
internal sealed class DefinitionRenderer
{
    private const int DeepestLevel = 4;
    private const int OrdinaryIndent = 2;

    private readonly DictionaryReader _dictionary;
    private readonly IDefinitionWriter _writer;
    private readonly LinkTargets _links;
    private readonly RunRenderer _runs;

    // The line and the example that come next, and how many lists are open.
    private int _line;
    private int _example;
    private int _rank;

    /// <param name="dictionary">The subbook.</param>
    /// <param name="links">Follows links.</param>
    /// <param name="writer">Writes the format.</param>
    /// <param name="depth">How many passages the text stands within.</param>
    public DefinitionRenderer(DictionaryReader dictionary, LinkTargets links, IDefinitionWriter writer, int depth = 0)
    {
        (_dictionary, _links, _writer) = (dictionary, links, writer);
        Body = dictionary.NewBody(CanShow);
        _runs = new RunRenderer(Body.Text, dictionary, links, writer, depth);
    }

    /// <summary>The entry that was rendered last.</summary>
    public EntryBody Body { get; }

    private StyledText Text => Body.Text;

    [MethodImpl(Platform.Hot)]
    public void RenderEntry(in RawEntry entry, EntryWords words, ByteBuffer output)
    {
        _links.BeginDefinition(entry.Position);
        _writer.BeginDefinition(output);
        Render(entry.Text, words);
        if (entry.Kind == EntryKind.Subentry && _writer.HasMarkup && _links.FindWord(entry.Holder) is { } article)
        {
            _writer.BeginLine(Part.Article, level: 0);
            _writer.Text("→ "u8);
            _writer.BeginLink(article);
            _writer.Text(System.Text.Encoding.UTF8.GetBytes(article.Word));
            _writer.End();
            _writer.End();
        }

        _writer.End();
    }

    /// <summary>Writes the lines of an entry or, without words, of a passage.</summary>
    [MethodImpl(Platform.Hot)]
    public void Render(RawText text, EntryWords words)
    {
        Body.Read(text, words, _dictionary.Headwords);
        (_line, _example, _rank) = (0, 0, 0);
        if (!_writer.HasMarkup)
        {
            WriteLines(new TextRange(0, Text.Length), Part.None);
            return;
        }

        WriteLines(new TextRange(0, Body.BodyStart), Part.Headword);
        for (int i = 0; i < Body.Senses.Count; i++)
        {
            Sense sense = Body.Senses[i];
            var range = new TextRange(sense.Start, Body.EndOf(i));
            if (range.Length > 0)
            {
                EnterList(sense);
                WriteLines(range, Part.None, sense.Number);
            }
        }

        EnterList(default);
    }

    private bool CanShow(MediaLink media) =>
        (media.IsPicture ? _writer.HasMarkup : media.Kind == MediaKind.Sound && _writer.HasSounds)
        && _dictionary.Assets.Find(media) is not null;

    /// <summary>Ends the items and the lists that a sense is not in, and begins its own.</summary>
    private void EnterList(in Sense sense)
    {
        for (; _rank > sense.Rank || (_rank == sense.Rank && sense.OpensSeries); _rank--)
        {
            _writer.End();
            _writer.End();
        }

        if (sense.OpensSeries)
        {
            _writer.BeginList();
            _writer.BeginItem();
        }
        else if (sense.Rank > 0)
        {
            _writer.End();
            _writer.BeginItem();
        }

        _rank = sense.Rank;
    }

    /// <summary>Writes what a range has of each line as a line.</summary>
    /// <param name="range">The range.</param>
    /// <param name="part">What all of its lines are, if that is known.</param>
    /// <param name="number">The number of the sense that the range is; empty if there is none.</param>
    [MethodImpl(Platform.Hot)]
    private void WriteLines(TextRange range, Part part, TextRange number = default)
    {
        for (; _line < Text.Lines.Count && Text.Lines[_line].Start < range.End; _line++)
        {
            StyledLine line = Text.Lines[_line];
            var own = new TextRange(Math.Max(range.Start, line.Start), Math.Min(range.End, line.End));
            if (number.Length > 0)
            {
                WriteNumberedLine(own, number);
                number = default;
            }
            else if (line.Start == line.End || !Text[own].Trim().IsEmpty)
            {
                WriteLine(line, own, part);
            }

            if (line.End >= range.End)
            {
                break;
            }
        }
    }

    /// <summary>The number comes first, even before labels, so that it can hang in the margin.</summary>
    private void WriteNumberedLine(TextRange line, TextRange number)
    {
        _writer.BeginLine(Part.Sense, level: 0);
        _writer.BeginPart(Part.Number);
        _runs.Write(number);
        _writer.End();
        int labels = Text.SkipSpaces(line with { End = number.Start });
        if (labels < number.Start)
        {
            _runs.Write(new TextRange(labels, number.Start));
        }

        WriteWithExamples(
            line with
            {
                Start = labels < number.Start && Text.Characters[number.End] == ' ' ? number.End + 1 : number.End,
            }
        );
        _writer.End();
    }

    [MethodImpl(Platform.Hot)]
    private void WriteLine(in StyledLine line, TextRange range, Part part)
    {
        bool isExample = range.Length > 0 && IsAllExamples(range);
        if (isExample && _dictionary.NoExamples)
        {
            WriteWithExamples(range);
            return;
        }

        bool isSubentry = range.Start == line.Start && Body.IndexOf(_line) == IndexedAs.Subentry;
        bool isDeep =
            part == Part.None && _rank == 0 && line.Indent is > OrdinaryIndent and <= TreeRenderer.DeepestIndent;
        _writer.BeginLine(
            isExample ? Part.Example : isSubentry ? Part.Subentry : part,
            isDeep ? Math.Min(line.Indent - OrdinaryIndent, DeepestLevel) : 0
        );
        _runs.KeywordTarget = isSubentry && _writer.HasMarkup ? Body.SubentryWordsOf(_line)?.Terms[0] : null;
        WriteWithExamples(range, areMarked: !isExample);
        _runs.KeywordTarget = null;
        if (range.Length == 0)
        {
            _writer.BlankLine();
        }

        _writer.End();
    }

    private bool IsAllExamples(TextRange range)
    {
        int at = range.Start;
        for (
            int i = _example;
            i < Body.Examples.Count && Body.Examples[i].Whole is var next && next.Start < range.End;
            i++
        )
        {
            if (!Text[new(at, next.Start)].Trim().IsEmpty)
            {
                return false;
            }

            at = next.End;
        }

        return at > range.Start && Text[new(at, range.End)].Trim().IsEmpty;
    }

    [MethodImpl(Platform.Hot)]
    private void WriteWithExamples(TextRange range, bool areMarked = true)
    {
        int at = range.Start;
        for (
            ;
            _example < Body.Examples.Count && Body.Examples[_example].Whole is var next && next.Start < range.End;
            _example++
        )
        {
            _runs.Write(new TextRange(at, next.Start));
            if (!_dictionary.NoExamples && areMarked)
            {
                _writer.BeginPart(Part.Example);
                _runs.Write(next with { Start = Math.Max(at, next.Start) });
                _writer.End();
            }
            else if (!_dictionary.NoExamples)
            {
                _runs.Write(next);
            }

            at = next.End;
        }

        _runs.Write(new TextRange(at, range.End));
    }
}
