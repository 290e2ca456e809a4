using System.IO.Compression;
using System.Text;

namespace Pcg;

/// <summary>Decodes the tagged elements of MathWorks' "MAT-File Format", level 5.</summary>
internal sealed class MatParser(string path, ByteOrder order)
{
    private const int HeaderBytes = 128;
    private const uint CellClass = 1,
        CharClass = 4,
        FirstNumericClass = 6,
        LastNumericClass = 15,
        OpaqueClass = 17,
        ComplexFlag = 0x800;

    private int _arrays;
    private long _numbers;

    private enum ElementType : uint
    {
        Int8 = 1,
        UInt8,
        Int16,
        UInt16,
        Int32,
        UInt32,
        Single,
        Double = 9,
        Int64 = 12,
        UInt64,
        Matrix,
        Compressed,
        Utf8,
        Utf16,
        Utf32,
    }

    public static Dictionary<string, MatArray> Variables(string path, ReadOnlySpan<byte> file)
    {
        if (file.Length < HeaderBytes || !(file[126..].StartsWith("IM"u8) || file[126..].StartsWith("MI"u8)))
            throw new InputException(path, "this is not a MAT v5 file; save it from MATLAB with -v7");
        var order = new ByteOrder(BigEndian: file[126] == 'M');
        return order.U16(file[124..]) == 0x0100
            ? new MatParser(path, order).ReadVariables(file[HeaderBytes..])
            : throw new InputException(path, "MAT v7.3 (HDF5) is not supported; save the file again with -v7");
    }

    private Dictionary<string, MatArray> ReadVariables(ReadOnlySpan<byte> rest)
    {
        var variables = new Dictionary<string, MatArray>(StringComparer.Ordinal);
        int budget = Limits.UnpackedBytes;
        while (!rest.IsEmpty)
        {
            var body = Next(ref rest, out var type);
            if (type == ElementType.Compressed)
            {
                var inflated = Inflate(body, budget);
                budget -= inflated.Length;
                body = Next(ref inflated, out type);
            }

            var (name, array) = ReadArray(type, body, depth: 0);
            variables[name] = array;
        }

        return variables;
    }

    private ReadOnlySpan<byte> Next(scoped ref ReadOnlySpan<byte> rest, out ElementType type)
    {
        if (rest.Length < 8)
            throw Damaged("it ends inside an element's tag");

        // Up to four bytes of data share the tag's eight bytes; their count is then in the upper half of the first word.
        uint word = order.U32(rest);
        bool small = word >> 16 != 0;
        type = (ElementType)(word & 0xFFFF);
        uint size = small ? word >> 16 : order.U32(rest[4..]);
        if (size > (small ? 4 : rest.Length - 8))
            throw Damaged("an element runs past the end");

        var body = rest.Slice(small ? 4 : 8, (int)size);
        long used = small ? 8 : 8 + (type == ElementType.Compressed ? size : (size + 7L) & ~7L);
        rest = rest[(int)Math.Min(used, rest.Length)..];
        return body;
    }

    private (string Name, MatArray Array) ReadArray(ElementType type, ReadOnlySpan<byte> rest, int depth)
    {
        if (type != ElementType.Matrix)
            throw Damaged("an element that should be an array is not");
        if (depth > Limits.MatNesting)
        {
            throw new InputException(
                path,
                $"cells are nested more than {Limits.MatNesting} deep, which is the limit; save the signal alone"
            );
        }

        if (++_arrays > Limits.MatCells)
        {
            throw new InputException(
                path,
                $"the file has more than {Text.Count(Limits.MatCells, "cell")}, which is the limit; save the signal alone"
            );
        }

        if (rest.IsEmpty)
            return ("", new MatNumbers([0, 0], []));

        uint flags = Next(ref rest, out _) is { Length: 8 } bytes
            ? order.U32(bytes)
            : throw Damaged("an array has no flags");
        uint kind = flags & 0xFF;
        int[] dimensions = kind == OpaqueClass ? [1, 1] : Array.ConvertAll(NextNumbers(ref rest), size => (int)size);
        if (dimensions.Length < 2 || dimensions.Any(size => size < 0))
            throw Damaged("an array has impossible dimensions");
        string name = Encoding.UTF8.GetString(Next(ref rest, out _));
        double count = dimensions.Aggregate(1.0, (product, size) => product * size);

        if (kind == CharClass)
            return (name, new MatText(dimensions, count == 0 ? "" : NextText(ref rest)));
        if (kind == CellClass)
        {
            var cells = new List<MatArray>();
            while (cells.Count < count)
            {
                var cell = Next(ref rest, out var cellType);
                cells.Add(ReadArray(cellType, cell, depth + 1).Array);
            }

            return (name, new MatCells(dimensions, cells));
        }

        if (kind is < FirstNumericClass or > LastNumericClass || (flags & ComplexFlag) != 0)
            return (name, new MatUnsupported(dimensions));
        double[] values = NextNumbers(ref rest);
        return values.Length == count
            ? (name, new MatNumbers(dimensions, values))
            : throw Damaged("an array's values do not fill its dimensions");
    }

