namespace Pcg;

/// <summary>The feature sets that belong to no paper. All work at 2,000 Hz, and give energies in decibels.</summary>
public static class FeatureSets
{
    /// <summary>The mean and standard deviation of 13 mel-frequency cepstral coefficients. It needs no beats.</summary>
    public static FeatureSet Mfcc { get; } = new MfccFeatures();

    /// <summary>
    /// Each level's share of the energy in six levels of Daubechies' 4 wavelet, and their entropy. It needs no beats.
    /// </summary>
    public static FeatureSet Wavelet { get; } = new WaveletFeatures();

    /// <summary>
    /// The long-term spectrum in 28 bands, and how much each varies. It needs no beats, and hears the device above all.
    /// </summary>
    public static FeatureSet Spectrum { get; } = new LongTermFeatures();

    /// <summary>The lengths of the beat and its states, and how much they vary.</summary>
    public static FeatureSet Timing { get; } = new TimingFeatures();

    /// <summary>The energy of each state in 14 bands.</summary>
    public static FeatureSet Bands { get; } = new BandFeatures();

    /// <summary>
    /// One state's energy less another's in each band, which cancels the device's frequency response.
    /// </summary>
    public static FeatureSet Contrasts { get; } = new ContrastFeatures();

    /// <summary>
    /// Our set for a device not seen before: the beat's shape against its own diastole, and how alike the beats are.
    /// </summary>
    public static FeatureSet Portable { get; } = new PortableFeatures();

    /// <summary>
    /// What <see cref="MurmurDetector.Default"/> hears. It has learnt from the findings of most of CirCor's patients:
    /// see <see cref="FeatureSet.HasLearntFrom"/>.
    /// </summary>
    public static FeatureSet Murmur { get; } = new MurmurFeatures();

    /// <summary>All of the above.</summary>
    public static IReadOnlyList<FeatureSet> All { get; } =
    [Mfcc, Wavelet, Spectrum, Timing, Bands, Contrasts, Portable, Murmur];
}
