namespace Pcg;

/// <summary>
/// A <see cref="HinichTest"/> of each window of 64 frames, at 1,000 Hz and from 25 to 400 Hz. The statistics grow with
/// the length, so each column is the median over the windows.
/// </summary>
internal sealed class HinichFeatures(HinichOptions options)
    : OptionsSet<HinichOptions>("hinich", Measures.Select(measure => measure.Column(Sources.Hinich)), options)
{
    private const int FramesPerWindow = 64;

    private static readonly Measure<HinichTest>[] Measures =
    [
        new("gaussianity", "Log of the χ² statistic over its degrees of freedom: 0 if Gaussian", "", test =>
            Math.Log(test.Gaussianity.Statistic / (2 * test.PairCount))
        ),
        new("p", "The p value of Gaussianity", "", test => test.Gaussianity.PValue),
        new("linearity", "Log of the interquartile range over that of a linear process", "", test =>
            Math.Log(test.InterquartileRange / test.LinearInterquartileRange)
        ),
        new("highest", "Log of the highest statistic of any pair of frequencies", "", test => Math.Log(test.Highest)),
    ];

    protected internal override IEnumerable<double?> Compute(FeatureInput input)
    {
        var band = input.HeartBand;
        double windowSeconds = ((FramesPerWindow * Options.FrameLength) + Options.WhiteningOrder) / band.RateHz;
        var audible = Windows.Of(band, windowSeconds).Where(window => window.Rms > 0);
        HinichTest[] tests = [.. audible.Select(window => HinichTest.Of(window, Options))];
        return Measures.Select(measure => measure.MedianOver(tests));
    }

    protected override FeatureSet With(HinichOptions options) => new HinichFeatures(options);
}
