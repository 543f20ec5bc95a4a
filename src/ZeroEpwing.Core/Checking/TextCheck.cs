using ZeroEpwing.Entries;
using ZeroEpwing.Layout.Cutting;
using ZeroEpwing.Media;
using ZeroEpwing.Text;

namespace ZeroEpwing.Checking;

/// <summary>
/// Goes over every token of a subbook's text and menus. It follows each link, decodes each picture and sound, and
/// counts the gaiji and the escapes that the format does not define.
/// </summary>
internal sealed class TextCheck(SubbookSource source, ProblemLog log)
{
    private readonly EntryFinder _finder = source.NewFinder(log);
    private readonly CharacterDecoder _decoder = new(source.Dialect);
    private readonly ByteBuffer _printed = new();
    private readonly HashSet<MediaLink> _media = [];

    public CheckTally DeadLinks { get; } =
        new("links that lead nowhere", "Exports show their labels as text. If there are many, copy the disc again");

    public CheckTally BadMedia { get; } =
        new("pictures, sounds or movies that cannot be decoded", "Export-EpwingMedia writes them as they are stored");

    public int Links { get; private set; }

    public int Media => _media.Count;

    public HashSet<GaijiCode> Gaiji { get; } = [];

    /// <summary>How often each unknown escape occurs, by its second byte.</summary>
    public int[] UnknownEscapes { get; } = new int[byte.MaxValue + 1];

    public void Run(Action<double> onProgress) => new TextSweep(source, Visit, log, onProgress).Run();

    private void Visit(RawText text)
    {
        bool wasHidden = false;
        for (Tokenizer token = text.Tokens(source.Dialect); token.MoveNext(); wasHidden = token.IsHidden)
        {
            if (token.IsHidden || wasHidden)
            {
                continue;
            }

            if (token.Kind == TokenKind.Characters)
            {
                CharacterDecoder.Run run = _decoder.RunOf(token, text.Start);
                for (_printed.Length = 0; _decoder.PrintToGaiji(ref run, _printed, out GaijiCode gaiji);)
                {
                    Gaiji.Add(gaiji);
                }
            }
            else if (token.Kind == TokenKind.Unknown && token.Bytes[1] != Dialect.EndAddress)
            {
                UnknownEscapes[token.Bytes[1]]++;
            }
            else if (MediaLink.From(token) is { } media && _media.Add(media) && !CanDecode(media))
            {
                BadMedia.Add(text.Start + token.Start);
            }
            else if (Text.Links.TargetOf(token) is long target)
            {
                Links++;
                if (!_finder.LeadsToText(target))
                {
                    DeadLinks.Add(text.Start + token.Start);
                }
            }
        }
    }

    /// <summary>A file that is missing or unreadable is damage, and goes to the log.</summary>
    private bool CanDecode(MediaLink media)
    {
        var flaws = new ProblemLog();
        var reader = new MediaReader(source.Files, source.Cancellation, flaws);
        log.Attempt(() =>
        {
            reader.CopyTo(Stream.Null, media);
            return media;
        });
        return flaws.IsEmpty;
    }
}
