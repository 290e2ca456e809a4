namespace Pcg.Studies;

/// <summary>One number of a paper beside ours, in the paper's units: a row of <c>results.csv</c>.</summary>
public sealed record Finding
{
    internal const string SimulatedNote = "Simulated data.";

    internal Finding(string study, string table, string row, string column)
    {
        Study = study;
        Table = table;
        Row = row;
        Column = column;
    }

    /// <summary>The study's name.</summary>
    public string Study { get; }

    /// <summary>The paper's number for the table, or a word for what it has no table of.</summary>
    public string Table { get; }

    /// <summary>The row's name.</summary>
    public string Row { get; }

    /// <summary>The column's name.</summary>
    public string Column { get; private init; }

    /// <summary>The variant that it was put <see cref="Under"/>; null if none.</summary>
    public string? Variant { get; private init; }

    /// <summary>The paper's number; null for a figure of ours alone.</summary>
    public double? Published => Printed?.Value;

    /// <summary>Our number, or our mean over splits or draws; null if the data does not give one.</summary>
    public double? Reproduced { get; internal init; }

    /// <summary>The 2.5th percentile over splits or draws, if there were any.</summary>
    public double? Low { get; internal init; }

    /// <summary>The 97.5th percentile over splits or draws, if there were any.</summary>
    public double? High { get; internal init; }

    /// <summary>What a method with no skill would give; null if there is no such value.</summary>
    public double? NoSkill { get; internal init; }

    /// <summary>Null on simulated data, and for a figure of ours alone.</summary>
    public Verdict? Verdict { get; internal init; }

    /// <summary>The cause of a difference, or what else a reader should know; may be empty.</summary>
    public string Note { get; internal init; } = "";

    /// <summary>The paper's number with its digits; null for a figure of ours alone.</summary>
    public PrintedNumber? Printed { get; internal init; }

    /// <summary>
    /// As one of several runs of its table, such as from another pool: its column becomes "variant: column".
    /// </summary>
    public Finding Under(string variant) => InColumn($"{variant}: {Column}") with { Variant = variant };

    internal Finding InColumn(string column) => this with { Column = column };
}
