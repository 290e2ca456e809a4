using System.Reflection;
using System.Runtime.Loader;
using Deedle;
using Microsoft.DotNet.Interactive.Formatting;
using Pcg.Charts;
using Pcg.Learning;
using Pcg.Studies;

namespace Pcg.Notebooks;

/// <summary>Connects the workbench to a .NET Interactive kernel. The <c>setup.dib</c> beside a notebook calls it.</summary>
public static class Notebook
{
    // The kernels ship an older FSharp.Core than Deedle asks for. A notebook that loads our package has no setup.dib to mend that.
    static Notebook() =>
        AssemblyLoadContext.Default.Resolving += (context, wanted) =>
            wanted is { Name: "FSharp.Core", Version: not null }
                ? context.LoadFromAssemblyName(new AssemblyName(wanted.Name))
                : null;

    /// <summary>Registers the formatters. Display the result once: it puts the chart script on the page, so figures need no network.</summary>
    public static object Start()
    {
        foreach (
            var type in new[]
            {
                typeof(Signal),
                typeof(Recording),
                typeof(Segmentation),
                typeof(FeatureSet),
                typeof(Learner),
                typeof(Resampler),
                typeof(BoostingEngine),
                typeof(Segmenter),
                typeof(LabelledData),
                typeof(Model),
                typeof(Evaluation),
                typeof(Score),
                typeof(Feedback),
                typeof(Estimate),
                typeof(Study),
                typeof(PrintedNumber),
                typeof(Protocol),
                typeof(FeatureStep),
                typeof(KnownDataset),
            }
        )
        {
            Register(type, value => SafeHtml.Of($"{value.ToString()}"));
        }

        foreach (
            var type in new[]
            {
                typeof(Moments),
                typeof(TestResult),
                typeof(KurtosisTest),
                typeof(BispectralFeatures),
                typeof(HeartSimulator),
                typeof(SignalQuality),
                typeof(BeatSummary),
                typeof(SegmentationScore),
                typeof(FramedBispectralFeatures),
                typeof(Prediction),
            }
        )
        {
            Register(type, Views.Properties);
        }

        foreach (var type in new[] { typeof(Frame<,>), typeof(Series<,>) })
            Register(type, value => DeedleView(type, value));

        Register<Figure>(Draw);
        Register<Plotly.NET.GenericChart>(chart => Draw(Figure.From(chart)));
        Register<ModeDecomposition>(modes => Draw(modes.Plot()));
        Register<Bispectrum>(bispectrum => Draw(bispectrum.Plot()));
        Register<RealCepstrum>(cepstrum => Draw(cepstrum.Plot()));
        Register<Deconvolution>(parts => Draw(parts.Plot()));
        Register<TunedClassifier>(tuned => Draw(tuned.Plot()));
        Register<SimulatedHeart>(heart => Draw(heart.ToRecording().Plot()));
        Register<AudioPlayer>(player => Blocks.Audio(player.Signal));
        Register<HilbertSpectrum>(spectrum => Draw(spectrum.Plot()));
        Register<Bicoherence>(bicoherence => Draw(bicoherence.Plot()));
        Register<Spectrum>(spectrum => Draw(spectrum.Plot()));
        Register<Spectrogram>(spectrogram => Draw(spectrogram.Plot()));
        Register<HeartAnalysis>(analysis =>
            SafeHtml.Join(AnalysisPage.Summary(analysis, Model.Shipped.Predict(analysis)), Draw(analysis.Plot()))
        );
        Register<Comparison>(comparison =>
            SafeHtml.Join(
                Views.SimulatedNotice(comparison.Table.IsSimulated),
                Drawn(ComparisonPage.Leaderboard(comparison))
            )
        );
        Register<IEnumerable<ScreenedFeature>>(ComparisonPage.Screening);
        Register<Dataset>(Views.Of);
        Register<FeatureTable>(Views.Of);
        Register<ConfusionMatrix>(Views.Of);
        Register<StudyResult>(result =>
            SafeHtml.Join(Views.SimulatedNotice(result.IsSimulated), FindingTables.Summary(result))
        );
        Register<IEnumerable<Finding>>(FindingTables.ToHtml);
        Register<SafeHtml>(Drawn);
        Register<Greeting>(greeting =>
            SafeHtml.Of($"{HtmlPage.BlockStyles}{HtmlPage.InlineChartScript}<small>{greeting.ToString()}</small>")
        );
        return new Greeting();
    }

    // If the chart script has not run yet, it will find this figure when it does.
    private static SafeHtml Drawn(SafeHtml figures) => SafeHtml.Of($"{figures}<script>window.pcgDraw?.();</script>");

    private static SafeHtml Draw(Figure figure) => Drawn(figure.ToHtml());

    private static SafeHtml DeedleView(Type definition, object value)
    {
        static bool Is(Type type, Type definition) =>
            type.IsGenericType && type.GetGenericTypeDefinition() == definition;

        var type = value.GetType();
        while (!Is(type, definition))
            type = type.BaseType!;
        var view = typeof(Views)
            .GetMethods(BindingFlags.Public | BindingFlags.Static)
            .Single(method => Is(method.GetParameters()[0].ParameterType, definition));
        return (SafeHtml)view.MakeGenericMethod(type.GetGenericArguments()).Invoke(null, [value])!;
    }

    private static void Register<T>(Func<T, SafeHtml> view) => Register(typeof(T), value => view((T)value));

    private static void Register(Type type, Func<object, SafeHtml> view) =>
        Formatter.Register(
            type,
            (value, writer) => writer.Write(SafeHtml.Of($"""<div class="pcg">{view(value)}</div>""").Markup),
            HtmlFormatter.MimeType
        );

    private sealed class Greeting
    {
        public override string ToString() => $"PCG Workbench {Workbench.Version} is loaded.";
    }
}
