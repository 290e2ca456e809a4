namespace Pcg.Studies;

/// <summary>Gives the verdicts of one table. Every verdict comes from the rules here.</summary>
/// <param name="Study">The study's name.</param>
/// <param name="Table">The table's number or word.</param>
/// <param name="Simulated">Whether our numbers are from simulated data, which gets no verdict.</param>
/// <param name="Shortfall">What the data lacks for this table and how to get it; null if nothing.</param>
internal sealed record Judge(string Study, string Table, bool Simulated, string? Shortfall)
{
    /// <summary>A figure of ours alone.</summary>
    public Finding Ours(string row, string column, Estimate ours, string note = "") =>
        new(Study, Table, row, column)
        {
            Reproduced = ours.Value,
            Low = ours.Low,
            High = ours.High,
            Note = Simulated ? "Simulated data." : Shortfall ?? note,
        };

    /// <summary>A measured number. <paramref name="cause"/> and <paramref name="ifDiffers"/> count only if it differs.</summary>
    public Finding Number(
        string row,
        string column,
        PrintedNumber published,
        Estimate ours,
        KnownCause? cause = null,
        string ifDiffers = ""
    )
    {
        if (ours.Value is not { } value)
            return Ruled(row, column, published, ours, Verdict.NoData, "");
        if (published.IsReproducedBy(value))
            return Ruled(row, column, published, ours, Verdict.Reproduced, "");
        if (published.Value >= ours.Low && published.Value <= ours.High)
            return Ruled(row, column, published, ours, Verdict.Consistent, "");
        string gap =
            $"Ours is {Text.Rounded(Math.Abs(value - published.Value), 2)} {(value > published.Value ? "above" : "below")} the paper's. {ifDiffers}";
        return Ruled(row, column, published, ours, cause?.Verdict ?? Verdict.Differs, cause?.Note ?? gap.TrimEnd());
    }

    /// <summary>A number that the paper's other numbers rule out. It is a misprint whatever ours is, and the note judges the right one.</summary>
    public Finding Contradicted(
        string row,
        string column,
        PrintedNumber published,
        PrintedNumber implied,
        Estimate ours,
        string how
    ) =>
        Ruled(
            row,
            column,
            published,
            ours,
            Verdict.Misprint,
            $"{how} give {implied.Digits}. Verdict on that: {Number(row, column, implied, ours).Verdict?.Word()}."
        );

    /// <summary>A number that belongs to another row. It is a misprint even where it happens to lie close to ours.</summary>
    public Finding Misplaced(string row, string column, PrintedNumber published, Estimate ours, KnownCause cause) =>
        Ruled(row, column, published, ours, cause.Verdict, cause.Note);

    /// <summary>A count, which must be exact.</summary>
    public Finding Count(string row, string column, int published, int? ours, string ifDiffers = "") =>
        ours == published
            ? Ruled(row, column, Text.Number(published), (double?)ours, Verdict.Reproduced, "")
            : Ruled(row, column, Text.Number(published), (double?)ours, Verdict.Differs, ifDiffers);

    /// <summary>A statement about several cases. It is reproduced if each comes out as the paper says; the numbers count the cases that hold.</summary>
    public Finding Claim(
        string statement,
        IReadOnlyList<ClaimCase> cases,
        Func<ClaimCase[], KnownCause?>? explain = null
    )
    {
        ClaimCase[] against = [.. cases.Where(item => item.Ours != item.Published)];
        var cause = against.Length > 0 ? explain?.Invoke(against) : null;
        return Ruled(
            statement,
            $"cases of {cases.Count}",
            Text.Number(cases.Count(item => item.Published)),
            cases.Any(item => item.Ours is null)
                ? default(Estimate)
                : new Estimate(cases.Count(item => item.Ours == true)),
            against.Length == 0 ? Verdict.Reproduced : cause?.Verdict ?? Verdict.Differs,
            against.Length == 0
                ? ""
                : $"Ours comes out otherwise for {string.Join("; ", against.Select(item => item.Name))}. {cause?.Note}".TrimEnd()
        );
    }

    private Finding Ruled(
        string row,
        string column,
        PrintedNumber published,
        Estimate ours,
        Verdict verdict,
        string note
    ) =>
        Ours(row, column, ours, ours.Value is null ? "The records at hand give no value." : note) with
        {
            Printed = published,
            Verdict =
                Simulated ? null
                : Shortfall is not null || ours.Value is null ? Verdict.NoData
                : verdict,
        };
}

/// <summary>Whether a statement holds in one case, by the paper and by us; ours is null without data.</summary>
internal sealed record ClaimCase(string Name, bool? Ours, bool Published = true);
