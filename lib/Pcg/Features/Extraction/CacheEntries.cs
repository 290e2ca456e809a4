namespace Pcg;

/// <summary>The bytes of what a <see cref="RecordingCache"/> keeps.</summary>
internal static class CacheEntries
{
    /// <summary>A double for each value, with NaN for a missing one; then the reasons and the warnings.</summary>
    public static byte[] Encode(SetOutcome outcome)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        foreach (double? value in outcome.Values)
            writer.Write(value ?? double.NaN);
        WriteTexts(writer, outcome.Reasons);
        WriteTexts(writer, outcome.Warnings);
        return bytes.ToArray();
    }

    public static SetOutcome DecodeOutcome(byte[] bytes, int columns)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        var values = new double?[columns];
        for (int column = 0; column < columns; column++)
        {
            double value = reader.ReadDouble();
            values[column] = double.IsNaN(value) ? null : value;
        }

        string[] reasons = ReadTexts(reader);
        string[] warnings = ReadTexts(reader);
        return new SetOutcome(values, reasons, warnings);
    }

    /// <summary>The number of spans; then the state, start, end and confidence of each, with NaN for none.</summary>
    public static byte[] Encode(Segmentation beats)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        writer.Write(beats.Spans.Count);
        foreach (var span in beats.Spans)
        {
            writer.Write((byte)span.State);
            writer.Write(span.StartSeconds);
            writer.Write(span.EndSeconds);
            writer.Write(span.Confidence ?? double.NaN);
        }

        return bytes.ToArray();
    }

    public static Segmentation DecodeBeats(byte[] bytes)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        var spans = new StateSpan[reader.ReadInt32()];
        for (int i = 0; i < spans.Length; i++)
        {
            var state = (HeartState)reader.ReadByte();
            double start = reader.ReadDouble();
            double end = reader.ReadDouble();
            double confidence = reader.ReadDouble();
            spans[i] = new StateSpan(state, start, end) { Confidence = double.IsNaN(confidence) ? null : confidence };
        }

        return new Segmentation(spans);
    }

    private static void WriteTexts(BinaryWriter writer, string[] texts)
    {
        writer.Write(texts.Length);
        foreach (string text in texts)
            writer.Write(text);
    }

    private static string[] ReadTexts(BinaryReader reader)
    {
        var texts = new string[reader.ReadInt32()];
        for (int i = 0; i < texts.Length; i++)
            texts[i] = reader.ReadString();
        return texts;
    }
}
