namespace ZeroEpwing.Words;

/// <summary>Patterns in which * stands for any characters and ? for one.</summary>
internal static class Wildcard
{
    public static bool IsWild(char character) => character is '*' or '?';

    public static bool Matches(string pattern, ReadOnlySpan<char> text)
    {
        // After a mismatch only the last star needs to take more, so the time is at most the product of the lengths.
        int place = 0;
        int afterStar = -1;
        int starEnd = 0;
        for (int i = 0; i < text.Length;)
        {
            char wanted = pattern.At(place++);
            if (wanted == '*')
            {
                (afterStar, starEnd) = (place, i);
            }
            else if (wanted == '?' || wanted == text[i])
            {
                i += wanted == '?' && char.IsHighSurrogate(text[i]) ? 2 : 1;
            }
            else if (afterStar >= 0)
            {
                starEnd += char.IsHighSurrogate(text[starEnd]) ? 2 : 1;
                (place, i) = (afterStar, starEnd);
            }
            else
            {
                return false;
            }
        }

        return pattern.AsSpan(place).TrimStart('*').IsEmpty;
    }
}
