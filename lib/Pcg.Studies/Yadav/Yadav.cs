using Pcg.Learning;

namespace Pcg.Studies;

/// <summary>What Yadav et al. leave open.</summary>
public sealed record YadavChoices
{
    /// <summary>
    /// The order of the autoregressive model, and the number of cepstral coefficients that are averaged.
    /// </summary>
    public int ModelOrder
    {
        get;
        init => field = Require.AtLeast(value, 1, nameof(ModelOrder));
    } = 16;

    /// <summary>The SVM's C, on standardised features.</summary>
    public double SvmCost
    {
        get;
        init => field = Require.Positive(value, nameof(SvmCost));
    } = 1;

    /// <summary>How many samples of the paper's size are drawn.</summary>
    public int Draws
    {
        get;
        init => field = Require.AtLeast(value, 1, nameof(Draws));
    } = 500;
}

/// <summary>
/// The steps of Yadav et al., "Automatic Classification of Normal and Abnormal PCG recording Heart Sound Recording
/// Using Fourier Transform".
/// </summary>
/// <example>
/// A simulated murmur spreads the spectrum, which raises the Fourier ratio.
/// <code>
/// var murmur = new Murmur(MurmurTiming.Systolic, MurmurShape.Plateau, EnergyRatio: 0.3);
/// var healthy = Yadav.Filter(new HeartSimulator().Run().Signal);
/// var diseased = Yadav.Filter(new HeartSimulator { Murmur = murmur }.Run().Signal);
/// Console.WriteLine(Spectrum.Of(diseased).MeanOverMax > Spectrum.Of(healthy).MeanOverMax); // Prints: True
/// </code>
/// </example>
public static class Yadav
{
    internal const string Name = "yadav";
    internal const double RateHz = 1000;

    private const double LowCutoffHz = 20;
    private const double HighCutoffHz = 450;

    /// <summary>The Fourier ratio and the cepstrum's mean, under the default choices.</summary>
    public static FeatureSet Features { get; } = FeaturesWith(new YadavChoices());

    /// <summary>The two features under other choices.</summary>
    public static FeatureSet FeaturesWith(YadavChoices choices) => new YadavFeatures(choices.ModelOrder);

    /// <summary>At 1,000 Hz, a Butterworth band-pass of 20 to 450 Hz and order 4, both ways.</summary>
    public static Signal Filter(Signal signal) =>
        signal.Resample(RateHz).BandPass(LowCutoffHz, HighCutoffHz, order: 4, zeroPhase: true);

    /// <summary>A linear SVM on standardised features.</summary>
    public static Learner Learner(YadavChoices? choices = null)
    {
        choices ??= new YadavChoices();
        return new LinearSvm(choices.SvmCost).After(FeatureStep.Standardise);
    }

    /// <summary>Runs the whole paper, by default on <see cref="StudyData.Find"/>.</summary>
    public static StudyResult Reproduce(
        StudyData? data = null,
        YadavChoices? choices = null,
        RunOptions? options = null
    ) => YadavStudy.Run(data ?? StudyData.Find(), choices ?? new(), options ?? new());
}
