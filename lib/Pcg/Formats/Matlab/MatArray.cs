namespace Pcg;

/// <summary>A MATLAB array. Its elements are in MATLAB's order: down the first column, then the next.</summary>
public abstract class MatArray
{
    private protected MatArray(IReadOnlyList<int> dimensions) => Dimensions = dimensions;

    /// <summary>The size along each of two or more dimensions.</summary>
    public IReadOnlyList<int> Dimensions { get; }

    /// <summary>The rows of a character array, or the texts in a cell array; else none.</summary>
    internal virtual IEnumerable<string> Texts() => [];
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

    internal override IEnumerable<string> Texts()
    {
        int rows = Math.Min(Dimensions[0], Math.Min(Value.Length, Limits.Signals + 1));
        return Enumerable
            .Range(0, rows)
            .Select(row => string.Concat(Value.Where((_, i) => i % rows == row)).Trim(' ', '\0'));
    }
}

/// <summary>A cell array.</summary>
public sealed class MatCells : MatArray
{
    internal MatCells(int[] dimensions, IReadOnlyList<MatArray> cells)
        : base(dimensions) => Cells = cells;

    /// <summary>The contents of the cells.</summary>
    public IReadOnlyList<MatArray> Cells { get; }

    internal override IEnumerable<string> Texts() => Cells.OfType<MatText>().Select(text => text.Value);
}

/// <summary>A struct, or an array of them.</summary>
public sealed class MatStruct : MatArray
{
    internal MatStruct(int[] dimensions, IReadOnlyList<IReadOnlyDictionary<string, MatArray>> elements)
        : base(dimensions) => Elements = elements;

    /// <summary>The fields of each struct, by their names.</summary>
    public IReadOnlyList<IReadOnlyDictionary<string, MatArray>> Elements { get; }
}

/// <summary>
/// An object, or a sparse or complex array: named, so that the file's other variables can still be read.
/// </summary>
internal sealed class MatUnsupported(int[] dimensions) : MatArray(dimensions);
