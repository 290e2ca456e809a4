// Retrains the shipped segmenters and the quality score from PhysioNet 2016 and CirCor, in about ten minutes on two cores:
//   dotnet run -c Release data-scripts/train-segmenters.cs -- lib/Pcg/Weights
// A second argument from 1 to 3 holds out another quarter of the subjects, to check the figures. Do not ship those weights.
#:project ../lib/Pcg.Learning
#:property PublishAot=false
#:property AssemblyName=Pcg.Scripts

using System.Globalization;
using System.Text.Json;
using Pcg;
using Pcg.Learning;

const int Steps = 24_000;
if (args is not ([_] or [_, "1" or "2" or "3"]))
{
    Console.Error.WriteLine("usage: train-segmenters.cs FOLDER [1|2|3]");
    return 2;
}

var options = new RunOptions();
int fold = args is [_, var number] ? int.Parse(number, CultureInfo.InvariantCulture) : NeuralSegmenter.ShippedFold;
var physioNet = Datasets.PhysioNet2016();
Recording[] annotated =
[
    .. physioNet.Where(recording => recording.IsNoisy == false).Concat(Datasets.CirCor2022()).Where(HasBeats),
];

byte[] weights = NeuralSegmenter.ToBytes(
    NetworkTraining.Run([.. annotated.Where(recording => NeuralSegmenter.FoldOf(recording) != fold)], Steps, options)
);
var segmenter = new NeuralSegmenter(NeuralSegmenter.FromBytes(weights), fold);
var quality = QualityTraining.Run(physioNet.Where(segmenter.IsTrainingRecord), segmenter, options);
var springer = SpringerSegmenter.Train(physioNet.Where(recording => recording is { Source: "a", IsNoisy: false }));

using var files = new OutputFiles();
files.Add(Path.Combine(args[0], "segmenter.f16"), stream => stream.Write(weights));
files.AddText(Path.Combine(args[0], "quality.json"), writer =>
    writer.WriteLine(JsonSerializer.Serialize(quality.Weights))
);
files.AddText(Path.Combine(args[0], "springer.json"), writer =>
    writer.WriteLine(JsonSerializer.Serialize(springer.Weights))
);
files.Commit();

foreach (
    var set in annotated
        .Where(recording => !segmenter.IsTrainingRecord(recording))
        .GroupBy(recording => recording.Source == CirCorReader.Source ? "CirCor" : "PhysioNet")
)
    Console.WriteLine(
        $"{set.Key}, held out: {SegmentationScore.Pooled(set.Select(recording => SegmentationScore.Of(recording, segmenter.Segment(recording.Signal))))}"
    );
return 0;

static bool HasBeats(Recording recording)
{
    try
    {
        return recording.ReferenceBeats?.Spans.Count > 0;
    }
    catch (InputException error)
    {
        Console.Error.WriteLine($"left out: {error.Message}");
        return false;
    }
}
