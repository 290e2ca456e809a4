using Pcg.Studies;
using static Pcg.Studies.SavvidouFeatures;

namespace Pcg.Tests;

/// <summary>Our values for each record beside those in the first paper's public repository.</summary>
internal static class SavvidouAgreement
{
    private static readonly Measure[] RoundOffInThePaper = [Measure.Minimum, Measure.LogSum];

    private static readonly Lazy<SavvidouMeasurements> Measured = new(() =>
        SavvidouMeasurements.Of(Savvidou.Records(Needs.PhysioNet()), new RunOptions())
    );

    public static SavvidouMeasurements Ours => Measured.Value;

    public static int Records => Ours.Features.Rows.Count;

    public static int[] StableColumns =>
        [.. Enumerable.Range(0, 72).Where(column => !RoundOffInThePaper.Contains(Measures[column % 9]))];

    /// <summary>The rows in which a stable feature differs by more than a millionth.</summary>
    public static int[] UnmatchedRows()
    {
        var (theirs, ours, stable) = (AuthorsResults.Features().Rows, Ours.Features.Rows, StableColumns);
        Assert.Equal(theirs.Select(row => (row.Record, row.Label)), ours.Select(row => (row.Record, row.Label)));
        return [.. Enumerable.Range(0, ours.Count).Where(row => stable.Any(column => Differs(row, column)))];

        bool Differs(int row, int column) =>
            Math.Abs((ours[row].Values[column] / theirs[row].Values[column]).Value - 1) > 1e-6;
    }

    public static int EqualPitches() => CountEqual("Cepstrum_Pitch", SavvidouMeasurements.Pitch);

    public static int EqualIntervals() => CountEqual("S1_S1_interval", SavvidouMeasurements.Interval);

    private static int CountEqual(string theirColumn, string ourColumn)
    {
        var table = AuthorsResults.Read("pitch.csv");
        var theirs = table.Rows.Select(row => row.Number(table.Column(theirColumn)));
        return theirs.Zip(Ours.Table.Column(ourColumn)).Count(pair => Math.Abs(pair.First - pair.Second.Value) < 1e-9);
    }
}
