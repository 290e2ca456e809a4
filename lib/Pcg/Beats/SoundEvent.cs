namespace Pcg;

/// <summary>The sounds of a heart.</summary>
public enum SoundKind
{
    /// <summary>The first heart sound.</summary>
    S1,

    /// <summary>The aortic part of the second heart sound.</summary>
    A2,

    /// <summary>The pulmonary part of the second heart sound.</summary>
    P2,

    /// <summary>The third heart sound, early in diastole.</summary>
    S3,

    /// <summary>The fourth heart sound, just before S1.</summary>
    S4,

    /// <summary>A click in mid-systole.</summary>
    Click,

    /// <summary>A murmur.</summary>
    Murmur,
}

/// <summary>One sound and its time: as simulated, or as found.</summary>
public readonly record struct SoundEvent(SoundKind Kind, double StartSeconds, double EndSeconds);
