using System.Text;

namespace Pcg;

/// <summary>
/// Decodes level 4 of MathWorks' "MAT-File Format". It is matrices one after another, each with a header of five
/// integers, its name, and its values column by column.
/// </summary>
internal static class MatLevel4
{
    private const int HeaderBytes = 5 * sizeof(int);
    private const int LongestName = 256;

    private const int NumericKind = 0;
    private const int TextKind = 1;
    private const int SparseKind = 2;

    /// <summary>By the third digit of a matrix's type.</summary>
    private static readonly MatDataType[] Precisions =
    [
        MatDataType.Double,
        MatDataType.Single,
        MatDataType.Int32,
        MatDataType.Int16,
        MatDataType.UInt16,
        MatDataType.UInt8,
    ];

    /// <summary>The format has no signature, so its first header must make sense.</summary>
    public static bool Is(ReadOnlySpan<byte> file) => HeaderOf(file) is not null;

    public static Dictionary<string, MatArray> Variables(string path, ReadOnlySpan<byte> rest)
    {
        var variables = new Dictionary<string, MatArray>(StringComparer.Ordinal);
        var elements = new MatElements(path, HeaderOf(rest)!.Order);
        while (!rest.IsEmpty)
        {
            var header = HeaderOf(rest) ?? throw elements.Damaged("a matrix has no header");
            string name = Encoding.Latin1.GetString(rest.Slice(HeaderBytes, header.NameBytes - 1));
            rest = rest[(HeaderBytes + header.NameBytes)..];

            double bytes =
                (double)header.Rows
                * header.Columns
                * MatElements.BytesOf(header.Precision)
                * (header.IsComplex ? 2 : 1);
            if (bytes > rest.Length)
                throw elements.Damaged("a matrix runs past the end");
            if (variables.Count == Limits.MatCells)
                throw elements.Damaged("it has too many variables");

            variables[name] = ArrayOf(header, elements.Numbers(rest[..(int)bytes], header.Precision));
            rest = rest[(int)bytes..];
        }

        return variables;
    }

    private static MatArray ArrayOf(Header header, double[] values)
    {
        int[] dimensions = [header.Rows, header.Columns];
        return header switch
        {
            { Kind: TextKind } => new MatText(dimensions, string.Concat(values.Select(code => (char)code))),
            { Kind: NumericKind, IsComplex: false } => new MatNumbers(dimensions, values),
            _ => new MatUnsupported(dimensions),
        };
    }

    /// <summary>The four digits of the type are the byte order, a 0, the precision and the kind.</summary>
    private static Header? HeaderOf(ReadOnlySpan<byte> bytes)
    {
        const int BigEndianType = 1000;
        if (bytes.Length <= HeaderBytes)
            return null;

        var order = new ByteOrder(BigEndian: new ByteOrder(BigEndian: false).U32(bytes) >= BigEndianType);
        var fields = new int[HeaderBytes / sizeof(int)];
        for (int i = 0; i < fields.Length; i++)
            fields[i] = (int)order.U32(bytes[(i * sizeof(int))..]);
        if (
            fields
            is not [
                >= 0
                and var type,
                >= 0
                and var rows,
                >= 0
                and var columns,
                0
                or 1,
                >= 2
                and <= LongestName
                and var nameBytes,
            ]
        )
        {
            return null;
        }

        var (precision, kind) = Math.DivRem(order.BigEndian ? type - BigEndianType : type, 10);
        bool isKnownType = precision >= 0 && precision < Precisions.Length && kind is >= 0 and <= SparseKind;
        bool hasName =
            HeaderBytes + nameBytes <= bytes.Length
            && char.IsAsciiLetter((char)bytes[HeaderBytes])
            && bytes[HeaderBytes + nameBytes - 1] == 0;
        return isKnownType && hasName
            ? new Header(order, Precisions[precision], kind, rows, columns, IsComplex: fields[3] == 1, nameBytes)
            : null;
    }

    private sealed record Header(
        ByteOrder Order,
        MatDataType Precision,
        int Kind,
        int Rows,
        int Columns,
        bool IsComplex,
        int NameBytes
    );
}
