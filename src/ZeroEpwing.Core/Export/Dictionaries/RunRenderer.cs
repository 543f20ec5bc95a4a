using System.Runtime.CompilerServices;
using System.Text;
using ZeroEpwing.Senses;
using ZeroEpwing.Text;
using ZeroEpwing.Words;

namespace ZeroEpwing.Export.Dictionaries;

/// <summary>Writes a range within a line, with its styles, links, gaiji and media. It serves one thread.</summary>
/// <param name="text">The entry.</param>
/// <param name="dictionary">The subbook.</param>
/// <param name="links">Follows links.</param>
/// <param name="writer">Writes the format.</param>
/// <param name="depth">How many passages the text stands within.</param>
internal sealed class RunRenderer(
    StyledText text,
    DictionaryReader dictionary,
    LinkTargets links,
    IDefinitionWriter writer,
    int depth
)
{
    private readonly ByteBuffer _characters = new();

    /// <summary>If set, a keyword that is no link leads to this word.</summary>
    public Term? KeywordTarget { get; set; }

    private DefinitionRenderer Inner => field ??= new DefinitionRenderer(dictionary, links, writer, depth + 1);

    [MethodImpl(Platform.Hot)]
    public void Write(TextRange range)
    {
        for (int run = range.Length > 0 ? text.RunAt(range.Start) : int.MaxValue; IsIn(run, range);)
        {
            run = text.Runs[run].Has(ElementKind.Link) ? WriteLink(run, range) : WriteStyled(run, range, open: 0);
        }
    }

    private bool IsIn(int run, TextRange range) => run < text.Runs.Count && text.Runs[run].Start < range.End;

    /// <summary>
    /// Writes the runs of one link, and returns the next. A link that leads nowhere leaves its label.
    /// </summary>
    private int WriteLink(int run, TextRange range)
    {
        StyledRun first = text.Runs[run];
        LinkTarget? target = links.Follow(first.Link, depth);
        if (target is LinkTarget.Entry entry)
        {
            writer.BeginLink(entry.Term);
        }
        else if (target is not null)
        {
            writer.BeginPassage();
            writer.BeginLabel();
        }

        while (
            IsIn(run, range) && text.Runs[run].Has(ElementKind.Link) && text.Runs[run].LinkNumber == first.LinkNumber
        )
        {
            run = WriteStyled(run, range, open: 1 << (int)ElementKind.Link);
        }

        if (target is not null)
        {
            writer.End();
        }

        if (target is LinkTarget.Inset passage)
        {
            Inner.Render(passage.Text, EntryWords.None);
            writer.End();
        }

        return run;
    }

    /// <summary>
    /// Writes a run, and those after it that share its outermost style that is not open yet. Returns the next run.
    /// </summary>
    /// <param name="run">The number of the run.</param>
    /// <param name="range">What is being written.</param>
    /// <param name="open">The styles that have been begun, as a run has them.</param>
    [MethodImpl(Platform.Hot)]
    private int WriteStyled(int run, TextRange range, int open)
    {
        StyledRun first = text.Runs[run];
        if (first.Styles == open)
        {
            WriteContent(first, new TextRange(Math.Max(first.Start, range.Start), Math.Min(first.End, range.End)));
            return run + 1;
        }

        var style = ElementKind.Keyword;
        while (!first.Has(style) || (open & (1 << (int)style)) != 0)
        {
            style++;
        }

        Term? target = style == ElementKind.Keyword && !first.Has(ElementKind.Link) ? KeywordTarget : null;
        if (target is not null)
        {
            writer.BeginLink(target);
        }

        writer.BeginSpan(style);
        open |= 1 << (int)style;
        while (
            IsIn(run, range) && text.Runs[run] is var next && (next.Styles & open) == open && next.Link == first.Link
        )
        {
            run = WriteStyled(run, range, open);
        }

        writer.End();
        if (target is not null)
        {
            writer.End();
        }

        return run;
    }

    [MethodImpl(Platform.Hot)]
    private void WriteContent(in StyledRun run, TextRange range)
    {
        if (run.Media is { } media)
        {
            writer.Media(dictionary.Assets.Find(media)!, !media.IsPicture);
        }
        else if (run.Gaiji is { } gaiji && text.IsPicture(run))
        {
            if (writer.HasMarkup && dictionary.Assets.Find(gaiji) is { } glyph)
            {
                writer.Glyph(glyph, gaiji.Marker);
            }
            else
            {
                writer.Text(Encoding.UTF8.GetBytes(gaiji.Marker));
            }
        }
        else if (run.Source.Length > 0)
        {
            _characters.Length = 0;
            text.AppendUtf8(range, _characters);
            writer.Text(_characters.Span);
        }
    }
}
