namespace Pcg.Learning;

/// <summary>The tables of an <see cref="Audit"/>. Scripts rely on their columns: add new ones last.</summary>
internal static class AuditTables
{
    private const string ShortcutsFile = "shortcuts.csv";
    private const string ShortcutsBySourceFile = "shortcuts-by-source.csv";
    private const string TwinsFile = "twins.csv";

    private const string ShortcutsHeader = "shortcut,auc,low,high";
    private const string TwinsHeader = "record,twin,similarity";

    public static IReadOnlyList<string> Files { get; } = [ShortcutsFile, ShortcutsBySourceFile, TwinsFile];

    public static void Add(OutputFiles files, string folder, Audit audit)
    {
        var byHavingSource = audit.Shortcuts.ToLookup(shortcut => shortcut.Source is not null);
        AddTable(ShortcutsFile, ShortcutsHeader, csv => WriteShortcuts(csv, byHavingSource[false]));
        AddTable(ShortcutsBySourceFile, $"{ShortcutsHeader},source", csv => WriteShortcuts(csv, byHavingSource[true]));
        AddTable(TwinsFile, TwinsHeader, csv => WriteTwins(csv, audit.Twins));

        void AddTable(string name, string header, Action<CsvOutput> writeRows) =>
            CsvOutput.Add(files, Path.Combine(folder, name), header.Split(','), writeRows);
    }

    private static void WriteShortcuts(CsvOutput csv, IEnumerable<Shortcut> shortcuts)
    {
        foreach (var shortcut in shortcuts)
        {
            csv.Texts(shortcut.Name);
            csv.Numbers(shortcut.Auc.Value, shortcut.Auc.Low, shortcut.Auc.High);
            if (shortcut.Source is not null)
                csv.Texts(shortcut.Source);
            csv.EndRow();
        }
    }

    private static void WriteTwins(CsvOutput csv, IEnumerable<Twin> twins)
    {
        foreach (var twin in twins)
        {
            csv.Texts(twin.Record, twin.Other);
            csv.Numbers(twin.Similarity);
            csv.EndRow();
        }
    }
}
