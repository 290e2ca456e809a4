namespace Pcg.Cli;

/// <summary>A mistake in the command line that the parser cannot see.</summary>
internal sealed class WrongCallException(string message) : Exception(message);
