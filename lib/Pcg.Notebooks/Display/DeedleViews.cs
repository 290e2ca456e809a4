using Deedle;
using Pcg.Charts;

namespace Pcg.Notebooks;

/// <summary>How Deedle's tables look in a notebook. Its default view of even two rows is megabytes long.</summary>
internal static class DeedleViews
{
    private const int MaxRows = 12;
    private const int MaxColumns = 10;

    /// <summary>The top left corner.</summary>
    public static SafeHtml OfFrame<TRow, TColumn>(Frame<TRow, TColumn> frame)
    {
        int shownRows = Math.Min(frame.RowCount, MaxRows);
        int shownColumns = Math.Min(frame.ColumnCount, MaxColumns);
        var corner = Corner(frame, shownRows, shownColumns);
        var table = Blocks.Table(corner.Header, corner.Rows);
        if (shownRows == frame.RowCount && shownColumns == frame.ColumnCount)
            return table;

        string ofRows = $"{shownRows} of {Text.Count(frame.RowCount, "row")}";
        string ofColumns = $"{shownColumns} of {Text.Count(frame.ColumnCount, "column")}";
        return SafeHtml.Of($"{table}<small>The first {ofRows} and {ofColumns}.</small>");
    }

    /// <summary>The first rows and columns as text, after the rows' keys.</summary>
    public static PaperTable Corner<TRow, TColumn>(Frame<TRow, TColumn> frame, int rowCount, int columnCount)
    {
        var columns = Enumerable.Range(0, columnCount).Select(frame.GetColumnAt<object>).ToArray();
        var rows = new List<string[]>();
        foreach (var (row, key) in frame.RowKeys.Take(rowCount).Index())
        {
            var values = columns.Select(column => column.TryGetAt(row).ValueOrDefault);
            rows.Add([Views.TextOf(key), .. values.Select(Views.TextOf)]);
        }

        var titles = frame.ColumnKeys.Take(columnCount).Select(key => Views.TextOf(key));
        return new PaperTable(["", .. titles], rows);
    }

    public static SafeHtml OfSeries<TKey, TValue>(Series<TKey, TValue> series) =>
        OfFrame(Frame.FromColumns([KeyValuePair.Create("value", series)]));

    public static SafeHtml OfAnyFrame(object frame) => CallGeneric(nameof(OfFrame), typeof(Frame<,>), frame);

    public static SafeHtml OfAnySeries(object series) => CallGeneric(nameof(OfSeries), typeof(Series<,>), series);

    /// <summary>Calls a generic view on a value whose type arguments are known only at run time.</summary>
    private static SafeHtml CallGeneric(string viewName, Type genericType, object value)
    {
        // The value may be of a subclass, such as ObjectSeries.
        var type = value.GetType();
        while (!type.IsGenericType || type.GetGenericTypeDefinition() != genericType)
            type = type.BaseType!;

        var view = typeof(DeedleViews).GetMethod(viewName)!.MakeGenericMethod(type.GetGenericArguments());
        return (SafeHtml)view.Invoke(null, [value])!;
    }
}
