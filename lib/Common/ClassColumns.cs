namespace Pcg;

/// <summary>The columns <c>p_&lt;class&gt;</c> at the end of a table of predictions.</summary>
/// <param name="classes">None for the label, whose table has <c>p_abnormal</c> alone.</param>
internal sealed class ClassColumns(IReadOnlyList<string> classes)
{
    /// <summary>Every such table has <c>p_abnormal</c> already.</summary>
    private readonly int[] _places = [.. Enumerable.Range(0, classes.Count).Where(k => classes[k] != "abnormal")];

    public IEnumerable<string> Names => _places.Select(k => $"p_{classes[k]}");

    /// <param name="probabilities">One for each class, or none.</param>
    public IEnumerable<double?> Cells(IReadOnlyList<double> probabilities) =>
        _places.Select(k => probabilities.Count > 0 ? probabilities[k] : (double?)null);
}
