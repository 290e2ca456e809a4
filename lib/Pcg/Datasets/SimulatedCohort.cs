namespace Pcg;

/// <summary>A data set of simulated hearts. Its diagnoses are textbook caricatures under PhysioNet's names.</summary>
internal static class SimulatedCohort
{
    public const string Name = "simulated";
    public const string Note = "These recordings are simulated, and say nothing about real hearts.";
    public const int DefaultCount = 240;

    private static readonly string[] Diseases = ["MVP", "Benign", "AD", "CAD", "MR", "AS", "MPC"];

    public static Dataset Create(int count, int seed, string note) =>
        new(Name, Enumerable.Range(0, count).Select(index => Member(index, Seeds.Derive(seed, index))))
        {
            Notes = [note],
        };

    /// <summary>Whether a name is a member's, so that a copied file stays marked as simulated.</summary>
    public static bool IsMember(string name) =>
        name.Split('-') is [Name, { Length: >= 4 } number] && number.All(char.IsAsciiDigit);

    /// <summary>A heart of any rate from 28 to 225 a minute, as likely diseased as not.</summary>
    public static HeartSimulator AnyHeart(Random random) =>
        WithDisease(
            Healthy(random),
            random.Next(2) == 0 ? "Normal" : Diseases[random.Next(Diseases.Length)],
            random.NextDouble()
        ) with
        {
            HeartRateBpm = Math.Exp(random.Between(Math.Log(28), Math.Log(225))),
            SignalToNoiseDb = random.Between(5, 50),
        };

    /// <summary>Every third heart is diseased. Each depends on its own index alone, so a larger cohort starts with the smaller one.</summary>
    private static Recording Member(int index, int seed)
    {
        string name = $"{Name}-{Text.Number(index + 1, "0000")}",
            diagnosis = index % 3 == 0 ? Diseases[index / 3 % Diseases.Length] : "Normal";
        var random = Seeds.Stream(seed, -1);
        var heart = WithDisease(Healthy(random), diagnosis, strength: random.NextDouble());
        return new Recording(name, () => (heart.Run(seed).Signal, []), _ => heart.Run(seed).Beats)
        {
            Source = Name,
            Subject = name,
            Label = diagnosis == "Normal" ? Label.Normal : Label.Abnormal,
            Diagnosis = diagnosis,
            IsNoisy = false,
        };
    }

    public static HeartSimulator Healthy(Random random) =>
        new()
        {
            DurationSeconds = Math.Round(random.Between(9, 16)),
            HeartRateBpm = random.Between(55, 100),
            HeartRateVariability = random.Between(0.005, 0.04),
            S1Hz = random.Between(35, 55),
            S2Hz = random.Between(50, 80),
            S2Amplitude = random.Between(0.35, 0.8),
            S2SplitSeconds = random.Between(0, 0.03),
            SignalToNoiseDb = random.Between(10, 30),
            Device = new DeviceResponse(random.Between(10, 25), random.Between(300, 800)),
            Peak = random.Between(0.2, 0.9),
        };

    private static HeartSimulator WithDisease(HeartSimulator heart, string diagnosis, double strength) =>
        diagnosis switch
        {
            "MVP" => heart with
            {
                ClickAmplitude = 0.2 + (0.4 * strength),
                Murmur = new(MurmurTiming.LateSystolic, MurmurShape.Crescendo, 0.02 + (0.15 * strength)),
            },
            "Benign" => heart with
            {
                Murmur = new(MurmurTiming.EarlySystolic, MurmurShape.Diamond, 0.01 + (0.08 * strength))
                {
                    LowHz = 60,
                    HighHz = 180,
                },
            },
            "AD" => heart with
            {
                Murmur = new(MurmurTiming.EarlyDiastolic, MurmurShape.Decrescendo, 0.05 + (0.25 * strength)),
            },
            "CAD" => heart with { S4Amplitude = 0.1 + (0.3 * strength), S1Hz = 0.8 * heart.S1Hz },
            "MR" => heart with
            {
                S3Amplitude = 0.3 * strength,
                Murmur = new(MurmurTiming.Systolic, MurmurShape.Plateau, 0.1 + (0.4 * strength)),
            },
            "AS" => heart with
            {
                S2Amplitude = 0.5 * heart.S2Amplitude,
                Murmur = new(MurmurTiming.Systolic, MurmurShape.Diamond, 0.2 + (0.5 * strength)),
            },
            "MPC" => heart with
            {
                S3Amplitude = 0.2 + (0.3 * strength),
                S2SplitSeconds = 0.06,
                HeartRateVariability = 0.1,
            },
            _ => heart,
        };
}
