namespace Pcg.Learning;

/// <summary>The folds that one protocol deals for one data set.</summary>
/// <param name="Protocol">What dealt them.</param>
/// <param name="Folds">The fold in which each record is tested.</param>
internal sealed record Partition(Protocol Protocol, IReadOnlyList<int> Folds)
{
    public IEnumerable<int> EachFold => Folds.Distinct().Order();

    public IEnumerable<T> Training<T>(IEnumerable<T> records, int fold) =>
        records.Where((_, index) => Folds[index] != fold);

    public IEnumerable<T> Test<T>(IEnumerable<T> records, int fold) =>
        records.Where((_, index) => Folds[index] == fold);
}
