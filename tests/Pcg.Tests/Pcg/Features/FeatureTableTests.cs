using System.Globalization;
using System.Text;

namespace Pcg.Tests;

public class FeatureTableTests
{
    /// <summary>Format version 1, as users have stored it. Never change this text.</summary>
    private const string Version1 =
        "record,source,subject,label,status,level_peak,level_first\n'=1+1,a,\"x,y\",abnormal,ok,0.5,-1E-07\n'-é,,,,too loud,2,\n";

    private const string Version1Meta =
        """{"format":"pcg-feature-table","format_version":1,"workbench_version":"0.1.0","simulated":false,"options":{"sets":["level"],"beats":"reference"}}""";

    private static readonly Dataset Data = new(
        "test",
        [
            new Recording("=1+1", new Signal([-1e-7, 0.5], 10))
            {
                Source = "a",
                Subject = "x,y",
                Label = Label.Abnormal,
            },
            new Recording("-é", new Signal([2], 10)),
        ]
    );

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    public void WriteCsv_AnyCulture_GivesTheSameBytes(string culture)
    {
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        Assert.Equal(Version1, Csv(new Level().Extract(Data)));
    }

    [Fact]
    public void Read_Version1_OpensWhole()
    {
        using var scratch = new Scratch();
        scratch.Write("t.csv.meta.json", Version1Meta);
        var table = FeatureTable.Read(scratch.Write("t.csv", Version1));
        Assert.Equal(["=1+1", "-é"], table.Rows.Select(row => row.Record));
        Assert.Equal([-1e-7, null], table.Column("level_first"));
        Assert.Equal(["level"], table.Options.Sets);
        Assert.Equal(Version1, Csv(table));
    }

    [Theory]
    [InlineData("utf-16")]
    [InlineData("latin1")]
    public void Read_AsAGermanSpreadsheetSavesIt_GivesTheSameTable(string encoding)
    {
        using var scratch = new Scratch();
        string text =
            "My table\r\nrecord;source;subject;label;status;level_peak;level_first\r\n'=1+1;a;x,y;ABNORMAL ;ok;0,5;-1E-07\r\n;;;;;;\r\n'-é;;;;too loud;2;\r\n";
        var code = Encoding.GetEncoding(encoding);
        Assert.Equal(
            Version1,
            Csv(FeatureTable.Read(scratch.Write("t.csv", [.. code.Preamble, .. code.GetBytes(text)])))
        );
    }

    [Theory]
    [InlineData("t.csv")]
    [InlineData("t.parquet")]
    public void Write_ThenRead_KeepsTextAndGapsExactly(string name)
    {
        using var scratch = new Scratch();
        new Level().Extract(Data).Write(scratch[name]);
        Assert.Equal(Version1, Csv(FeatureTable.Read(scratch[name])));
        Assert.Equal(name == "t.csv", File.ReadAllBytes(scratch[name]).AsSpan().StartsWith("\ufeff"u8));
    }

    [Fact]
    public void Read_Version1AsParquet_OpensWhole() =>
        Assert.Equal(Version1, Csv(FeatureTable.Read(Oracle.PathOf("Stored/table-1.parquet"))));

    [Fact]
    public void Read_MixedDecimalMarks_IsRefusedAsAmbiguous()
    {
        using var scratch = new Scratch();
        Assert.Contains(
            "\"1,234\"",
            Assert
                .Throws<InputException>(() =>
                    FeatureTable.Read(scratch.Write("t.csv", "record\tx\na\t0.5\nb\t1,234\n"))
                )
                .Reason
        );
    }

    [Fact]
    public void Read_NewerFormatOrCutOff_IsRefused()
    {
        using var scratch = new Scratch();
        Assert.Contains(
            "line 3",
            Assert.Throws<InputException>(() => FeatureTable.Read(scratch.Write("t.csv", Version1[..^6]))).Reason
        );
        scratch.Write("t.csv.meta.json", Version1Meta.Replace(":1,", ":99,", StringComparison.Ordinal));
        Assert.Contains(
            "version 99",
            Assert.Throws<InputException>(() => FeatureTable.Read(scratch.Write("t.csv", Version1))).Reason
        );
    }

    [Fact]
    public void WriteCsv_SecondFileCannotBeWritten_LeavesTheEarlierTable()
    {
        using var scratch = new Scratch();
        scratch.Write("t.csv", "earlier");
        Directory.CreateDirectory(scratch["t.csv.meta.json"]);
        Assert.Throws<PcgException>(() => new Level().Extract(Data).Write(scratch["t.csv"]));
        Assert.Equal("earlier", File.ReadAllText(Assert.Single(Directory.GetFiles(scratch.Folder))));
    }

    [Fact]
    public void Extract_NaN_IsNotPassedOffAsANumber()
    {
        var row = new Level(double.NaN).Extract(Data).Rows[0];
        Assert.Equal(("level_peak is not finite", null), (row.Status, row.Values[0]));
    }

    [Fact]
    public void Extract_Cancelled_Stops() =>
        Assert.ThrowsAny<OperationCanceledException>(() =>
            new Level().Extract(Data, options: new RunOptions { Cancellation = new CancellationToken(canceled: true) })
        );

    private static string Csv(FeatureTable table)
    {
        using var text = new StringWriter();
        table.WriteCsv(text);
        return text.ToString();
    }

    private sealed class Level(double gain = 1) : FeatureSet("level", ["peak", "first"])
    {
        protected internal override IEnumerable<double?> Compute(FeatureInput input)
        {
            yield return gain * input.Signal.Peak;
            yield return input.Signal.Peak <= 1 ? input.Signal[0] : throw new AnalysisException("too loud");
        }
    }
}
