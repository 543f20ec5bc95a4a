using System.Collections.Concurrent;
using ZeroEpwing.Structure;
using ZeroEpwing.Text;

namespace ZeroEpwing.Media;

/// <summary>
/// Names a subbook's media by where it is and by its first bytes, since an escape cannot tell a PNG or an MP3. Media
/// that cannot be read is named as its escape says. Any number of threads may ask at once.
/// </summary>
internal sealed class MediaNames(SubbookFiles files)
{
    /// <summary>Icons recur in every entry, and are among the first to be met.</summary>
    private const int NamesKept = 4096;

    private readonly ConcurrentDictionary<MediaLink, string> _names = [];
    private int _kept;

    /// <summary>A name that is safe in any file system and URL. Links with the same name are the same file.</summary>
    public string FileNameOf(MediaLink media)
    {
        if (!_names.TryGetValue(media, out string? name))
        {
            name = Stem(media) + Extension(media);
            if (_kept < NamesKept && _names.TryAdd(media, name))
            {
                Interlocked.Increment(ref _kept);
            }
        }

        return name;
    }

    private static string Stem(MediaLink media)
    {
        string place = $"{Pages.PageOf(media.Position)}_{Pages.OffsetOf(media.Position)}";
        return media.Kind switch
        {
            MediaKind.MonoPicture => $"picture_{place}_{media.Width}x{media.Height}",
            MediaKind.Sound => $"sound_{place}_{Math.Max(0, media.End - media.Position)}",
            MediaKind.Movie => $"movie_{FileNames.Portable(media.Movie)}",
            _ => $"picture_{place}",
        };
    }

    private string Extension(MediaLink media) =>
        media.Kind switch
        {
            MediaKind.Bmp => Inspect(media) ?? ".bmp",
            MediaKind.Jpeg => Inspect(media) ?? ".jpg",
            MediaKind.Sound => Inspect(media) ?? (media.IsMidi ? ".mid" : ".wav"),
            MediaKind.Movie => ".mpg",
            _ => ".png",
        };

    private string? Inspect(MediaLink media)
    {
        try
        {
            return media.Kind == MediaKind.Sound
                ? Sound.Locate(files, media).Extension
                : MediaReader.ExtensionOfPicture(files.Pictures, media.Position);
        }
        catch (EpwingException)
        {
            // Whoever reads the file reports it.
            return null;
        }
    }
}
