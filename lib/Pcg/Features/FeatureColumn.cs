namespace Pcg;

/// <summary>What one column of a feature set holds. A text is empty where there is nothing to say.</summary>
/// <param name="Name">Its name. A set puts its own before it.</param>
/// <param name="Meaning">What it measures.</param>
/// <param name="Unit">Such as s, Hz or dB.</param>
/// <param name="Source">The paper that defines it.</param>
public sealed record FeatureColumn(string Name, string Meaning = "", string Unit = "", string Source = "");
