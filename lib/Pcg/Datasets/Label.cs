namespace Pcg;

/// <summary>What a data set says of a recording's heart.</summary>
public enum Label
{
    /// <summary>No heart disease is known.</summary>
    Normal,

    /// <summary>A heart disease or a murmur is confirmed.</summary>
    Abnormal,
}

/// <summary>Labels as tables spell them.</summary>
internal static class Labels
{
    public static string Word(this Label label) => label == Label.Normal ? "normal" : "abnormal";

    /// <summary>The label in a cell; null if it is empty.</summary>
    public static Label? LabelAt(this TextRow row, int column) => (row[column].ToUpperInvariant(), row.TryNumber(column)) switch
    {
        ("", _) => null,
        ("NORMAL", _) or (_, -1 or 0) => Label.Normal,
        ("ABNORMAL", _) or (_, 1) => Label.Abnormal,
        _ => throw row.Error($"\"{row[column]}\" is no label; write normal or abnormal, or -1 or 1"),
    };
}
