using System.Text;

namespace Pcg;

/// <summary>
/// Reads EDF (Kemp et al., 1992), EDF+ (Kemp and Olivan, 2003) and BioSemi's BDF. The header is text in fields of
/// fixed width. Each record of the data then holds a run of every signal in turn.
/// </summary>
internal static class EdfReader
{
    /// <summary>The header has this much for the file, and as much again for each signal.</summary>
    public const int BlockBytes = 256;

    private static readonly Field HeaderBytes = new(184, 8);
    private static readonly Field Reserved = new(192, 44);
    private static readonly Field RecordCount = new(236, 8);
    private static readonly Field RecordSeconds = new(244, 8);
    private static readonly Field SignalCount = new(252, 4);

    // These come for all signals in turn, so their offsets are per signal.
    private static readonly Field Label = new(0, 16);
    private static readonly Field PhysicalMinimum = new(104, 8);
    private static readonly Field PhysicalMaximum = new(112, 8);
    private static readonly Field DigitalMinimum = new(120, 8);
    private static readonly Field DigitalMaximum = new(128, 8);
    private static readonly Field SamplesPerRecord = new(216, 8);

    /// <summary>Text may start with a 0 and spaces too, so the header must also state its own size.</summary>
    public static bool Is(ReadOnlySpan<byte> file) =>
        file.Length >= BlockBytes
        && (file.StartsWith("0       "u8) || IsBdf(file))
        && SignalCount.Number(file) is { } signals and >= 1
        && double.IsInteger(signals)
        && HeaderBytes.Number(file) == BlockBytes * (signals + 1);

    public static AudioFile Read(string path, ReadOnlySpan<byte> file)
    {
        int count = (int)SignalCount.Number(file)!.Value;
        Limits.CheckSignals(path, count, samples: 0);
        if (file.Length < BlockBytes * (count + 1))
            throw Damaged(path, "it ends inside its header");
        if (RecordSeconds.Number(file) is not ({ } recordSeconds and > 0))
            throw Damaged(path, "its records have no duration, so it holds no signal");

        var layout = new Layout(ChannelsOf(path, file, count), SampleBytes: IsBdf(file) ? 3 : 2);
        var data = file[(BlockBytes * (count + 1))..];
        var warnings = new List<string>();
        int records = WholeRecords(RecordCount.Number(file), present: data.Length / layout.RecordBytes, warnings);
        if (records == 0)
            throw Damaged(path, "it holds no whole record");
        Limits.CheckSignals(path, count, samples: (double)records * layout.RecordBytes / layout.SampleBytes);

        if (Reserved.Words(file) is [_, _, _, '+', 'D', ..] && HasGaps(data, layout, records, recordSeconds))
            warnings.Add("the recording has gaps, and its parts were joined end to end");

        var signals = new List<StoredSignal>();
        foreach (var channel in layout.Channels.Where(channel => !channel.IsAnnotations))
        {
            double rateHz = TimeAxis.Tidied(channel.PerRecord / recordSeconds);
            signals.Add(new StoredSignal(channel.Label, rateHz, SamplesOf(channel, data, layout, records)));
        }

        return StoredSignal.Gather(path, signals, warnings);
    }

    private static bool IsBdf(ReadOnlySpan<byte> file) => file[0] == 0xFF && file[1..].StartsWith("BIOSEMI"u8);

    private static Channel[] ChannelsOf(string path, ReadOnlySpan<byte> file, int count)
    {
        var channels = new Channel[count];
        long before = 0;
        for (int i = 0; i < count; i++)
        {
            string label = Label.OfSignal(i, count).Words(file);
            if (SamplesPerRecord.OfSignal(i, count).Number(file) is not ({ } perRecord and >= 1 and <= Limits.Samples))
                throw Damaged(path, $"signal {i + 1} has no count of samples");

            // value = physical minimum + (stored − digital minimum) × physical range / digital range
            double? physicalLeast = PhysicalMinimum.OfSignal(i, count).Number(file);
            double? digitalLeast = DigitalMinimum.OfSignal(i, count).Number(file);
            double? physicalRange = PhysicalMaximum.OfSignal(i, count).Number(file) - physicalLeast;
            double? digitalRange = DigitalMaximum.OfSignal(i, count).Number(file) - digitalLeast;
            double gain = physicalRange / digitalRange ?? double.NaN;
            double offset = physicalLeast - (gain * digitalLeast) ?? double.NaN;
            channels[i] = new Channel(label, (int)perRecord, before, gain, offset);
            before += (int)perRecord;
        }

        return channels;
    }

    /// <summary>A recorder states −1 until it closes the file.</summary>
    private static int WholeRecords(double? stated, long present, List<string> warnings)
    {
        if (stated >= 1 && stated <= present)
            return (int)stated.Value;

        warnings.Add($"the file is cut off or was never closed; its {Text.Count(present, "whole record")} were read");
        return (int)present;
    }

    /// <summary>In EDF+, each record's first annotation is the time at which it starts.</summary>
    private static bool HasGaps(ReadOnlySpan<byte> data, Layout layout, int records, double recordSeconds)
    {
        const double ToleranceSeconds = 1e-3;
        if (Array.Find(layout.Channels, channel => channel.IsAnnotations) is not { } times)
            return true;

        double? elapsed = StartOf(layout.Run(data, times, records - 1)) - StartOf(layout.Run(data, times, record: 0));
        return !(Math.Abs((elapsed ?? double.NaN) - ((records - 1) * recordSeconds)) < ToleranceSeconds);

        static double? StartOf(ReadOnlySpan<byte> annotations) =>
            Text.TryNumber(Encoding.Latin1.GetString(annotations).Split('\u0014')[0]);
    }

    private static double[] SamplesOf(Channel channel, ReadOnlySpan<byte> data, Layout layout, int records)
    {
        var samples = new double[records * channel.PerRecord];
        for (int record = 0; record < records; record++)
        {
            var run = layout.Run(data, channel, record);
            for (int i = 0; i < channel.PerRecord; i++)
            {
                int stored = ByteOrder.SignedLittleEndian(run.Slice(i * layout.SampleBytes, layout.SampleBytes));
                samples[(record * channel.PerRecord) + i] = channel.Offset + (channel.Gain * stored);
            }
        }

        return samples;
    }

    private static InputException Damaged(string path, string how) =>
        new(path, $"the EDF file is damaged: {how}; export the recording again");

    private readonly record struct Field(int Offset, int Width)
    {
        public Field OfSignal(int index, int count) => new(BlockBytes + (Offset * count) + (Width * index), Width);

        public string Words(ReadOnlySpan<byte> file) =>
            Encoding.Latin1.GetString(file.Slice(Offset, Width)).Trim(' ', '\0');

        public double? Number(ReadOnlySpan<byte> file) => Text.TryNumber(Words(file).Replace(',', '.'));
    }

    private sealed record Channel(string Label, int PerRecord, long SamplesBefore, double Gain, double Offset)
    {
        public bool IsAnnotations => Label is "EDF Annotations" or "BDF Annotations";
    }

    private sealed record Layout(Channel[] Channels, int SampleBytes)
    {
        public long RecordBytes => (Channels[^1].SamplesBefore + Channels[^1].PerRecord) * SampleBytes;

        public ReadOnlySpan<byte> Run(ReadOnlySpan<byte> data, Channel channel, int record) =>
            data.Slice(
                (int)((record * RecordBytes) + (channel.SamplesBefore * SampleBytes)),
                channel.PerRecord * SampleBytes
            );
    }
}
