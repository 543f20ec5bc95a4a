namespace ZeroEpwing.Text;

/// <summary>The escapes that lead to other text: references, menu items and clickable areas.</summary>
internal static class Links
{
    /// <summary>Where most escapes hold their position.</summary>
    public const int TargetAt = 2;

    private const int AreaTargetAt = 28;

    /// <summary>
    /// The position that the link beginning at <paramref name="token"/> leads to; null for any other token, and for a
    /// link to page 0.
    /// </summary>
    public static long? TargetOf(in Tokenizer token)
    {
        long target = token.Kind switch
        {
            TokenKind.BeginReference or TokenKind.BeginMenuItem when token.PeekCloser() is { IsEmpty: false } closer =>
                closer.BcdPosition(TargetAt),
            TokenKind.BeginPagedReference or TokenKind.FinalPagedReference => token.Bytes.BcdPosition(TargetAt),
            TokenKind.BeginClickableArea => token.Bytes.BcdPosition(AreaTargetAt),
            _ => -1,
        };
        return target < 0 ? null : target;
    }

    public static bool EndsLink(TokenKind kind) =>
        kind
            is TokenKind.EndReference
                or TokenKind.EndMenuItem
                or TokenKind.EndPagedReference
                or TokenKind.FinalPagedReference
                or TokenKind.EndClickableArea;
}
