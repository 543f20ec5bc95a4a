using System.Runtime.CompilerServices;

namespace ZeroEpwing.Gaiji.Recognition;

/// <summary>Says how likely a glyph is to be each of a set of classes.</summary>
/// <remarks>
/// Stored as the <see cref="Header"/>, the <see cref="Network"/>, the <see cref="Prototypes"/>, a byte for each class
/// that is -8 times the logarithm of its prior, and the classes' labels as the lines of one string.
/// </remarks>
internal sealed class Classifier
{
    /// <summary>More than are shown, because a glyph's neighbours may yet raise one.</summary>
    private const int Kept = 16;

    private readonly Network _network;
    private readonly Prototypes _prototypes;
    private readonly byte[] _rarities;
    private readonly string[] _labels;
    private readonly double _sharpness;
    private readonly double _strangerCosine;

    /// <param name="stored">The classifier's file, which is read and closed.</param>
    /// <param name="sharpness">What a cosine is multiplied by to make it the logarithm of a likelihood.</param>
    /// <param name="strangerCosine">
    /// The cosine at which a glyph is as likely to be of no class at all as to be of a class whose prior is 1.
    /// </param>
    public Classifier(Stream stored, double sharpness, double strangerCosine)
    {
        using var model = new BinaryReader(stored);
        if (!Header.SequenceEqual(model.ReadBytes(Header.Length)))
        {
            throw new InvalidDataException(
                "The recognition model is not of this version of ZeroEpwing. Install it again."
            );
        }

        (_network, _prototypes) = (new Network(model), new Prototypes(model));
        (_rarities, _labels) = (model.ReadBytes(_prototypes.Count), model.ReadString().Split('\n'));
        (_sharpness, _strangerCosine) = (sharpness, strangerCosine);
    }

    /// <summary>Starts each file. Raise its number when the layout or the <see cref="Features"/> change.</summary>
    public static ReadOnlySpan<byte> Header => "ZeroEpwing model 2\n"u8;

    /// <summary>
    /// For each glyph the likeliest classes, best first. What their chances lack of 1 is the chance of something else.
    /// </summary>
    /// <param name="glyphs">For each glyph, its features in each font that has it.</param>
    public Guess[][] Classify(float[][][] glyphs) => [.. _prototypes.FindNear(_network.Embed(glyphs)).Select(Rank)];

    [MethodImpl(Platform.Hot)]
    private Guess[] Rank(List<(int Class, float Cosine)> near)
    {
        List<(int Class, double Odds)> best = new(Kept + 1);
        double total = 1;
        foreach ((int index, float cosine) in near)
        {
            double odds = Math.Exp((_sharpness * (cosine - _strangerCosine)) + LogPriorOf(index));
            total += odds;
            int place = best.Count;
            while (place > 0 && best[place - 1].Odds < odds)
            {
                place--;
            }

            if (place < Kept)
            {
                best.Insert(place, (index, odds));
                best.RemoveRange(Math.Min(Kept, best.Count), Math.Max(0, best.Count - Kept));
            }
        }

        return
        [
            .. best.Select(item => new Guess(_labels[item.Class], item.Odds / total)
            {
                Prior = Math.Exp(LogPriorOf(item.Class)),
            }),
        ];
    }

    private double LogPriorOf(int index) => _rarities[index] / -8.0;
}
