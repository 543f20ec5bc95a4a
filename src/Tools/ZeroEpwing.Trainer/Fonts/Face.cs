using System.IO.Compression;
using System.Runtime.InteropServices;

namespace ZeroEpwing.Trainer;

/// <summary>A font file, read by FreeType. It stays open until the process ends, and is for one thread.</summary>
internal sealed unsafe partial class Face
{
    private const string FreeType = "libfreetype.so.6";

    // Where 64-bit FreeType has the fields of FT_FaceRec and of FT_GlyphSlotRec.
    private const int CharmapsOffset = 80;
    private const int SlotOffset = 152;
    private const int BitmapOffset = 152;
    private const int BitmapTopOffset = 196;
    private const int PointCountOffset = 202;
    private const int PointsOffset = 208;

    private const int LoadNoHinting = 0x2;
    private const int LoadNoBitmap = 0x8;
    private const int LoadAutohintedMono = 0x20020;
    private const int RenderGrey = 0;
    private const int RenderMono = 2;
    private const int PixelModeMono = 1;

    /// <summary>FreeType measures in 64ths of a pixel.</summary>
    private const double Pixel = 64;

    private static readonly nint Library = FT_Init_FreeType(out nint library) == 0 ? library : 0;

    private readonly nint _face;

    /// <param name="path">A TrueType, OpenType or gzipped PCF file.</param>
    /// <param name="index">The font's number in a collection.</param>
    public Face(string path, int index)
    {
        bool isBitmap = path.EndsWith(".gz", StringComparison.Ordinal);
        Require(isBitmap ? OpenUnpacked(path, out _face) : FT_New_Face(Library, path, index, out _face), path);
        if (isBitmap)
        {
            // FreeType chooses a character map by itself only if that is Unicode.
            Require(FT_Set_Charmap(_face, **(nint**)(_face + CharmapsOffset)) | FT_Select_Size(_face, 0), path);
        }
    }

    private nint Slot => *(nint*)(_face + SlotOffset);

    public bool Has(int code) => FT_Get_Char_Index(_face, code) != 0;

    /// <summary>A glyph of a bitmap font, or null if it is blank.</summary>
    public Stamp? ReadBitmap(int code) => FT_Load_Char(_face, code, 0) == 0 ? TakeBitmap(default) : null;

    /// <summary>A glyph of an outline font, or null if it comes out blank.</summary>
    public Stamp? Render(int code, Pen pen)
    {
        int flags = LoadNoBitmap | (pen.Raster == Raster.Hinted ? LoadAutohintedMono : LoadNoHinting);
        if (
            FT_Set_Char_Size(_face, (long)(pen.Width * Pixel), (long)(pen.Height * Pixel), 72, 72) != 0
            || FT_Load_Char(_face, code, flags) != 0
        )
        {
            return null;
        }

        var points = new Span<long>(*(long**)(Slot + PointsOffset), 2 * *(short*)(Slot + PointCountOffset));
        for (int i = 0; pen.Raster != Raster.Hinted && i < points.Length; i += 2)
        {
            (double x, double y) = pen.Bend(points[i] / Pixel, points[i + 1] / Pixel);
            (points[i], points[i + 1]) = ((long)(x * Pixel), (long)(y * Pixel));
        }

        int mode = pen.Raster is Raster.Hinted or Raster.Mono ? RenderMono : RenderGrey;
        return FT_Render_Glyph(Slot, mode) == 0 ? TakeBitmap(pen) : null;
    }

    /// <summary>FreeType can unpack by itself, but starts again for each glyph.</summary>
    private static int OpenUnpacked(string path, out nint face)
    {
        using var packed = new GZipStream(File.OpenRead(path), CompressionMode.Decompress);
        var content = new MemoryStream();
        packed.CopyTo(content);
        nint memory = Marshal.AllocHGlobal((int)content.Length);
        Marshal.Copy(content.GetBuffer(), 0, memory, (int)content.Length);
        return FT_New_Memory_Face(Library, memory, content.Length, 0, out face);
    }

    private static void Require(int error, string path)
    {
        if (error != 0)
        {
            throw new IOException($"FreeType cannot read {path}: error {error}.");
        }
    }

    [LibraryImport(FreeType)]
    private static partial int FT_Init_FreeType(out nint library);

    [LibraryImport(FreeType, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int FT_New_Face(nint library, string path, long index, out nint face);

    [LibraryImport(FreeType)]
    private static partial int FT_New_Memory_Face(nint library, nint content, long size, long index, out nint face);

    [LibraryImport(FreeType)]
    private static partial int FT_Set_Charmap(nint face, nint charmap);

    [LibraryImport(FreeType)]
    private static partial int FT_Select_Size(nint face, int index);

    [LibraryImport(FreeType)]
    private static partial int FT_Set_Char_Size(nint face, long width, long height, uint dpiAcross, uint dpiDown);

    [LibraryImport(FreeType)]
    private static partial uint FT_Get_Char_Index(nint face, long code);

    [LibraryImport(FreeType)]
    private static partial int FT_Load_Char(nint face, long code, int flags);

    [LibraryImport(FreeType)]
    private static partial int FT_Render_Glyph(nint slot, int mode);

    private Stamp? TakeBitmap(Pen pen)
    {
        Bitmap bitmap = *(Bitmap*)(Slot + BitmapOffset);
        Func<int, int, int> grey = bitmap.Grey;
        Func<int, int, bool> isInk = bitmap.PixelMode == PixelModeMono ? bitmap.IsSet : (x, y) => pen.IsInk(grey, x, y);
        return Stamp.Of(Ink.Draw(bitmap.Width, bitmap.Rows, isInk), *(int*)(Slot + BitmapTopOffset));
    }

    /// <summary>FT_Bitmap.</summary>
    private readonly record struct Bitmap(int Rows, int Width, int Pitch, nint Buffer, short Greys, byte PixelMode)
    {
        public bool IsSet(int x, int y) => ((((byte*)Buffer)[(y * Pitch) + (x / 8)] << (x % 8)) & 0x80) != 0;

        public int Grey(int x, int y) => (uint)x < Width && (uint)y < Rows ? ((byte*)Buffer)[(y * Pitch) + x] : 0;
    }
}
