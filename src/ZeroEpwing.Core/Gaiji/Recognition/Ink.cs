using System.Runtime.CompilerServices;

namespace ZeroEpwing.Gaiji.Recognition;

/// <summary>A picture that can be read and drawn a pixel at a time. Outside it there is no ink.</summary>
internal sealed class Ink(int width, int height)
{
    private readonly bool[] _pixels = new bool[width * height];

    public int Width { get; } = width;

    public int Height { get; } = height;

    public bool IsBlank => Array.IndexOf(_pixels, true) < 0;

    public bool IsSolid => Array.IndexOf(_pixels, false) < 0;

    /// <summary>Whether this is the cell of a wide gaiji. Narrow ones are at most two thirds as wide as high.</summary>
    public bool IsWide => Width >= Height;

    public bool this[int x, int y]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Contains(x, y) && _pixels[(y * Width) + x];
        set
        {
            if (Contains(x, y))
            {
                _pixels[(y * Width) + x] = value;
            }
        }
    }

    public static Ink From(MonoBitmap bitmap)
    {
        int stride = MonoBitmap.StrideOf(bitmap.Width);
        return Draw(
            bitmap.Width,
            bitmap.Height,
            (x, y) => (bitmap.Rows[(y * stride) + (x / 8)] << (x % 8) & 0x80) != 0
        );
    }

    [MethodImpl(Platform.Hot)]
    public static Ink Draw(int width, int height, Func<int, int, bool> isInk)
    {
        var ink = new Ink(width, height);
        for (int y = 0; y < height; y++)
        {
            for (int x = 0; x < width; x++)
            {
                ink._pixels[(y * width) + x] = isInk(x, y);
            }
        }

        return ink;
    }

    /// <summary>
    /// The 16-dot or 24-dot drawing that this is an enlargement of, dot for dot; otherwise itself. The model has learnt
    /// large glyphs with smooth curves, and an enlargement has steps.
    /// </summary>
    public Ink WithoutEnlargement()
    {
        for (int factor = Height / 16; factor > 1; factor--)
        {
            Ink stepped = Draw(Width, Height, (x, y) => this[x - (x % factor), y - (y % factor)]);
            if (stepped._pixels.AsSpan().SequenceEqual(_pixels))
            {
                return Draw(Width / factor, Height / factor, (x, y) => this[x * factor, y * factor]);
            }
        }

        return this;
    }

    /// <summary>The smallest box around the ink, of which there must be some.</summary>
    public Box FindBounds() => FindBounds(0, Height);

    /// <summary>
    /// The boxes around the body, which is the longest run of rows with ink, and around the marks above and below it.
    /// The box of a mark that is not there is empty.
    /// </summary>
    public (Box Body, Box Above, Box Below) FindParts()
    {
        (int start, int end) = (0, 0);
        for (int y = 0, run = 0; y < Height; y++)
        {
            run = Array.IndexOf(_pixels, true, y * Width, Width) >= 0 ? run + 1 : 0;
            (start, end) = run > 0 && run >= end - start ? (y + 1 - run, y + 1) : (start, end);
        }

        return (FindBounds(start, end), FindBounds(0, start), FindBounds(end, Height));
    }

    [MethodImpl(Platform.Hot)]
    private Box FindBounds(int startRow, int endRow)
    {
        (int left, int top, int right, int bottom) = (Width, Height, 0, 0);
        for (int y = startRow; y < endRow; y++)
        {
            for (int x = 0; x < Width; x++)
            {
                if (this[x, y])
                {
                    (left, top, right, bottom) = (Math.Min(left, x), Math.Min(top, y), Math.Max(right, x), y);
                }
            }
        }

        return top < Height ? new Box(left, top, right - left + 1, bottom - top + 1) : default;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Contains(int x, int y) => (uint)x < (uint)Width && (uint)y < (uint)Height;
}

/// <summary>A rectangle of pixels.</summary>
internal readonly record struct Box(int Left, int Top, int Width, int Height)
{
    public bool IsEmpty => Height == 0;
}
