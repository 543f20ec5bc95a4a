using ZeroEpwing.Storage;
using ZeroEpwing.Structure;
using ZeroEpwing.Text;

namespace ZeroEpwing.Media;

/// <summary>A sound as a file: a header that the book leaves out, and then some of the book's bytes.</summary>
/// <param name="Extension">What its bytes say that it is.</param>
/// <param name="Header">What must stand before them.</param>
/// <param name="Stored">Where they are in the sound file.</param>
/// <param name="IsCutShort">Whether its own sizes claim more bytes than the book gives it.</param>
internal sealed record Sound(string Extension, byte[] Header, Extent Stored, bool IsCutShort = false)
{
    private const int ChunkHeaderSize = 8;
    private const int RiffHeaderSize = 12;
    private const int SharedFormatAt = 32;
    private const int SharedFormatSize = 28;
    private const int MidiTracksAt = 10;

    /// <summary>How far into a WAV its samples may start.</summary>
    private const int BytesInspected = 64 << 10;

    /// <exception cref="EpwingException">The sound is damaged or missing.</exception>
    public static Sound Locate(SubbookFiles files, MediaLink link)
    {
        Content file = files.Sounds;
        var stored = new Extent(link.Position, link.End);
        if (stored.Length is <= 0 or > int.MaxValue)
        {
            throw file.Damage("a sound has an impossible length", stored.Start);
        }

        ReadOnlySpan<byte> start = file.ReadBytes(stored.Start, (int)Math.Min(Pages.Size, stored.Length));
        if (start.StartsWith("MThd"u8))
        {
            return new Sound(".mid", [], stored, !HasAllTracks(file, stored));
        }

        if (Mp3.StartsAt(start))
        {
            return new Sound(".mp3", [], stored);
        }

        bool isRiff = start.Length >= RiffHeaderSize && start.StartsWith("RIFF"u8);
        return FromChunks(file, isRiff ? stored with { Start = stored.Start + RiffHeaderSize } : stored)
            ?? (
                isRiff || link.IsMidi || start.StartsWith("fmt "u8)
                    ? throw file.Damage("the header of a sound is damaged", stored.Start)
                    : FromSamples(file, files.Components[ComponentId.Sound], stored)
            );
    }

    /// <summary>A WAV file less its first 12 bytes: any chunks, of which fmt comes before data.</summary>
    private static Sound? FromChunks(Content file, Extent stored)
    {
        bool hasFormat = false;
        for (long at = 0; at + ChunkHeaderSize <= Math.Min(BytesInspected, stored.Length);)
        {
            ReadOnlySpan<byte> chunk = file.ReadBytes(stored.Start + at, ChunkHeaderSize);
            long size = chunk.LittleU32(4);
            at += ChunkHeaderSize;
            if (hasFormat && chunk.StartsWith("data"u8))
            {
                // The size is made to fit, so that the file is valid even if it lacks its end.
                Extent rest = stored with { Start = stored.Start + at };
                byte[] chunks = [.. file.ReadBytes(stored.Start, (int)at - 4), .. Size(Math.Min(size, rest.Length))];
                return Wave(chunks, rest, isCutShort: size > rest.Length);
            }

            if (chunk[..4].ToArray().Any(letter => letter is < 0x20 or > 0x7E))
            {
                break;
            }

            hasFormat |= chunk.StartsWith("fmt "u8);
            at += size + (size % 2);
        }

        return null;
    }

    /// <summary>Bare samples, whose format all such sounds of the subbook share.</summary>
    private static Sound FromSamples(Content file, Component? sounds, Extent stored)
    {
        ReadOnlySpan<byte> format =
            sounds is null ? [] : file.ReadBytes(sounds.Start + SharedFormatAt, SharedFormatSize);
        return format.StartsWith("fmt "u8) && format.EndsWith("data"u8)
            ? Wave([.. format, .. Size(stored.Length)], stored, isCutShort: false)
            : throw file.Damage("a sound has no format of its own, and the book has none to share", stored.Start);
    }

    private static Sound Wave(byte[] chunks, Extent rest, bool isCutShort) =>
        new(".wav", [.. "RIFF"u8, .. Size(4 + chunks.Length + rest.Length), .. "WAVE"u8, .. chunks], rest, isCutShort);

    /// <summary>A MIDI file is a header chunk that counts the tracks, and a chunk for each.</summary>
    private static bool HasAllTracks(Content file, Extent stored)
    {
        long position = stored.Start;
        int chunks =
            stored.Length < MidiTracksAt + 2 ? 1 : 1 + Fields.U16(file.ReadBytes(position + MidiTracksAt, 2), 0);
        for (; chunks > 0 && position + ChunkHeaderSize <= stored.End; chunks--)
        {
            position += ChunkHeaderSize + (long)Fields.U32(file.ReadBytes(position, ChunkHeaderSize), 4);
        }

        return chunks == 0 && position <= stored.End;
    }

    private static byte[] Size(long size) => [(byte)size, (byte)(size >> 8), (byte)(size >> 16), (byte)(size >> 24)];
}
