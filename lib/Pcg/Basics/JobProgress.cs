namespace Pcg;

/// <summary>How far one stage of a long job has come.</summary>
/// <param name="Stage">What is being done.</param>
/// <param name="Done">Steps finished.</param>
/// <param name="Total">Steps in all; null when that is not known.</param>
public readonly record struct JobProgress(string Stage, long Done, long? Total)
{
    /// <summary>Whether the steps are the bytes of a download.</summary>
    public bool IsInBytes { get; init; }
}
