using System.Text;

namespace ZeroEpwing.Cli;

/// <summary>
/// Standard output and error as streams that take UTF-8. A Windows console would read those bytes in its code page, so
/// it gets UTF-16 instead, which leaves the code page alone.
/// </summary>
internal static class StandardStreams
{
    public static Stream OpenOutput() => Open(Console.OpenStandardOutput, Console.IsOutputRedirected);

    public static void WriteLine(string text) => Write(OpenOutput(), text + Environment.NewLine);

    public static void WriteError(string text) =>
        Write(Open(Console.OpenStandardError, Console.IsErrorRedirected), text);

    private static void Write(Stream stream, string text)
    {
        using (stream)
        {
            stream.Write(Encoding.UTF8.GetBytes(text));
        }
    }

    private static Stream Open(Func<Stream> open, bool isRedirected)
    {
        if (isRedirected || !OperatingSystem.IsWindows())
        {
            return open();
        }

        // This makes a stream that is opened on the console write with WriteConsoleW.
        Console.OutputEncoding = Encoding.Unicode;
        return Encoding.CreateTranscodingStream(open(), Encoding.Unicode, Encoding.UTF8);
    }
}
