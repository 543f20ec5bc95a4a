using ZeroEpwing.Entries;
using ZeroEpwing.Indexes;
using ZeroEpwing.Layout;
using ZeroEpwing.Text;
using ZeroEpwing.Words;

namespace ZeroEpwing.Senses;

/// <summary>
/// Which signs a subbook puts before its examples. A sign is such a mark if most of the text after it has the
/// headword. That is learnt from a fixed sample of entries when a sign is first met. Threads share it.
/// </summary>
internal sealed class ExampleMarks(SubbookSource source, Habits habits)
{
    /// <summary>These may also stand in the middle of a line, between a meaning and its examples.</summary>
    private const string RunOnSigns = "¶∥‖▲△◆◇▸▶►▷";
    private const string LineSigns = RunOnSigns + "・･•‣◦◎○●■□▼▽◊♦※＊*§†★☆⋄";

    /// <summary>These are marks unless the book shows otherwise.</summary>
    private const string UsualSigns = "¶▸▶►‣";

    private const int SampledBytes = 3 << 10;
    private const int FewestSeen = 3;

    private Dictionary<long, Tally> Seen => field ??= Learn();

    /// <summary>The length of the sign at an index, if it may be an example's mark; otherwise 0.</summary>
    public static int LengthOfSign(ReadOnlySpan<char> line, int at, bool startsLine) =>
        !startsLine ? line[at].IsIn(RunOnSigns) ? 1 : 0
        : line[at].IsIn(LineSigns) || line[at] == Letters.Gaiji ? 1
        : line[at..] is ['〔' or '［' or '[' or '《' or '【' or '（', '例', '〕' or '］' or ']' or '》' or '】' or '）', ..] ? 3
        : line[at..] is ['例', '：' or ':' or '）' or ')', ..] ? 2
        : 0;

    /// <summary>Whether a sign marks an example.</summary>
    /// <param name="text">The entry.</param>
    /// <param name="marked">The sign and the text up to the next such sign, or the end of the line.</param>
    /// <param name="startsLine">Whether the sign starts its line.</param>
    /// <param name="words">The entry's words.</param>
    public bool IsMark(StyledText text, TextRange marked, bool startsLine, EntryWords words)
    {
        char sign = text.Characters[marked.Start];
        if (LengthOfSign(text[marked], 0, startsLine) > 1)
        {
            return true;
        }

        // An unmapped gaiji is as likely the number of a sense, and so needs more proof.
        Tally seen = Seen.GetValueOrDefault(KeyOf(text, marked.Start, startsLine)) ?? new Tally();
        return sign == Letters.Gaiji ? seen.Lines >= 2 * FewestSeen && 5 * seen.WithHeadword >= 4 * seen.Lines
            : seen.Lines >= FewestSeen && 2 * seen.WithHeadword >= seen.Lines ? true
            : seen.Lines >= FewestSeen && 4 * seen.WithHeadword < seen.Lines ? false
            : sign.IsIn(UsualSigns) || HasHeadword(text[marked], words);
    }

    private static long KeyOf(StyledText text, int at, bool startsLine) =>
        (startsLine ? 1 : -1)
        * (text.Characters[at] == Letters.Gaiji && text.Runs[text.RunAt(at)].Gaiji is { } gaiji
            ? ((long)gaiji.Kind + 1) << 32 | (uint)gaiji.Code
            : text.Characters[at]);

    /// <summary>A note on usage quotes the headword, so what stands in quotation marks does not count.</summary>
    private static bool HasHeadword(ReadOnlySpan<char> marked, EntryWords words) =>
        ExampleWords.AreIn(marked.IndexOf('「') is >= 0 and int quote ? marked[..quote] : marked, words);

    private Dictionary<long, Tally> Learn()
    {
        Dictionary<long, Tally> seen = [];
        var analyzer = new WordAnalyzer(source, habits, source.Gaiji, new ProblemLog());
        var text = new StyledText(new CharacterDecoder(source.Dialect, source.Gaiji));
        RawTextReader reader = source.NewScatteredReader();
        HashSet<long> sampled = [];
        foreach (Hit hit in habits.SampledRecords.Where(hit => sampled.Add(hit.Text)))
        {
            source.Cancellation.ThrowIfCancellationRequested();
            RawText entry = UpToNextHeadword(reader.PeekAny(new Extent(hit.Text, hit.Text + SampledBytes)));
            analyzer.Add(hit.Heading, hit.Key, hit.Index, hit.IsMember);
            EntryWords words = analyzer.Analyze(entry, parent: null);
            text.Read(entry);
            foreach (StyledLine line in text.Lines.Skip(1))
            {
                ReadOnlySpan<char> all = text.Characters[..line.End];
                int first = text.SkipSpaces(new(line.Start, line.End));
                for (int at = first; at < line.End; at++)
                {
                    if (LengthOfSign(all, at, at == first) == 1)
                    {
                        long key = KeyOf(text, at, at == first);
                        Tally tally = seen.GetValueOrDefault(key) ?? (seen[key] = new Tally());
                        (tally.Lines, tally.WithHeadword) = (
                            tally.Lines + 1,
                            tally.WithHeadword + (HasHeadword(all[at..], words) ? 1 : 0)
                        );
                    }
                }
            }
        }

        return seen;
    }

    /// <summary>Cutting the entry exactly might take the whole index, and a sample can do without that.</summary>
    private RawText UpToNextHeadword(RawText text)
    {
        Line? first = null;
        for (var lines = new LineScanner(text, source.Dialect, Before.LineEnd); lines.MoveNext();)
        {
            if (
                lines.IsAtEnd
                || (
                    first is { } own
                    && (lines.Line.Keyword != 0 || (own.Indent != 0 && lines.Line.Indent == own.Indent))
                )
            )
            {
                return text.UpTo(lines.IsAtEnd ? lines.End : lines.Line.Start);
            }

            first ??= lines.Line;
        }

        return text;
    }

    private sealed class Tally
    {
        public int Lines { get; set; }

        public int WithHeadword { get; set; }
    }
}
