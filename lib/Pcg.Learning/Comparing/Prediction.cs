namespace Pcg.Learning;

/// <summary>What a classifier says of one recording.</summary>
/// <param name="Record">The recording's name.</param>
/// <param name="ProbabilityAbnormal">Null if the recording gave no feature at all.</param>
/// <param name="Predicted">Null for "unsure".</param>
/// <param name="Status"><c>ok</c>, or why it is unsure or lacks features.</param>
public sealed record Prediction(string Record, double? ProbabilityAbnormal, Label? Predicted, string Status)
{
    /// <summary><c>normal</c>, <c>abnormal</c> or <c>unsure</c>.</summary>
    public string Verdict => Predicted?.Word() ?? "unsure";
}
