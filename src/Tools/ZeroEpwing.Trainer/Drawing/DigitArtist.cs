namespace ZeroEpwing.Trainer;

/// <summary>
/// Draws numbers in lines one dot thick. That is how a designer fits two digits into a small circle, and few fonts have
/// digits so narrow.
/// </summary>
internal sealed class DigitArtist(Random random)
{
    /// <summary>With more room than this, a designer would draw curves.</summary>
    public const int Tallest = 16;

    /// <summary>
    /// The ways to draw each digit. A stroke is a run of points, and a point is a column from a to e and a row from 0
    /// to 8.
    /// </summary>
    private static readonly string[][] Shapes =
    [
        ["c0e0e8a8a0c0"],
        ["c0c8", "a2c0c8", "a2c0c8 a8e8"],
        ["a0e0e4a4a8e8", "a1a0e0e3a7a8 a8e8", "a2a0e0e2a8 a8e8"],
        ["a0e0e8a8 c4e4", "a1a0e0e4c4 c4e4e8a8a7", "a0e0 e0c3 c3e3e8a8a7"],
        ["a0a4 a4e4 e0e8", "a0a5 a5e5 e0e8", "a0a6 a6e6 d1d8", "d0a5a6 a6e6 d0d8", "e0a5 a5e5 e0e8"],
        ["e0a0 a0a4 a4e4e8a8", "e0a0 a0a3 a3e3e8a8a7"],
        ["e0a0a8e8e4a4", "e1e0a0a8e8e4a4", "d0a3a8e8e4a4"],
        ["a0e0 e0e8", "a0e0 e0e2c5c8", "a2a0 a0e0 e0b8"],
        ["c0e0e8a8a0c0 a4e4", "c0e0e4a4a0c0 c4e4e8a8a4c4"],
        ["a8e8e0a0a4e4", "a7a8e8e0a0a4e4", "b8e5e0a0a4e4"],
    ];

    /// <summary>A number that fits a box, or null if the box is too small.</summary>
    public Stamp? Draw(string number, int width, int height)
    {
        int rows = (int)Math.Round(height * random.Between(0.65, 1));
        int columns = Math.Min((width + 1 - number.Length) / number.Length, (int)(rows * random.Between(0.45, 0.75)));
        bool isRound = random.Happens(0.75);
        return columns < 3 || rows < 5
            ? null
            : number
                .Select(digit => Draw(random.Pick(Shapes[digit - '0']), columns, rows, isRound))
                .Aggregate((left, right) => left.Then(right, gap: 1));
    }

    private static Stamp Draw(string shape, int columns, int rows, bool isRound)
    {
        static int Scale(int steps, int of, int length) => ((steps * length) + (of / 2)) / of;

        var ink = new Ink(columns, rows);
        foreach (string stroke in shape.Split(' '))
        {
            (int X, int Y)[] points =
            [
                .. stroke.Chunk(2).Select(at => (Scale(at[0] - 'a', 4, columns - 1), Scale(at[1] - '0', 8, rows - 1))),
            ];
            foreach (((int X, int Y) from, (int X, int Y) to) in points.Zip(points.Skip(1)))
            {
                int steps = Math.Max(1, Math.Max(Math.Abs(to.X - from.X), Math.Abs(to.Y - from.Y)));
                for (int i = 0; i <= steps; i++)
                {
                    (double x, double y) = ((to.X - from.X) * i, (to.Y - from.Y) * i);
                    ink[from.X + (int)Math.Round(x / steps), from.Y + (int)Math.Round(y / steps)] = true;
                }
            }

            // A right angle inside a stroke becomes a curve by losing its dot.
            foreach (var (before, corner, after) in points.Zip(points.Skip(1), points.Skip(2)))
            {
                bool isSquare =
                    (before.X == corner.X && after.Y == corner.Y) || (before.Y == corner.Y && after.X == corner.X);
                ink[corner.X, corner.Y] &= !(isRound && isSquare);
            }
        }

        return Stamp.Of(ink, rows)!;
    }
}
