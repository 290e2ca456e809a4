using System.Reflection;
using System.Runtime.Loader;
using Deedle;
using Microsoft.DotNet.Interactive.Formatting;
using Pcg.Charts;
using Pcg.Learning;
using Pcg.Studies;

namespace Pcg.Notebooks;

/// <summary>
/// Connects the workbench to a .NET Interactive kernel. The <c>setup.dib</c> beside a notebook calls it.
/// </summary>
public static class Notebook
{
    static Notebook() => AssemblyLoadContext.Default.Resolving += KernelsFSharpCore;

    /// <summary>
    /// Registers the formatters. Display the result once: it puts the chart script on the page, so figures need no
    /// network.
    /// </summary>
    public static object Start()
    {
        RegisterTexts();
        RegisterPropertyTables();
        RegisterFigures();
        RegisterViews();
        return new Greeting();
    }

    private static void RegisterTexts()
    {
        ShowText<Signal>();
        ShowText<Recording>();
        ShowText<Segmentation>();
        ShowText<FeatureSet>();
        ShowText<Learner>();
        ShowText<Resampler>();
        ShowText<BoostingEngine>();
        ShowText<Segmenter>();
        ShowText<LabelledData>();
        ShowText<Model>();
        ShowText<Evaluation>();
        ShowText<Score>();
        ShowText<Feedback>();
        ShowText<Estimate>();
        ShowText<Study>();
        ShowText<Conclusion>();
        ShowText<PrintedNumber>();
        ShowText<Protocol>();
        ShowText<Target>();
        ShowText<Question>();
        ShowText<FeatureStep>();
        ShowText<KnownDataset>();
    }

    private static void RegisterPropertyTables()
    {
        ShowProperties<Moments>();
        ShowProperties<TestResult>();
        ShowProperties<KurtosisTest>();
        ShowProperties<BispectralFeatures>();
        ShowProperties<HeartSimulator>();
        ShowProperties<SignalQuality>();
        ShowProperties<BeatSummary>();
        ShowProperties<SegmentationScore>();
        ShowProperties<FramedBispectralFeatures>();
        ShowProperties<Prediction>();
    }

    private static void RegisterFigures()
    {
        ShowFigure<Figure>(figure => figure);
        ShowFigure<Plotly.NET.GenericChart>(Figure.From);
        ShowFigure<ModeDecomposition>(modes => modes.Plot());
        ShowFigure<Bispectrum>(bispectrum => bispectrum.Plot());
        ShowFigure<RealCepstrum>(cepstrum => cepstrum.Plot());
        ShowFigure<Deconvolution>(parts => parts.Plot());
        ShowFigure<TunedClassifier>(tuned => tuned.Plot());
        ShowFigure<SimulatedHeart>(heart => heart.ToRecording().Plot());
        ShowFigure<HilbertSpectrum>(spectrum => spectrum.Plot());
        ShowFigure<Bicoherence>(bicoherence => bicoherence.Plot());
        ShowFigure<Spectrum>(spectrum => spectrum.Plot());
        ShowFigure<Spectrogram>(spectrogram => spectrogram.Plot());
    }

    private static void RegisterViews()
    {
        Show(typeof(Frame<,>), DeedleViews.OfAnyFrame);
        Show(typeof(Series<,>), DeedleViews.OfAnySeries);
        Show<AudioPlayer>(player => Blocks.Audio(player.Signal));
        Show<HeartAnalysis>(Views.Of);
        Show<Comparison>(Views.Of);
        Show<Audit>(Views.Of);
        Show<ConfusionTable>(ComparisonPage.Confusion);
        Show<IEnumerable<ScreenedFeature>>(ComparisonPage.Screening);
        Show<Dataset>(Views.Of);
        Show<FeatureTable>(Views.Of);
        Show<ConfusionMatrix>(Views.Of);
        Show<StudyResult>(Views.Of);
        Show<IEnumerable<Finding>>(FindingTables.ToHtml);
        Show<SafeHtml>(Views.WithFiguresDrawn);
        Show<Greeting>(greeting => greeting.ToHtml());
    }

    private static void ShowText<T>() => Show(typeof(T), value => SafeHtml.Of($"{value.ToString()}"));

    private static void ShowProperties<T>() => Show(typeof(T), Views.Properties);

    private static void ShowFigure<T>(Func<T, Figure> plot) => Show<T>(value => Views.Of(plot(value)));

    private static void Show<T>(Func<T, SafeHtml> view) => Show(typeof(T), value => view((T)value));

    private static void Show(Type type, Func<object, SafeHtml> view)
    {
        void Write(object value, TextWriter writer)
        {
            var html = SafeHtml.Of($"""<div class="pcg">{view(value)}</div>""");
            writer.Write(html.Markup);
        }

        Formatter.Register(type, Write, HtmlFormatter.MimeType);
    }

    /// <summary>
    /// The kernels ship an older FSharp.Core than Deedle and Plotly.NET ask for, so those get the kernel's copy. This
    /// is done here and not in <c>setup.dib</c>, since a notebook that loads our package has none.
    /// </summary>
    private static Assembly? KernelsFSharpCore(AssemblyLoadContext context, AssemblyName wanted)
    {
        // The request below names no version, so it cannot come back here for ever.
        if (wanted.Name != "FSharp.Core" || wanted.Version is null)
            return null;
        return context.LoadFromAssemblyName(new AssemblyName(wanted.Name));
    }

    private sealed class Greeting
    {
        public SafeHtml ToHtml() =>
            SafeHtml.Of($"{HtmlPage.BlockStyles}{HtmlPage.InlineChartScript}<small>{ToString()}</small>");

        public override string ToString() => $"PCG Workbench {Workbench.Version} is loaded.";
    }
}
