namespace Pcg;

/// <summary>
/// Builds one sound of <see cref="NoiseSimulator"/> by adding events to a <see cref="SoundTrack"/>. Use each instance
/// for one sound.
/// </summary>
internal sealed class NoiseMix(double durationSeconds, double rateHz, Random random)
{
    private const double StepsToFullScale = 32768;
    private const double LastBitNoiseSteps = 0.4;

    /// <summary>Room noise is scaled to the sound, or to this if the sound is fainter.</summary>
    private const double LeastRms = 1e-6;

    private const int HumHarmonics = 8;

    /// <summary>Of the sounds of handling, the share that are knocks. The others are rubbing.</summary>
    private const double KnockChance = 0.6;

    // The limits of a tick's pitch: a share of the rate, which counts up to some rate only.
    private const double HighestTickShare = 0.4;
    private const double HighestTickRateHz = 4000;

    /// <summary>The echo of a step lasts this many times as long as its thud.</summary>
    private const double EchoLengths = 3;

    /// <summary>How far through S1 or S2 its knock starts.</summary>
    private const double KnockOnsetShare = 0.3;

    private readonly SoundTrack _track = new(durationSeconds, rateHz, random);

    /// <summary>Noise so faint that a 16-bit converter rounds it to its last bit.</summary>
    public Signal LastBit()
    {
        var samples = new double[_track.Length];
        for (int i = 0; i < samples.Length; i++)
            samples[i] = Math.Round(LastBitNoiseSteps * random.Gaussian()) / StepsToFullScale;
        return Signal.Own(samples, rateHz);
    }

    public Signal Hiss() => _track.ColouredNoise(_track.Length, cutoffHz: random.LogBetween(20, 3000));

    public Signal OverRoomNoise(Signal sound)
    {
        double hissRms = random.LogBetween(0.003, 0.3) * Math.Max(sound.Rms, LeastRms);
        return sound + (hissRms * Hiss());
    }

    public Signal Hum()
    {
        double mainsHz = random.OneIn(2) ? 50 : 60;
        double wobbleHz = random.LogBetween(0.2, 5);
        double wobbleDepth = random.Between(0, 0.5);
        var harmonics = new double[HumHarmonics];
        for (int k = 1; k <= HumHarmonics; k++)
            harmonics[k - 1] = random.NextDouble() / k;

        double Wobble(double u) => 1 + (wobbleDepth * Math.Sin(Math.Tau * wobbleHz * durationSeconds * u));
        _track.AddTone(start: 0, durationSeconds, _ => mainsHz, harmonics, Wobble);
        return _track.ToSignal();
    }

    public Signal Breathing()
    {
        double periodSeconds = random.LogBetween(0.4, 2.5);
        double cutoffHz = random.LogBetween(60, 1500);
        double start = -random.Between(0, periodSeconds);
        while (start < durationSeconds)
        {
            double seconds = periodSeconds * random.Between(0.6, 1.1);
            double loudness = random.LogBetween(0.3, 1);
            _track.AddRustle(start, seconds, cutoffHz, loudness);
            start += periodSeconds * random.Between(0.7, 1.4);
        }

        return _track.ToSignal();
    }

    public Signal Lungs()
    {
        SimulatedLungs.AddTo(_track, durationSeconds, random);
        return _track.ToSignal();
    }

    public Signal Machine()
    {
        double periodSeconds = random.LogBetween(0.15, 2);
        double swellSeconds = periodSeconds * random.Between(0.7, 1.6);
        double cutoffHz = random.LogBetween(40, 1500);
        for (double start = -random.Between(0, swellSeconds); start < durationSeconds; start += periodSeconds)
            _track.AddRustle(start, swellSeconds, cutoffHz, loudness: 1);
        return _track.ToSignal();
    }

