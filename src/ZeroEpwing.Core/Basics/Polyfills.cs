#if !NET
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text;

namespace ZeroEpwing;

/// <summary>Members of .NET 8 that .NET Standard 2.0 lacks, under their own names.</summary>
internal static class Polyfills
{
    extension(ArgumentNullException)
    {
        public static void ThrowIfNull(
            [NotNull] object? argument,
            [CallerArgumentExpression(nameof(argument))] string? name = null
        ) => _ = argument ?? throw new ArgumentNullException(name);
    }

    extension(File)
    {
        public static void Move(string source, string destination, bool overwrite)
        {
            if (overwrite && File.Exists(destination))
            {
                File.Replace(source, destination, destinationBackupFileName: null);
            }
            else
            {
                File.Move(source, destination);
            }
        }
    }

    public static string GetString(this Encoding encoding, ReadOnlySpan<byte> bytes) =>
        encoding.GetString(bytes.ToArray());

    public static void Write(this Stream stream, ReadOnlySpan<byte> bytes) =>
        stream.Write(bytes.ToArray(), 0, bytes.Length);

    public static TValue? GetValueOrDefault<TKey, TValue>(
        this IReadOnlyDictionary<TKey, TValue> dictionary,
        TKey key
    ) => dictionary.TryGetValue(key, out TValue? value) ? value : default;
}
#endif
