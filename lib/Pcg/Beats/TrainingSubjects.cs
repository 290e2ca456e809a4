using System.Security.Cryptography;
using System.Text;

namespace Pcg;

/// <summary>Whom a segmenter may have been trained on.</summary>
internal sealed class TrainingSubjects(Func<Recording, bool> includes)
{
    public const int Quarters = 4;
    public const int ShippedHeldOutQuarter = 0;

    /// <summary>PhysioNet 2016's six sources, and CirCor.</summary>
    private static readonly string[] ShippedSources = ["a", "b", "c", "d", "e", "f", "circor"];

    public static TrainingSubjects OfShippedNetwork { get; } =
        new(recording => ShippedSources.Contains(recording.Source) && QuarterOf(recording) != ShippedHeldOutQuarter);

    public static TrainingSubjects OfShippedSpringer { get; } = new(recording => recording.Source == "a");

    /// <summary>For weights from a file, which may have seen anyone.</summary>
    public static TrainingSubjects Unknown { get; } = new(_ => true);

    public static TrainingSubjects Of(IEnumerable<Recording> recordings)
    {
        var subjects = recordings.Select(SubjectOf).ToHashSet();
        return new TrainingSubjects(recording => subjects.Contains(SubjectOf(recording)));
    }

    /// <summary>
    /// By a hash of the subject's key, so that it does not depend on which other records are present.
    /// </summary>
    public static int QuarterOf(Recording recording)
    {
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes(SubjectOf(recording)));
        return hash[0] % Quarters;
    }

    public bool Includes(Recording recording) => includes(recording);

    private static string SubjectOf(Recording recording) => recording.Subject ?? recording.Name;
}
