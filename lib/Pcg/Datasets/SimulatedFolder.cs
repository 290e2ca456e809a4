namespace Pcg;

/// <summary>
/// The simulated cohort on disk: a <c>.wav</c> and a <c>.tsv</c> for each record, and a list that marks them as
/// simulated.
/// </summary>
internal static class SimulatedFolder
{
    private const string ListName = "simulated.csv";

    public static void Write(Dataset cohort, string folder, RunOptions options)
    {
        using var files = new OutputFiles();
        CsvOutput.Add(files, Path.Combine(folder, ListName), ["record", "label", "diagnosis"], csv =>
        {
            foreach (var recording in cohort)
                csv.Texts(recording.Name, recording.Label?.Word(), recording.Diagnosis).EndRow();
        });
        options.Map("Simulating", cohort, recording =>
        {
            string stem = Path.Combine(folder, recording.Name);
            string beats = SegmentationTsv.Format(recording.ReferenceBeats!);
            var signal = recording.Signal;
            lock (files)
            {
                files.Add($"{stem}.wav", stream => WavWriter.Write(stream, signal));
                files.AddText($"{stem}.tsv", writer => writer.Write(beats));
            }

            return stem;
        });
        files.Commit();
    }

    /// <summary>The cohort in a folder; null unless it holds the list and a simulated recording.</summary>
    public static Dataset? Read(string folder)
    {
        string fullFolder = Path.GetFullPath(folder);
        string list = Path.Combine(fullFolder, ListName);
        if (!File.Exists(list) || !HoldsSimulatedAudio(folder))
            return null;

        var table = TextTable.Read(list).BelowHeader("record");
        int recordColumn = table.Column("record");
        int labelColumn = table.Column("label");
        int diagnosisColumn = table.Column("diagnosis");

        var recordings = new List<Recording>();
        foreach (var row in table.Rows.DistinctBy(row => row[recordColumn]))
        {
            string name = row[recordColumn];
            if (!SimulatedCohort.IsMember(name))
                throw row.Error($"\"{name}\" is not a simulated record's name");
            recordings.Add(Member(fullFolder, name, row.LabelAt(labelColumn), row[diagnosisColumn]));
        }

        return new Dataset(SimulatedCohort.Name, recordings) { Notes = [SimulatedCohort.Note] };
    }

    private static bool HoldsSimulatedAudio(string folder)
    {
        var files = Directory.EnumerateFiles(folder, "*.wav");
        return files.Any(file => SimulatedCohort.IsMember(Path.GetFileNameWithoutExtension(file)));
    }

    private static Recording Member(string folder, string name, Label? label, string diagnosis)
    {
        string audio = Path.Combine(folder, $"{name}.wav");
        return new Recording(name, () => RecordingFiles.ReadAudio(audio), _ => RecordingFiles.ReadBeatsBeside(audio))
        {
            Source = SimulatedCohort.Name,
            Subject = name,
            Label = label,
            Diagnosis = diagnosis,
            IsNoisy = false,
            Path = audio,
        };
    }
}
