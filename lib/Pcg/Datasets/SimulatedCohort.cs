namespace Pcg;

/// <summary>A data set of simulated hearts.</summary>
internal static class SimulatedCohort
{
    public const string Name = KnownSources.Simulated;
    public const string Note = "These recordings are simulated, and say nothing about real hearts.";

    /// <summary>Every third heart is diseased.</summary>
    private const int DiseasedEvery = 3;

    public static Dataset Create(int count, int seed, string note)
    {
        // Each heart depends on its own index alone, so a larger cohort starts with the smaller one.
        var members = Enumerable.Range(0, count).Select(index => Member(index, Seeds.Derive(seed, index)));
        return new Dataset(Name, members) { Notes = [note] };
    }

    /// <summary>Whether a name is a member's, so that a copied file stays marked as simulated.</summary>
    public static bool IsMember(string name) =>
        name.Split('-') is [Name, { Length: >= 4 } number] && number.All(char.IsAsciiDigit);

    private static Recording Member(int index, int seed)
    {
        string name = $"{Name}-{Text.Number(index + 1, "0000")}";
        bool isDiseased = index % DiseasedEvery == 0;
        var diseases = TextbookHearts.Diseases;
        string diagnosis = isDiseased ? diseases[index / DiseasedEvery % diseases.Count] : TextbookHearts.Normal;

        var random = Seeds.Stream(seed, Streams.HeartSettings);
        var heart = TextbookHearts.WithDisease(TextbookHearts.Healthy(random), diagnosis, random.NextDouble());
        return new Recording(name, () => (heart.Run(seed).Signal, []), _ => heart.Run(seed).Beats)
        {
            Source = Name,
            Subject = name,
            Label = isDiseased ? Label.Abnormal : Label.Normal,
            Diagnosis = diagnosis,
            IsNoisy = false,
        };
    }
}
