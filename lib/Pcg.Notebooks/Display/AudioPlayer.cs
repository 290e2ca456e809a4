using Pcg.Charts;

namespace Pcg.Notebooks;

/// <summary>A sound that a notebook shows as a player. Heart sounds are deep: use headphones.</summary>
public sealed class AudioPlayer
{
    /// <summary>Browsers refuse audio at the 2,000 Hz of most heart recordings.</summary>
    private const double LowestRateHz = 8000;

    private readonly Signal _signal;

    internal AudioPlayer(Signal signal) => _signal = signal;

    /// <summary>The sound is inside the page, without its offset and scaled to nearly full scale.</summary>
    internal Html Html
    {
        get
        {
            var sound = _signal.Resample(Math.Max(LowestRateHz, Math.Round(_signal.RateHz)));
            double offset = Moments.Of(sound.Samples).Mean;
            sound = new Signal(sound.ToArray().Select(sample => sample - offset), sound.RateHz);
            using var wav = new MemoryStream();
            WavWriter.Write(wav, sound.Peak > 0 ? 0.95 / sound.Peak * sound : sound);
            return Html.Of($"""<audio controls aria-label="{ToString()}" src="data:audio/wav;base64,{Convert.ToBase64String(wav.ToArray())}"></audio>""");
        }
    }

    /// <inheritdoc/>
    public override string ToString() => $"Sound of {_signal}";
}

/// <summary>Listening in a notebook: <c>signal.Play()</c>.</summary>
public static class Listening
{
    /// <summary>A player for the signal, scaled to be heard.</summary>
    public static AudioPlayer Play(this Signal signal) => new(signal);
}
