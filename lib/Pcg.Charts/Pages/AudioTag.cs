namespace Pcg.Charts;

/// <summary>A player with the sound inside the page, without its offset and scaled to nearly full scale.</summary>
internal static class AudioTag
{
    /// <summary>Browsers refuse audio at the 2,000 Hz of most heart recordings.</summary>
    public const double LowestRateHz = 8000;

    public static SafeHtml Of(Signal signal)
    {
        var sound = signal.Resample(Math.Max(LowestRateHz, Math.Round(signal.RateHz)));
        double offset = Sums.Of(sound.Samples) / sound.Length;
        sound = new Signal(Array.ConvertAll(sound.ToArray(), sample => sample - offset), sound.RateHz);
        using var wav = new MemoryStream();
        AudioFile.Write(wav, signal.IsConstant ? 0 * sound : 0.95 / sound.Peak * sound);
        return SafeHtml.Of(
            $"""<audio controls aria-label="Sound of {signal.ToString()}" src="data:audio/wav;base64,{SafeHtml.Trusted(Convert.ToBase64String(wav.ToArray()))}"></audio>"""
        );
    }
}
