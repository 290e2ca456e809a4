namespace Pcg.Tests;

public class DatasetsTests
{
    [Fact]
    public void PhysioNet2016_SomeSources_GivesTheirDetailsAndSaysWhatIsMissing()
    {
        using var root = TinyPhysioNet.Root();
        var data = Datasets.PhysioNet2016(root.Folder);
        Assert.Equal(
            [
                "a0001 a a-C45 Abnormal MVP False",
                "a0002 a a-C45 Normal Normal False",
                "a0003 a a-C7 Normal Normal True",
                "e00002 e e-normal-12 Normal Normal False",
            ],
            data.Select(item =>
                $"{item.Name} {item.Source} {item.Subject} {item.Label} {item.Diagnosis} {item.IsNoisy}"
            )
        );
        Assert.Contains("training-b, training-c", Assert.Single(data.Notes));
        Assert.Null(Datasets.PhysioNet2016(root.Folder, includeWithdrawn: true)["e00001"].ReferenceBeats);
    }

    [Fact]
    public void ReferenceBeats_SciPysFile_CountFromOneAndSkipNoise() =>
        Assert.Equal(
            [
                new(HeartState.Diastole, 0, 0.1),
                new(HeartState.S1, 0.1, 0.22),
                new(HeartState.Systole, 0.22, 0.4),
                new(HeartState.S2, 0.4, 0.5),
                new(HeartState.S1, 0.8, 0.9),
            ],
            PhysioNetBeats.Read(Oracle.PathOf("compressed.mat"), durationSeconds: 0.9).Spans
        );

    [Fact]
    public void PhysioNet2016_Absent_SaysHowToGetItOrSimulates()
    {
        using var root = new Scratch();
        Assert.Contains(
            "pcg data fetch",
            Assert.Throws<InputException>(() => Datasets.PhysioNet2016(root.Folder)).Message
        );
        var standIn = Datasets.PhysioNet2016OrSimulated(root.Folder);
        Assert.True(standIn.IsSimulated);
        Assert.Contains("pcg data fetch", Assert.Single(standIn.Notes));
    }

    [Fact]
    public void Open_PartOfAKnownDataSet_KeepsItsLabels()
    {
        using var root = TinyPhysioNet.Root();
        Assert.Equal(4, Datasets.Open("physionet2016", root.Folder).Count);
        Assert.Equal(4, Datasets.Open(root["physionet2016/"]).Count);
        Assert.Equal(3, Datasets.Open(root["physionet2016/training-a"]).Count);
        Assert.Equal(Label.Abnormal, Assert.Single(Datasets.Open(root["physionet2016/training-a/a0001.wav"])).Label);
    }

    [Fact]
    public void Open_UntidyFolder_IgnoresJunkAndKeepsNamesakesApart()
    {
        using var folder = new Scratch();
        foreach (
            string name in (string[])
                ["one/x.wav", "two/x.WAV", "y.wav", "._y.wav", ".DS_Store", "notes.txt", "__MACOSX/z.wav"]
        )
        {
            folder.Write(name, "");
        }

        Assert.Equal(["one/x", "two/x", "y"], Datasets.Open(folder.Folder).Select(recording => recording.Name));
    }

    [Fact]
    public void Checksum_MovedOrChanged_FollowsTheContentsAlone()
    {
        using Scratch first = TinyPhysioNet.Root(),
            second = TinyPhysioNet.Root();
        string Checksum(Scratch root) => Datasets.PhysioNet2016(root.Folder).Checksum();
        Assert.Equal(Checksum(first), Checksum(second));
        second.Write($"physionet2016/{TinyPhysioNet.BeatsOf("a0002")}", TinyPhysioNet.Marks((1, "S1")));
        Assert.NotEqual(Checksum(first), Checksum(second));
    }
}
