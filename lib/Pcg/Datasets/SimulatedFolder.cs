namespace Pcg;

/// <summary>The simulated cohort on disk: a <c>.wav</c> and a <c>.tsv</c> for each record, and a list that marks them as simulated.</summary>
internal static class SimulatedFolder
{
    private const string ListName = "simulated.csv";

    public static void Write(Dataset cohort, string folder, RunOptions options)
    {
        string list = Path.Combine(folder, ListName);
        using var files = new OutputFiles();
        CsvOutput.Add(files, list, "record,label,diagnosis", csv =>
        {
            foreach (var recording in cohort)
                csv.Texts(recording.Name, recording.Label?.Word(), recording.Diagnosis).EndRow();
        });
        options.Map("Simulating", cohort, recording =>
        {
            string stem = Path.Combine(folder, recording.Name),
                beats = SegmentationTsv.Format(recording.ReferenceBeats!);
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
        string list = Path.Combine(Path.GetFullPath(folder), ListName);
        if (
            !File.Exists(list)
            || !Directory
                .EnumerateFiles(folder, "*.wav")
                .Any(file => SimulatedCohort.IsMember(Path.GetFileNameWithoutExtension(file)))
        )
        {
            return null;
        }

        var table = TextTable.Read(list).BelowHeader("record");
        int record = table.Column("record"),
            label = table.Column("label"),
            diagnosis = table.Column("diagnosis");
        return new Dataset(
            SimulatedCohort.Name,
            table
                .Rows.DistinctBy(row => row[record])
                .Select(row =>
                {
                    string name = SimulatedCohort.IsMember(row[record])
                        ? row[record]
                        : throw row.Error($"\"{row[record]}\" is not a simulated record's name");
                    string audio = Path.Combine(Path.GetFullPath(folder), $"{name}.wav");
                    return new Recording(name, () => Recording.ReadAudio(audio), _ => Recording.BeatsBeside(audio))
                    {
                        Source = SimulatedCohort.Name,
                        Subject = name,
                        Label = row.LabelAt(label),
                        Diagnosis = row[diagnosis],
                        IsNoisy = false,
                        Path = audio,
                    };
                })
        )
        {
            Notes = [SimulatedCohort.Note],
        };
    }
}
