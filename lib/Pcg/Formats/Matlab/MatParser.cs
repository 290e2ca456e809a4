using System.Text;

namespace Pcg;

/// <summary>Decodes the header and the arrays of MathWorks' "MAT-File Format", level 5.</summary>
internal sealed class MatParser(string path, ByteOrder order)
{
    // The header is text, and ends with the version and the endian indicator.
    private const int HeaderBytes = 128;
    private const int VersionOffset = 124;
    private const int EndianIndicatorOffset = 126;
    private const int Level5Version = 0x0100;

    // The array flags. Their first word holds the class and the flags proper.
    private const int ArrayFlagsBytes = 8;
    private const uint ClassMask = 0xFF;
    private const uint ComplexFlag = 0x800;

    private readonly MatElements _elements = new(path, order);
    private int _arraysSoFar;

    /// <summary>mxCELL_CLASS and so on. The numeric classes are those from Double to UInt64.</summary>
    private enum ArrayClass : uint
    {
        Cell = 1,
        Struct = 2,
        Char = 4,
        Double = 6,
        UInt64 = 15,
        Opaque = 17,
    }

    public static Dictionary<string, MatArray> Variables(string path, ReadOnlySpan<byte> file)
    {
        var endianIndicator = file.Length < HeaderBytes ? [] : file[EndianIndicatorOffset..HeaderBytes];
        bool isLittleEndian = endianIndicator.SequenceEqual("IM"u8);
        bool isBigEndian = endianIndicator.SequenceEqual("MI"u8);
        if (!isLittleEndian && !isBigEndian)
            throw new InputException(path, "this is not a MAT file; save it from MATLAB with -v7");

        var order = new ByteOrder(isBigEndian);
        if (order.U16(file[VersionOffset..]) != Level5Version)
            return MatHdf5.Variables(path, file);

        return new MatParser(path, order).ReadVariables(file[HeaderBytes..]);
    }

    public static void CheckNesting(string path, int depth, int arraysSoFar)
    {
        const string Advice = "which is the limit; save the signal alone";
        if (depth > Limits.MatNesting)
            throw new InputException(path, $"cells are nested more than {Limits.MatNesting} deep, {Advice}");
        if (arraysSoFar > Limits.MatCells)
            throw new InputException(path, $"the file has more than {Text.Count(Limits.MatCells, "cell")}, {Advice}");
    }

    private Dictionary<string, MatArray> ReadVariables(ReadOnlySpan<byte> rest)
    {
        var variables = new Dictionary<string, MatArray>(StringComparer.Ordinal);
        while (!rest.IsEmpty)
        {
            var data = _elements.Next(ref rest, out var type);
            if (type == MatDataType.Compressed)
            {
                var inflated = _elements.Inflate(data);
                data = _elements.Next(ref inflated, out type);
            }

            var (name, array) = ReadArray(type, data, depth: 0);
            variables[name] = array;
        }

        return variables;
    }

    /// <summary>
    /// An array's data is itself elements: the flags, the dimensions, the name, and then the contents.
    /// </summary>
    private NamedArray ReadArray(MatDataType type, ReadOnlySpan<byte> rest, int depth)
    {
        if (type != MatDataType.Matrix)
            throw _elements.Damaged("an element that should be an array is not");
        CheckNesting(path, depth, ++_arraysSoFar);
        if (rest.IsEmpty)
            return new NamedArray("", new MatNumbers(dimensions: [0, 0], values: []));

        uint flags = NextFlags(ref rest);
        var arrayClass = (ArrayClass)(flags & ClassMask);
        bool isComplex = (flags & ComplexFlag) != 0;
        int[] dimensions = arrayClass == ArrayClass.Opaque ? [1, 1] : NextDimensions(ref rest);
        string name = Encoding.UTF8.GetString(_elements.Next(ref rest, out _));
        MatArray array = arrayClass switch
        {
            ArrayClass.Char => ReadText(rest, dimensions),
            ArrayClass.Struct => ReadStruct(rest, dimensions, depth),
            ArrayClass.Cell => ReadCells(rest, dimensions, depth),
            >= ArrayClass.Double and <= ArrayClass.UInt64 when !isComplex => ReadNumbers(rest, dimensions),
            _ => new MatUnsupported(dimensions),
        };
        return new NamedArray(name, array);
    }

    private uint NextFlags(ref ReadOnlySpan<byte> rest)
    {
        var flags = _elements.Next(ref rest, out _);
        if (flags.Length != ArrayFlagsBytes)
            throw _elements.Damaged("an array has no flags");
        return order.U32(flags);
    }

    private int[] NextDimensions(ref ReadOnlySpan<byte> rest)
    {
        int[] dimensions = Array.ConvertAll(_elements.NextNumbers(ref rest), size => (int)size);
        if (dimensions.Length < 2 || dimensions.Any(size => size < 0))
            throw _elements.Damaged("an array has impossible dimensions");
        return dimensions;
    }

    private MatText ReadText(ReadOnlySpan<byte> rest, int[] dimensions)
    {
        string text = CountOf(dimensions) == 0 ? "" : _elements.NextText(ref rest);
        return new MatText(dimensions, text);
    }

    private MatCells ReadCells(ReadOnlySpan<byte> rest, int[] dimensions, int depth)
    {
        double count = CountOf(dimensions);
        var cells = new List<MatArray>();
        while (cells.Count < count)
        {
            var cell = _elements.Next(ref rest, out var type);
            cells.Add(ReadArray(type, cell, depth + 1).Array);
        }

        return new MatCells(dimensions, cells);
    }

    /// <summary>
    /// The fields' names come first, each padded to one length. Then each struct has an array for each.
    /// </summary>
    private MatStruct ReadStruct(ReadOnlySpan<byte> rest, int[] dimensions, int depth)
    {
        if (_elements.NextNumbers(ref rest) is not [>= 0 and <= int.MaxValue and var nameBytes])
            throw _elements.Damaged("a struct has no length for its names");

        byte[] padded = [.. _elements.Next(ref rest, out _)];
        string[] names =
        [
            .. padded.Chunk(Math.Max(1, (int)nameBytes)).Select(name => Encoding.UTF8.GetString(name).Split('\0')[0]),
        ];
        var elements = new List<Dictionary<string, MatArray>>();
        while (names.Length > 0 && elements.Count < CountOf(dimensions))
        {
            var fields = new Dictionary<string, MatArray>(StringComparer.Ordinal);
            foreach (string name in names)
            {
                var field = _elements.Next(ref rest, out var type);
                fields[name] = ReadArray(type, field, depth + 1).Array;
            }

            elements.Add(fields);
        }

        return new MatStruct(dimensions, elements);
    }

    private MatNumbers ReadNumbers(ReadOnlySpan<byte> rest, int[] dimensions)
    {
        double[] values = _elements.NextNumbers(ref rest);
        if (values.Length != CountOf(dimensions))
            throw _elements.Damaged("an array's values do not fill its dimensions");
        return new MatNumbers(dimensions, values);
    }

    /// <summary>A double, so that the product of damaged dimensions cannot wrap around.</summary>
    private static double CountOf(int[] dimensions) => dimensions.Aggregate(1.0, (product, size) => product * size);

    private readonly record struct NamedArray(string Name, MatArray Array);
}
