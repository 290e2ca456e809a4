using System.Security.Cryptography;
using System.Text;

namespace Pcg.Tests;

public class OtherDatasetsTests
{
    private static readonly Dictionary<string, byte[]> CirCor = new()
    {
        ["training_data.csv"] = Encoding.ASCII.GetBytes(
            "Patient ID,Murmur,Systolic murmur grading,Outcome,Additional ID\n12,Present,II/VI,Normal,nan\n50,Unknown,nan,Abnormal,7.0\n7,Absent,nan,Normal,50\n"
        ),
        ["training_data/12_AV.wav"] = Wav.Of(Oracle.Input),
        ["training_data/12_AV.tsv"] = "0\t0.01\t0\n0.01\t0.05\t1\n"u8.ToArray(),
        ["training_data/50_MV_2.wav"] = Wav.Of(Oracle.Input),
        ["training_data/7_TV.wav"] = Wav.Of(Oracle.Input),
    };

    [Fact]
    public void CirCor_FetchedFromAMirror_GivesPatientsLocationsGradesAndBeats()
    {
        using var root = new Scratch();
        string sums = string.Concat(
            CirCor
                .Append(new("../escaped.txt", [1]))
                .Select(file => $"{Convert.ToHexStringLower(SHA256.HashData(file.Value))} {file.Key}\n")
        );
        using var server = new LoopbackServer(new(CirCor) { ["SHA256SUMS.txt"] = Encoding.ASCII.GetBytes(sums) });
        Command Fetch() =>
            Command
                .Run("data", "fetch", "circor2022", "--mirror", server.Address.AbsoluteUri, "--data", root.Folder)
                .Succeeded();
        Fetch();

        var data = Datasets.CirCor2022(root.Folder);
        Assert.Equal(
            [
                "12_AV circor-12 Abnormal AV 2 Normal",
                "50_MV_2 circor-7  MV  Abnormal",
                "7_TV circor-7 Normal TV 0 Normal",
            ],
            data.Select(item =>
                $"{item.Name} {item.Subject} {item.Label} {item.Location} {item.MurmurGrade} {item.Details["Outcome"]}"
            )
        );
        Assert.Equal([0.01], data["12_AV"].ReferenceBeats.OnsetsSeconds(HeartState.S1));

        root.Write("circor2022/training_data/12_AV.tsv", "changed");
        Assert.Contains(
            "12_AV.tsv: the file does not match",
            Command.Run("data", "verify", "--data", root.Folder).Errors
        );
        server.Requests.Clear();
        Fetch();
        Assert.Equal(["SHA256SUMS.txt", "training_data/12_AV.tsv"], server.Requests.Select(request => request.File));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task CirCor_ServerHasTheArchive_FetchesSinglyOnlyWhatIsWrongInIt(bool isReadable)
    {
        const string Changed = "training_data/7_TV.wav";
        var packed = new Dictionary<string, byte[]>(CirCor) { [Changed] = [1] };
        using var root = new Scratch();
        using var server = new LoopbackServer(Published.WithSums(CirCor, "1.0.3/"));
        server.Files["circor-heart-sound-1.0.3.zip"] = isReadable ? Published.Zip(packed, "any name/") : [1, 2, 3];

        var check = await KnownDataset.CirCor.FetchAsync(root.Folder, new Uri(server.Address, "1.0.3"));
        Assert.Equal((3, 0), (check.Data.Count, check.Problems.Count));
        Assert.Equal(1, server.RequestsFor($"1.0.3/{Changed}"));
        Assert.Equal(2 + (isReadable ? 1 : CirCor.Count), server.Requests.Count);
        Assert.Equal([root["circor2022"]], Directory.GetFileSystemEntries(root.Folder));
    }

    [Fact]
    public void Pascal_KagglesNames_GiveLabelsAndPatients()
    {
        using var root = new Scratch();
        foreach (
            string name in (string[])
                [
                    "a/artifact__2010",
                    "a/Aunlabelledtest__2011",
                    "b/murmur_noisymurmur_135_13064_B1",
                    "b/normal__135_13065_A",
                ]
        )
        {
            root.Write($"pascal/set_{name}.wav", "");
        }

        Assert.Equal(
            [
                "pascal-a Aunlabelledtest__2011   ",
                "pascal-a artifact__2010  True ",
                "pascal-b pascal-b-135 Abnormal True B",
                "pascal-b pascal-b-135 Normal False A",
            ],
            Datasets
                .Open("pascal", root.Folder)
                .Select(item => $"{item.Source} {item.Subject} {item.Label} {item.IsNoisy} {item.Location}")
        );
        Assert.Contains(
            "pcg data fetch circor2022",
            Assert.Throws<InputException>(() => Datasets.CirCor2022(root.Folder)).Message
        );
    }
}
