using System.Security.Cryptography;
using System.Text;

namespace Pcg;

/// <summary>Whom some weights may have been trained on.</summary>
internal sealed class TrainingSubjects(Func<Recording, bool> includes)
{
    public const int Quarters = 4;

    public static TrainingSubjects OfShippedSpringer { get; } =
        new(recording => IsOfPhysioNet(recording) && recording.Source == "a");

    /// <summary>For weights from a file that names nobody, which may have seen anyone.</summary>
    public static TrainingSubjects Unknown { get; } = new(_ => true);

    public static TrainingSubjects Of(IEnumerable<Recording> recordings) => Named(recordings.Select(KeyOf));

    /// <summary>
    /// A record of PhysioNet's that comes without its subject, as from a folder of WAV files, may be of any of them.
    /// </summary>
    public static TrainingSubjects Named(IEnumerable<string> keys)
    {
        var named = keys.ToHashSet();
        return new(recording => named.Contains(KeyOf(recording)) || IsUnnamedOfASeenSource(recording));

        bool IsUnnamedOfASeenSource(Recording recording) =>
            recording.Subject is null
            && IsOfPhysioNet(recording)
            && named.Any(key => key.StartsWith(recording.Source!, StringComparison.Ordinal));
    }

    public static string KeyOf(Recording recording) => recording.Subject ?? recording.Name;

    /// <summary>
    /// By a hash of the subject's key, so that it does not depend on which other records are present.
    /// </summary>
    public static int QuarterOf(Recording recording)
    {
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes(KeyOf(recording)));
        return hash[0] % Quarters;
    }

    public bool Includes(Recording recording) => includes(recording);

    /// <summary>
    /// Its records are named by their source and a number, as a0001 is. Anyone may call a source "a".
    /// </summary>
    private static bool IsOfPhysioNet(Recording recording) =>
        recording.Source is ['a' or 'b' or 'c' or 'd' or 'e' or 'f']
        && Path.GetFileName(recording.Name) is [var letter, >= '0' and <= '9', _, _, _, ..]
        && letter == recording.Source[0];
}
