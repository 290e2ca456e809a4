namespace Pcg.Studies;

/// <summary>The paper's experiment on many test sets, with the recordings scaled to one level or as recorded.</summary>
/// <param name="Name">Its name in tables.</param>
/// <param name="Draws">None if the data has too few records of a class.</param>
internal sealed record HerVariant(string Name, HerDraw[] Draws)
{
    private const int FewestOfAClass = 20;

    public static HerVariant Of(HerMeasurements measured, bool scaled, HerChoices choices, RunOptions options)
    {
        string name = scaled ? "scaled" : "as recorded";
        var features = measured.Features(scaled);
        if (Enum.GetValues<Label>().Min(features.CountOf) < FewestOfAClass)
            return new HerVariant(name, Draws: []);

        string stage = $"Networks, {name}";
        int[] numbers = [.. Enumerable.Range(0, choices.Draws)];
        string[] inputs = [stage, $"{choices}", features.Checksum()];
        return new HerVariant(name, options.Cached(inputs, () => options.Map(stage, numbers, Draw)));

        HerDraw Draw(int number) =>
            HerDraw.Of(features, choices, Seeds.Derive(options.Seed, number), withElbow: number == 0);
    }

    public Estimate OverDraws(Func<HerDraw, double?> measure) => Estimate.Over(Draws.Select(measure));
}
