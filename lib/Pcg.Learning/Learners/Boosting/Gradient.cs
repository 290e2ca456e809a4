namespace Pcg.Learning;

/// <summary>The loss's first and second derivatives by the log-odds, summed over some rows.</summary>
/// <param name="G">The first.</param>
/// <param name="H">The second.</param>
internal readonly record struct Gradient(double G, double H)
{
    /// <summary>The best value for a leaf of these rows.</summary>
    public double Step => -G / (H + BoostingSettings.Lambda);

    /// <summary>G² / (H + λ): twice the fall in the loss from that step.</summary>
    public double Score => -G * Step;

    public static Gradient operator +(Gradient a, Gradient b) => new(a.G + b.G, a.H + b.H);

    public static Gradient operator -(Gradient a, Gradient b) => new(a.G - b.G, a.H - b.H);

    public static Gradient OfLogLoss(LabelledRow row, double logOdds)
    {
        double p = LogisticModel.Sigmoid(logOdds);
        return new Gradient(G: row.Weight * (p - row.Target), H: row.Weight * p * (1 - p));
    }
}
