namespace Pcg;

/// <summary>The data was read, but a method has no answer for it: silence, no beats, one class only.</summary>
public sealed class AnalysisException : PcgException
{
    /// <summary>Creates the error from a message that names the broken condition.</summary>
    public AnalysisException(string message)
        : base(message) { }
}
