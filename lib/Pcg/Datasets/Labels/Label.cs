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
public static class Labels
{
    /// <summary><c>normal</c> or <c>abnormal</c>.</summary>
    public static string Word(this Label label) => label == Label.Normal ? "normal" : "abnormal";

    /// <summary>The label in a cell; null if it is empty. The hint ends the message if it is none.</summary>
    internal static Label? LabelAt(this TextRow row, int column, string hint = "")
    {
        if (row.IsMissing(column))
            return null;
        if (Parse(row, column) is { } label)
            return label;
        throw row.Error($"\"{row[column]}\" is no label; write normal or abnormal, -1 or 1, or 0 or 1{hint}");
    }

    /// <summary>Null for anything that is no label.</summary>
    internal static Label? Parse(TextRow row, int column) =>
        row.TryNumber(column) switch
        {
            -1 or 0 => Label.Normal,
            1 => Label.Abnormal,
            _ => OfWord(row[column]),
        };

    internal static Label? OfWord(string word) =>
        word.Trim().ToUpperInvariant() switch
        {
            "NORMAL" => Label.Normal,
            "ABNORMAL" => Label.Abnormal,
            _ => null,
        };
}
