using System.Security.Cryptography;
using System.Text;

namespace Pcg;

/// <summary>Whom a segmenter may have been trained on.</summary>
internal sealed class TrainingSubjects(Func<Recording, bool> includes)
{
    public const int Quarters = 4;
    public const int ShippedHeldOutQuarter = 0;

    /// <summary>
    /// The sample of CirCor that the network was trained and tested on, by each child's lower number.
    /// </summary>
    private const string CirCorSample = """
        2530 23625 29045 39456 44514 46065 49577 49627 49687 49691 50007 50018 50094 50129 50137 50238 50296 50297
        50352 50354 50665 50676 50734 50736 50758 50781 50782 55945 57700 64256 68423 68431 68444 81297 84690 84692
        84695 84702 84724 84746 84751 84753 84761 84796 84804 84805 84829 84837 84840 84854 84856 84864 84865 84878
        84945 84949 84970 85002 85024 85027 85031 85036 85037 85042 85057 85062 85079 85087 85113 85123 85145 85172
        85222 85235 85243 85245 85269 85279 85313 85317 85319 85327
        """;

    private static readonly HashSet<string> CirCorSubjects =
    [
        .. CirCorSample
            .Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
            .Select(id => $"{KnownSources.CirCor}-{id}"),
    ];

    public static TrainingSubjects OfShippedNetwork { get; } =
        new(recording =>
            (IsOfPhysioNet(recording) || CirCorSubjects.Contains(SubjectOf(recording)))
            && QuarterOf(recording) != ShippedHeldOutQuarter
        );

    public static TrainingSubjects OfShippedSpringer { get; } =
        new(recording => IsOfPhysioNet(recording) && recording.Source == "a");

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

    /// <summary>
    /// Its records are named by their source and a number, as a0001 is. Anyone may call a source "a".
    /// </summary>
    private static bool IsOfPhysioNet(Recording recording) =>
        recording.Source is ['a' or 'b' or 'c' or 'd' or 'e' or 'f']
        && Path.GetFileName(recording.Name) is [var letter, >= '0' and <= '9', _, _, _, ..]
        && letter == recording.Source[0];

    private static string SubjectOf(Recording recording) => recording.Subject ?? recording.Name;
}
