namespace Pcg.Learning;

/// <summary>How a <see cref="Model"/> was made.</summary>
/// <param name="Learner">The learner's name.</param>
/// <param name="Seed">Its seed.</param>
/// <param name="Data">The data set's name.</param>
/// <param name="Normal">How many normal recordings it learnt from.</param>
/// <param name="Abnormal">How many abnormal ones.</param>
/// <param name="Simulated">Whether any were simulated.</param>
/// <param name="WorkbenchVersion">The release that trained it.</param>
public sealed record ModelOrigin(
    string Learner,
    int Seed,
    string Data,
    int Normal,
    int Abnormal,
    bool Simulated,
    string WorkbenchVersion
);
