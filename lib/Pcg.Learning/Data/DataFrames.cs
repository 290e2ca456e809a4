using Microsoft.Data.Analysis;

namespace Pcg.Learning;

/// <summary>The bridge to Microsoft.Data.Analysis and ML.NET.</summary>
public static class DataFrames
{
    /// <summary>The table with the columns of its CSV file. ML.NET takes the result as an <c>IDataView</c>.</summary>
    public static DataFrame ToDataFrame(this FeatureTable table) =>
        new([
            .. FeatureCsv.KeyColumns.Select(
                (name, key) => new StringDataFrameColumn(name, table.Rows.Select(row => FeatureCsv.Keys(row)[key]))
            ),
            .. table.Columns.Select(name => new DoubleDataFrameColumn(name, table.Column(name))),
        ]);
}
