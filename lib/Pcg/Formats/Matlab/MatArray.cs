namespace Pcg;

/// <summary>A MATLAB array. Its elements are in MATLAB's order: down the first column, then the next.</summary>
public abstract class MatArray
{
    private protected MatArray(IReadOnlyList<int> dimensions) => Dimensions = dimensions;

    /// <summary>The size along each of two or more dimensions.</summary>
    public IReadOnlyList<int> Dimensions { get; }
}

/// <summary>A real numeric or logical array of any class.</summary>
public sealed class MatNumbers : MatArray
{
    internal MatNumbers(int[] dimensions, double[] values)
        : base(dimensions) => Values = values;

    /// <summary>The elements, converted to double.</summary>
    public IReadOnlyList<double> Values { get; }
}

/// <summary>A character array.</summary>
public sealed class MatText : MatArray
{
    internal MatText(int[] dimensions, string value)
        : base(dimensions) => Value = value;

    /// <summary>The characters.</summary>
    public string Value { get; }
}

/// <summary>A cell array.</summary>
public sealed class MatCells : MatArray
{
    internal MatCells(int[] dimensions, IReadOnlyList<MatArray> cells)
        : base(dimensions) => Cells = cells;

    /// <summary>The contents of the cells.</summary>
    public IReadOnlyList<MatArray> Cells { get; }
}

/// <summary>
/// A struct, object, sparse or complex array: named, so that the file's other variables can still be read.
/// </summary>
internal sealed class MatUnsupported(int[] dimensions) : MatArray(dimensions);
