using System.Globalization;
using Deedle;
using Pcg.Charts;
using Pcg.Learning;
using static Pcg.Charts.Blocks;

namespace Pcg.Notebooks;

/// <summary>How the workbench's values look in a notebook.</summary>
internal static class Views
{
    private const int MaxRows = 12,
        MaxColumns = 10;

    public static SafeHtml SimulatedNotice(bool simulated) =>
        simulated
            ? Notice("Simulated data.", "It shows how the method works, and says nothing about real hearts.")
            : SafeHtml.Empty;

    public static SafeHtml Of(Dataset data) =>
        SafeHtml.Join([
            SimulatedNotice(data.IsSimulated),
            .. data.Notes.Select(note => Notice("About the data.", note)),
            Paragraph(data.ToString()),
            Table(
                ["Source", "Records", "Normal", "Abnormal", "Noisy", "Subjects"],
                data.GroupBy(recording => recording.Source)
                    .Select(source =>
                        Cells(
                            source.Key,
                            source.Count(),
                            source.Count(recording => recording.Label == Label.Normal),
                            source.Count(recording => recording.Label == Label.Abnormal),
                            source.Count(recording => recording.IsNoisy == true),
                            source.Select(recording => recording.Subject).OfType<string>().Distinct().Count()
                        )
                    )
            ),
        ]);

    public static SafeHtml Of(FeatureTable table) =>
        SafeHtml.Join(
            SimulatedNotice(table.IsSimulated),
            Of(table.ToFrame()),
            table.Problems.ToArray() is [_, ..] problems
                ? Details($"{Text.Count(problems.Length, "warning")} about records", List(problems))
                : SafeHtml.Empty
        );

    public static SafeHtml Of(ConfusionMatrix scores) =>
        SafeHtml.Join(
            Table(
                ["Class", "Precision", "Recall", "F1", "Support"],
                Enum.GetValues<Label>()
                    .Select(label =>
                        Cells(
                            label.Word(),
                            scores.Precision(label),
                            scores.Recall(label),
                            scores.F1(label),
                            scores.Support(label)
                        )
                    )
            ),
            Paragraph($"Balanced accuracy: {Show(scores.BalancedAccuracy)}")
        );

    /// <summary>The top left corner. Deedle's default view of even two rows is megabytes long.</summary>
    public static SafeHtml Of<TRow, TColumn>(Frame<TRow, TColumn> frame)
    {
        var columns = Enumerable
            .Range(0, Math.Min(frame.ColumnCount, MaxColumns))
            .Select(frame.GetColumnAt<object>)
            .ToArray();
        var rows = frame
            .RowKeys.Take(MaxRows)
            .Select((key, row) => Cells([key, .. columns.Select(column => column.TryGetAt(row).ValueOrDefault)]));
        string size =
            $"The first {Math.Min(frame.RowCount, MaxRows)} of {Text.Count(frame.RowCount, "row")} and {columns.Length} of {Text.Count(frame.ColumnCount, "column")}.";
        return SafeHtml.Join(
            Table(["", .. frame.ColumnKeys.Take(MaxColumns).Select(key => Show(key))], rows),
            frame.RowCount > MaxRows || frame.ColumnCount > MaxColumns
                ? SafeHtml.Of($"<small>{size}</small>")
                : SafeHtml.Empty
        );
    }

    public static SafeHtml Of<TKey, TValue>(Series<TKey, TValue> series) =>
        Of(Frame.FromColumns([KeyValuePair.Create("value", series)]));

    /// <summary>A small result, such as a test's: its properties that are single values.</summary>
    public static SafeHtml Properties(object value) =>
        Table(
            [value.GetType().Name, "Value"],
            value
                .GetType()
                .GetProperties()
                .Where(property =>
                    property.GetIndexParameters().Length == 0
                    && property.PropertyType is { IsByRefLike: false } type
                    && (type.IsValueType || type == typeof(string))
                )
                .Select(property => Cells(property.Name, property.GetValue(value)))
        );

    private static IEnumerable<string?> Cells(params object?[] values) => values.Select(Show);

    private static string Show(object? value) =>
        value switch
        {
            null => "",
            double number when !double.IsInteger(number) => Text.Rounded(number),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };
}
