namespace Pcg.Notebooks;

/// <summary>A sound that a notebook shows as a player. Heart sounds are deep: use headphones.</summary>
public sealed class AudioPlayer
{
    internal AudioPlayer(Signal signal) => Signal = signal;

    internal Signal Signal { get; }

    /// <inheritdoc/>
    public override string ToString() => $"Sound of {Signal}";
}

/// <summary>Listening in a notebook: <c>signal.Play()</c>.</summary>
public static class Listening
{
    /// <summary>A player for the signal, scaled to be heard.</summary>
    public static AudioPlayer Play(this Signal signal) => new(signal);
}
