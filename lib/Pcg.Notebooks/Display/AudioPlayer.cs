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
/// <example>
/// As the last value of a notebook's cell, the player shows itself. Elsewhere it has only its text.
/// <code>
/// var simulated = new HeartSimulator { DurationSeconds = 5 }.Run().Signal;
/// var player = simulated.Play();
/// Console.WriteLine(player); // Prints: Sound of 5 s at 2000 Hz
/// </code>
/// </example>
public static class Listening
{
    /// <summary>A player for the signal, scaled to be heard.</summary>
    public static AudioPlayer Play(this Signal signal) => new(signal);
}
