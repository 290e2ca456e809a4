namespace Pcg.Cli;

/// <summary>What the tool returns to the shell.</summary>
internal static class ExitCode
{
    public const int Done = 0;
    public const int Failed = 1;
    public const int WrongCall = 2;

    /// <summary>128 + SIGINT, as shells report a Ctrl-C.</summary>
    public const int Interrupted = 130;
}
