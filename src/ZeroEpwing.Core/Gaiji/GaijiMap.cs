using System.Collections.Concurrent;
using ZeroEpwing.Gaiji;
using ZeroEpwing.Storage;
using ZeroEpwing.Text;

namespace ZeroEpwing;

/// <summary>The characters that gaiji stand for: one map for every subbook, or a folder with a map for each.</summary>
public sealed class GaijiMap
{
    private readonly Func<string, Dictionary<GaijiCode, Mapping>?> _find;

    private GaijiMap(Func<string, Dictionary<GaijiCode, Mapping>?> find) => _find = find;

    /// <summary>
    /// Loads an EBWin .map file, or a folder in which the map of a subbook is named after its directory.
    /// </summary>
    /// <param name="path">The file or folder. A folder's maps are read when they are first needed.</param>
    /// <param name="onWarning">
    /// Is told of each line that makes no sense, and of each subbook that a folder has no map for.
    /// </param>
    /// <exception cref="EpwingException">The path does not exist, cannot be read, or is not a map.</exception>
    public static GaijiMap Load(string path, Action<string>? onWarning = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        if (!Directory.Exists(path))
        {
            Dictionary<GaijiCode, Mapping> mappings = File.Exists(path)
                ? MapFile.Read(path, onWarning)
                : throw EpwingException.NotFound(path);
            return new GaijiMap(_ => mappings);
        }

        var folder = new DiscFolder(Path.GetFullPath(path));
        var loaded = new ConcurrentDictionary<string, Dictionary<GaijiCode, Mapping>?>(
            StringComparer.OrdinalIgnoreCase
        );
        return new GaijiMap(directory => loaded.GetOrAdd(directory, ReadFromFolder));

        Dictionary<GaijiCode, Mapping>? ReadFromFolder(string directory)
        {
            if (folder.FindFile(directory + ".map") is { } file)
            {
                return MapFile.Read(file.Path, onWarning);
            }

            onWarning?.Invoke($"{path}: this folder has no {directory}.map, so it maps no gaiji of that subbook.");
            return null;
        }
    }

    /// <summary>
    /// Loads the files or folders that a wildcard matched, which add up. Maps that contradict each other may be of
    /// different dictionaries: a subbook then gets only the file named after its directory or, if there is none, all of
    /// them and a warning.
    /// </summary>
    /// <inheritdoc cref="Load" path="/exception"/>
    public static GaijiMap LoadMatches(IReadOnlyList<string> paths, Action<string>? onWarning = null)
    {
        ArgumentNullException.ThrowIfNull(paths);
        GaijiMap[] maps = [.. paths.Select(path => Load(path, onWarning))];
        return new GaijiMap(directory =>
        {
            Dictionary<GaijiCode, Mapping> all = Combine(maps).For(directory);
            if (maps.All(map => map.For(directory).All(mapping => all[mapping.Key].Text == mapping.Value.Text)))
            {
                return all;
            }

            int own = paths.ToList().FindIndex(path => DiscFolder.IsNamed(path, directory + ".map"));
            if (own < 0)
            {
                onWarning?.Invoke(
                    $"{paths[0]}: this map and the others that match contradict each other, and none is named "
                        + $"{directory}.map. The last counts. If they are of different dictionaries, give their folder."
                );
            }

            return own < 0 ? all : maps[own].For(directory);
        });
    }

    /// <summary>Makes one map of several. Where two map the same gaiji, the later counts.</summary>
    public static GaijiMap Combine(params GaijiMap[] maps)
    {
        ArgumentNullException.ThrowIfNull(maps);
        return new GaijiMap(directory =>
        {
            Dictionary<GaijiCode, Mapping> combined = [];
            foreach (KeyValuePair<GaijiCode, Mapping> mapping in maps.SelectMany(map => map.For(directory)))
            {
                combined[mapping.Key] = mapping.Value;
            }

            return combined;
        });
    }

    /// <summary>
    /// Makes a map from pairs of a gaiji's name (w_45345, {{w_45345}} or zB121) and its text: the characters
    /// themselves, their codes (U+261E), "null" to print nothing, or "keep-picture" to refuse what recognition makes of
    /// it.
    /// </summary>
    /// <exception cref="FormatException">A key does not name a gaiji, or a code is not a character's.</exception>
    public static GaijiMap From(IEnumerable<KeyValuePair<string, string>> mappings)
    {
        ArgumentNullException.ThrowIfNull(mappings);
        Dictionary<GaijiCode, Mapping> parsed = [];
        foreach (KeyValuePair<string, string> mapping in mappings)
        {
            parsed[GaijiNames.Require(mapping.Key)] =
                mapping.Value == Mapping.PictureNote ? Mapping.Picture : new(MapValues.ReadTyped(mapping.Value));
        }

        return new GaijiMap(_ => parsed);
    }

    /// <exception cref="EpwingException">The subbook's map cannot be read.</exception>
    internal Dictionary<GaijiCode, Mapping> For(string directory) => _find(directory) ?? [];
}
