namespace ZeroEpwing.Gaiji.Recognition;

/// <summary>
/// Weighs guesses by the glyphs before and after them in code order. Sense numbers nearly always stand in a row, so a
/// smudge between ⑰ and ⑲ is ⑱.
/// </summary>
internal static class Neighbours
{
    /// <summary>How much likelier two guesses are if the second follows the first in a series.</summary>
    private const double Bonus = 100;

    private static readonly IEnumerable<string>[] Series =
    [
        Frames.Numbers(0, 99),
        .. (
            (string[])
                [
                    "一二三四五六七八九十",
                    "アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワ",
                    "イロハニホヘトチリヌルヲワカヨタレソツネナラム",
                    "あいうえおかきくけこさしすせそたちつてと",
                    "ABCDEFGHIJKLMNOPQRSTUVWXYZ",
                    "abcdefghijklmnopqrstuvwxyz",
                    "ⅠⅡⅢⅣⅤⅥⅦⅧⅨⅩⅪⅫ",
                    "ⅰⅱⅲⅳⅴⅵⅶⅷⅸⅹⅺⅻ",
                    "⑴⑵⑶⑷⑸⑹⑺⑻⑼⑽⑾⑿⒀⒁⒂⒃⒄⒅⒆⒇",
                    "⒜⒝⒞⒟⒠⒡⒢⒣⒤⒥⒦⒧⒨⒩⒪⒫⒬⒭⒮⒯⒰⒱⒲⒳⒴⒵",
                    "㈠㈡㈢㈣㈤㈥㈦㈧㈨㈩",
                    "⁰¹²³⁴⁵⁶⁷⁸⁹",
                    "₀₁₂₃₄₅₆₇₈₉",
                ]
        ).Select(Frames.Each),
    ];

    private static readonly ILookup<string, string> Successors = Series
        .SelectMany(series => series.Zip(series.Skip(1), (item, next) => (item, next)))
        .ToLookup(pair => pair.item, pair => pair.next);

    /// <summary>Gives each guess its chance in the light of the whole row, by the forward-backward algorithm.</summary>
    /// <param name="glyphs">The guesses for each glyph of one width, in code order.</param>
    public static List<Guess>[] Weigh(IReadOnlyList<List<Guess>> glyphs)
    {
        double[][] before = Support(glyphs, Precedes);
        double[][] after = Support([.. glyphs.Reverse()], (later, earlier) => Precedes(earlier, later));
        return
        [
            .. glyphs.Select(
                (guesses, i) => Guess.Reweigh(guesses, k => before[i][k] * after[glyphs.Count - 1 - i][k])
            ),
        ];
    }

    /// <summary>For each guess, how much the glyphs before it in the list multiply its odds.</summary>
    private static double[][] Support(IReadOnlyList<List<Guess>> glyphs, Func<Guess, Guess, bool> isLinked)
    {
        double[][] support = new double[glyphs.Count][];
        List<Guess> previous = [];
        for (int i = 0; i < glyphs.Count; i++)
        {
            double[] factors = support[i] = new double[glyphs[i].Count];
            for (int k = 0; k < factors.Length; k++)
            {
                factors[k] = 1;
                foreach (Guess other in previous)
                {
                    factors[k] += isLinked(other, glyphs[i][k]) ? Bonus * other.Chance : 0;
                }
            }

            previous = Guess.Reweigh(glyphs[i], k => factors[k]).FindAll(guess => guess.Chance > 0.01 / Bonus);
        }

        return support;
    }

    private static bool Precedes(Guess first, Guess second) =>
        first.Frame == second.Frame
        && Successors[Homoglyphs.Commonest(first.Label)].Contains(Homoglyphs.Commonest(second.Label));
}
