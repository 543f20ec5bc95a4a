using System.Runtime.InteropServices;

namespace ZeroEpwing.Cli;

/// <summary>
/// Turns Ctrl+C and its like into a cancellation while it exists, so that a half-written file is removed.
/// </summary>
internal sealed partial class Signals : IDisposable
{
    private const int BrokenPipe = 13;
    private const nint DefaultAction = 0;

    private readonly CancellationTokenSource _interruption = new();
    private readonly PosixSignalRegistration[] _registrations;

    public Signals() =>
        _registrations = Array.ConvertAll([PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP], signal =>
            PosixSignalRegistration.Create(signal, Interrupt)
        );

    public CancellationToken Interruption => _interruption.Token;

    /// <summary>
    /// The runtime ignores a closed pipe and would work on for nobody. This ends the process there, as it does any
    /// other tool.
    /// </summary>
    public static void EndOnClosedPipe()
    {
        if (!OperatingSystem.IsWindows())
        {
            SetAction(BrokenPipe, DefaultAction);
        }
    }

    public void Dispose()
    {
        Array.ForEach(_registrations, registration => registration.Dispose());
        _interruption.Dispose();
    }

    [LibraryImport("libc", EntryPoint = "signal")]
    private static partial nint SetAction(int signal, nint action);

    /// <summary>A second signal ends the process the usual way.</summary>
    private void Interrupt(PosixSignalContext context)
    {
        context.Cancel = !_interruption.IsCancellationRequested;
        _interruption.Cancel();
    }
}
