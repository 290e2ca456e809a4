namespace Pcg;

/// <summary>Whether there is a murmur, in the three classes of the PhysioNet Challenge 2022.</summary>
public enum MurmurPresence
{
    /// <summary>None is heard, and the sound is clear enough to say so.</summary>
    Absent,

    /// <summary>None is heard, but the sound is too poor to rule one out.</summary>
    Unknown,

    /// <summary>One is heard.</summary>
    Present,
}

/// <summary>Which pause of the beat holds a murmur.</summary>
public enum MurmurPhase
{
    /// <summary>Between S1 and S2.</summary>
    Systolic,

    /// <summary>Between S2 and the next S1.</summary>
    Diastolic,

    /// <summary>Both, as one continuous murmur or as two.</summary>
    Both,
}

/// <summary>How loud a murmur is, in the two classes of Elola et al. (2023).</summary>
public enum MurmurLoudness
{
    /// <summary>Levine's grade I or II.</summary>
    Soft,

    /// <summary>Grade III or more.</summary>
    Loud,
}
