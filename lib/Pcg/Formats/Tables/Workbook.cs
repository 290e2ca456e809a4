using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace Pcg;

/// <summary>The first sheet with any contents of an Excel file, as rows of text.</summary>
internal static class Workbook
{
    private const int MostCells = 20_000_000;

    public static bool Is(ReadOnlySpan<byte> file) =>
        file is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static List<TextRow> Rows(string path, byte[] file)
    {
        try
        {
            using (var zip = file[0] == 'P' ? new ZipArchive(new MemoryStream(file)) : null)
            {
                if (zip?.Entries.Sum(entry => (double)(ulong)entry.Length) > Limits.UnpackedBytes)
                {
                    throw new InputException(
                        path,
                        $"the workbook unpacks to more than {Limits.UnpackedBytes >> 20} MB, which is the limit; save the sheet as CSV"
                    );
                }
            }

            // ExcelDataReader asks for Windows' Latin-1, which .NET has only on request.
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(file));
            var rows = new List<TextRow>();
            do
            {
                if ((double)reader.RowCount * reader.FieldCount > MostCells)
                {
                    throw new InputException(
                        path,
                        $"a sheet spans more than {MostCells / 1_000_000} million cells, which is the limit; save it as CSV"
                    );
                }

                for (int line = 1; reader.VisibleState == "visible" && reader.Read(); line++)
                {
                    string[] cells =
                    [
                        .. Enumerable
                            .Range(0, reader.FieldCount)
                            .Select(column =>
                                Convert.ToString(reader.GetValue(column), CultureInfo.InvariantCulture) ?? ""
                            ),
                    ];
                    if (!cells.All(string.IsNullOrWhiteSpace))
                        rows.Add(new TextRow(path, line, cells, DecimalComma: false));
                }
            } while (rows.Count == 0 && reader.NextResult());
            return rows;
        }
        catch (Exception error) when (error is not (PcgException or OutOfMemoryException))
        {
            throw new InputException(
                path,
                "this is not an Excel workbook that can be read; save the sheet as CSV",
                error
            );
        }
    }
}