    private string NextText(ref ReadOnlySpan<byte> rest)
    {
        var bytes = Next(ref rest, out var type);
        Encoding encoding = type switch
        {
            ElementType.Utf8 => Encoding.UTF8,
            ElementType.Int8 or ElementType.UInt8 => Encoding.Latin1,
            ElementType.Utf16 or ElementType.UInt16 => order.BigEndian ? Encoding.BigEndianUnicode : Encoding.Unicode,
            ElementType.Utf32 => new UTF32Encoding(order.BigEndian, byteOrderMark: false),
            _ => throw Damaged("text has an unknown encoding"),
        };
        return encoding.GetString(bytes);
    }

    // MATLAB stores values in the narrowest type that holds them, whatever the array's class.
    private double[] NextNumbers(ref ReadOnlySpan<byte> rest)
    {
        var bytes = Next(ref rest, out var type);
        int width = type switch
        {
            ElementType.Int8 or ElementType.UInt8 => 1,
            ElementType.Int16 or ElementType.UInt16 => 2,
            ElementType.Int32 or ElementType.UInt32 or ElementType.Single => 4,
            ElementType.Int64 or ElementType.UInt64 or ElementType.Double => 8,
            _ => throw Damaged("numbers have an unknown type"),
        };
        if ((_numbers += bytes.Length / width) * sizeof(double) > Limits.UnpackedBytes)
            throw TooLarge();
        var values = new double[bytes.Length / width];
        for (int i = 0; i < values.Length; i++, bytes = bytes[width..])
        {
            values[i] = type switch
            {
                ElementType.Int8 => (sbyte)bytes[0],
                ElementType.UInt8 => bytes[0],
                ElementType.Int16 => (short)order.U16(bytes),
                ElementType.UInt16 => order.U16(bytes),
                ElementType.Int32 => (int)order.U32(bytes),
                ElementType.UInt32 => order.U32(bytes),
                ElementType.Int64 => (long)order.U64(bytes),
                ElementType.UInt64 => order.U64(bytes),
                ElementType.Single => order.F32(bytes),
                _ => order.F64(bytes),
            };
        }

        return values;
    }

    private ReadOnlySpan<byte> Inflate(ReadOnlySpan<byte> compressed, int budget)
    {
        using var source = new ZLibStream(new MemoryStream(compressed.ToArray()), CompressionMode.Decompress);
        using var inflated = new MemoryStream();
        Span<byte> block = stackalloc byte[1 << 14];
        long stated = 8;
        try
        {
            for (int read; (read = source.ReadAtLeast(block, 8, throwOnEndOfStream: false)) > 0; )
            {
                // The first tag states the whole size, so a bomb is refused before it is unpacked.
                if (inflated.Length == 0 && read >= 8 && (stated = 8L + order.U32(block[4..])) > budget)
                    throw TooLarge();
                if (inflated.Length + read > stated + 8)
                    throw Damaged("compressed data is longer than it states");
                inflated.Write(block[..read]);
            }
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            throw Damaged("compressed data does not unpack");
        }

        return inflated.GetBuffer().AsSpan(0, (int)inflated.Length);
    }

    private InputException TooLarge() =>
        new(
            path,
            $"the file unpacks to more than {Limits.UnpackedBytes >> 20} MB, which is the limit; split the signal, or write it as WAV"
        );

    private InputException Damaged(string how) => new(path, $"the MAT file is damaged: {how}; save it again");
}
