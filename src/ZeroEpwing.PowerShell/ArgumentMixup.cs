using ZeroEpwing.PowerShell.Commands;

namespace ZeroEpwing.PowerShell;

/// <summary>
/// Explains the two usual mistakes in the arguments of the Find cmdlets, which take the word and the path in opposite
/// orders: giving them the wrong way round, and leaving the quotes off a phrase.
/// </summary>
internal static class ArgumentMixup
{
    /// <summary>
    /// If the path does not exist and either mistake would explain that, writes the error and returns true.
    /// </summary>
    public static bool Report(BookCommand command, string[] words, bool isWordFirst)
    {
        var resolver = new PathResolver(command.SessionState, _ => { });
        bool Exists(string path) => resolver.Expand(BookArgument.Unpack(path).Path).Any(PathResolver.Exists);
        if (command.Path is not [string path, ..] || words is not [string word, ..] || command.Path.Any(Exists))
        {
            return false;
        }

        string name = command.MyInvocation.MyCommand.Name;
        string swapped = isWordFirst ? $"'{path}' '{word}'" : $"'{word}' '{path}'";
        string? advice =
            words.Length == 1 && word.Trim().Length > 0 && word.IndexOfAny(['*', '?']) < 0 && Exists(word)
                ? $"{name} takes the {(isWordFirst ? "word" : "path")} first. Type: {name} {swapped}"
            : isWordFirst && path.All(char.IsLetter)
                ? $"If that is part of the word, put the whole in quotes: {name} '{word} {path}'"
            : null;
        if (advice is not null)
        {
            command.WriteError(Errors.PathNotFound(resolver.Literal(path) ?? path, advice: advice));
        }

        return advice is not null;
    }
}
