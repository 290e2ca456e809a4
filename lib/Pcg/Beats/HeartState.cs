namespace Pcg;

/// <summary>The four parts of a heart cycle, numbered as in the CirCor data set.</summary>
public enum HeartState
{
    /// <summary>The first heart sound.</summary>
    S1 = 1,

    /// <summary>From the end of S1 to the start of S2.</summary>
    Systole = 2,

    /// <summary>The second heart sound.</summary>
    S2 = 3,

    /// <summary>From the end of S2 to the next S1.</summary>
    Diastole = 4,
}