    public Signal Steps()
    {
        double periodSeconds = random.LogBetween(0.4, 1.3);
        double thudSeconds = random.LogBetween(0.03, 0.15);
        double cutoffHz = random.LogBetween(40, 400);
        double echoLoudness = random.LogBetween(0.005, 0.15);
        double otherFootLoudness = random.LogBetween(0.3, 1);
        double jitter = random.Between(0, 0.05);
        double start = random.Between(0, 0.35);
        for (int step = 0; start < durationSeconds; step++)
        {
            double loudness = int.IsEvenInteger(step) ? 1 : otherFootLoudness;
            _track.AddRustle(start, thudSeconds, cutoffHz, loudness);
            _track.AddRustle(start, EchoLengths * thudSeconds, cutoffHz, echoLoudness * loudness);
            start += periodSeconds * (1 + (jitter * random.Between(-1, 1)));
        }

        return _track.ToSignal();
    }

    public Signal Speech()
    {
        SimulatedSpeech.AddTo(_track, durationSeconds, random);
        return _track.ToSignal();
    }

    public Signal Music()
    {
        SimulatedMusic.AddTo(_track, durationSeconds, random);
        return _track.ToSignal();
    }

    public Signal Handling()
    {
        double meanPauseSeconds = random.LogBetween(0.15, 1.5);
        double usualPitchHz = random.LogBetween(30, 200);
        double start = random.Between(0, 0.4);
        while (start < durationSeconds)
        {
            if (random.Chance(KnockChance))
            {
                double seconds = random.LogBetween(0.03, 0.25);
                double pitchHz = usualPitchHz * random.LogBetween(0.6, 1.6);
                _track.AddKnock(start, seconds, pitchHz, loudness: random.LogBetween(0.1, 1));
            }
            else
            {
                double seconds = random.LogBetween(0.05, 1);
                double cutoffHz = random.LogBetween(40, 1500);
                _track.AddRustle(start, seconds, cutoffHz, loudness: random.LogBetween(0.03, 0.5));
            }

            // Exponential pauses, as in a Poisson process.
            double pauseSeconds = -meanPauseSeconds * Math.Log(1 - random.NextDouble());
            start += pauseSeconds;
        }

        return _track.ToSignal();
    }

    public Signal Ticking()
    {
        double periodSeconds = random.LogBetween(0.45, 1.5);
        double tickSeconds = random.LogBetween(0.02, 0.25);
        double highestPitchHz = HighestTickShare * Math.Min(rateHz, HighestTickRateHz);
        double pitchHz = random.LogBetween(40, highestPitchHz);
        double jitter = random.Between(0, 0.08);
        double start = random.Between(0, 0.35);
        while (start < durationSeconds)
        {
            _track.AddKnock(start, tickSeconds, pitchHz, loudness: random.Between(0.9, 1));
            start += periodSeconds * (1 + (jitter * random.Between(-1, 1)));
        }

        return _track.ToSignal();
    }

    /// <summary>
    /// Not noise: knocks in a heart's rhythm, as a phone's microphone can hear one. They teach the segmenter to trust
    /// timing over timbre.
    /// </summary>
    public Signal KnocksAt(Segmentation beats)
    {
        double s1Hz = random.LogBetween(50, 250);
        double usualSeconds = random.LogBetween(0.04, 0.15);
        double s2Loudness = random.LogBetween(0.4, 2.5);
        double s2Hz = random.LogBetween(0.9, 1.4) * s1Hz;
        double loudnessSpread = random.Between(1.1, 1.8);
        foreach (var sound in beats.Spans.Where(span => span.State is HeartState.S1 or HeartState.S2))
        {
            bool isS1 = sound.State == HeartState.S1;
            double start = sound.StartSeconds + (KnockOnsetShare * sound.DurationSeconds);
            double seconds = usualSeconds * random.LogBetween(0.8, 1.2);
            double pitchHz = (isS1 ? s1Hz : s2Hz) * random.LogBetween(0.9, 1.1);
            double loudness = (isS1 ? 1 : s2Loudness) * random.LogBetween(1 / loudnessSpread, loudnessSpread);
            _track.AddKnock(start, seconds, pitchHz, loudness);
        }

        var knocks = _track.ToSignal();
        double hissRms = random.LogBetween(0.03, 0.5) * knocks.Rms;
        return knocks + (hissRms * Hiss());
    }
}
