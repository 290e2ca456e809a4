namespace Pcg;

/// <summary>
/// Huang's characteristic wave: the sinusoid that continues a signal past one end, so that envelopes do not swing
/// there.
/// </summary>
internal readonly record struct EndWave(int Period, double Crest, double Trough)
{
    /// <summary>How many of its crests, and of its troughs, become knots.</summary>
    public const int Knots = 3;

    public EndKnots Crests => new(Period, Crest);

    public EndKnots Troughs => new(Period, Trough);

    /// <summary>
    /// The wave with the swing and spacing of the two extrema nearest <paramref name="end"/> that passes through that
    /// sample.
    /// </summary>
    public static EndWave Through(ReadOnlySpan<double> h, int end, int maximum, int minimum)
    {
        int period = 2 * Math.Abs(maximum - minimum);
        double amplitude = Math.Abs(h[maximum] - h[minimum]) / 2;
        double level = h[end] - (amplitude * Math.Cos(Math.Tau * (end - maximum) / period));
        return new EndWave(period, level + amplitude, level - amplitude);
    }
}

/// <summary>The knots that continue one envelope past one end: all of one value, and a period apart.</summary>
internal readonly record struct EndKnots(int Period, double Value);
