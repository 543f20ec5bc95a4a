using System.Runtime.CompilerServices;
using System.Text;
using ZeroEpwing.Indexes;
using ZeroEpwing.Layout.Cutting;
using ZeroEpwing.Text;

namespace ZeroEpwing.Entries;

/// <summary>
/// Tells whether the plain text of an entry holds all of some words, whatever their width, case or kind of kana. It
/// serves one thread.
/// </summary>
internal sealed class TextSearch(SubbookSource source, string[] words)
{
    // What each character folds to, or NUL until it has first been met. Threads that fill one place at once agree.
    private static readonly char[] Folds = new char[char.MaxValue + 1];

    private readonly string[] _words = [.. words.Select(word => string.Concat(TypedWord.ForJis(word).Select(Fold)))];

    // The entries that are found get their warnings when they are rendered again, in the format that was asked for.
    private readonly TextRenderer _renderer = source.NewRenderer(TextFormat.Plain, new ProblemLog());
    private readonly ByteBuffer _bytes = new();
    private char[] _text = [];

    [MethodImpl(Platform.Hot)]
    public bool IsIn(in RawEntry entry)
    {
        _bytes.Length = 0;
        _renderer.Render(entry.Text, _bytes);
        _text = _text.Length < _bytes.Length ? new char[2 * _bytes.Length] : _text;
        Span<char> text = _text.AsSpan(0, Encoding.UTF8.GetChars(_bytes.Span, _text));
        foreach (ref char character in text)
        {
            character = Folds[character] is not '\0' and char known ? known : Folds[character] = Fold(character);
        }

        foreach (string word in _words)
        {
            if (text.IndexOf(word.AsSpan()) < 0)
            {
                return false;
            }
        }

        return true;
    }

    private static char Fold(char character) =>
        TypedWord.ForJis(character.ToString()) is [char wide]
            ? char.ToUpperInvariant(FullWidth.ToAscii(Kana.ToHiragana(wide)))
            : ' ';
}
