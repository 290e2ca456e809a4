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

        int[] seeds = [.. Enumerable.Range(0, choices.Draws).Select(draw => Seeds.Derive(options.Seed, draw))];
        var draws = options.Map($"Networks, {name}", seeds, seed => HerDraw.Of(features, choices, seed));
        return new HerVariant(name, draws);
    }

    public Estimate OverDraws(Func<HerDraw, double?> measure) => Estimate.Over(Draws.Select(measure));
}
