using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace Pcg;

/// <summary>The entries of one recording in a <see cref="ResultCache"/>.</summary>
internal sealed class RecordingCache
{
    private readonly ResultCache _cache;
    private readonly Recording _recording;
    private readonly BeatSource _beats;
    private readonly string _contents;

    private RecordingCache(ResultCache cache, Recording recording, BeatSource beats, string contents) =>
        (_cache, _recording, _beats, _contents) = (cache, recording, beats, contents);

    /// <summary>Null if there is no cache, the beats come from a user's own segmenter, or the recording cannot be read.</summary>
    public static RecordingCache? Of(ResultCache? cache, Recording recording, BeatSource beats) =>
        cache is not null && beats.IsBuiltIn && ContentsOf(recording, beats) is { } contents
            ? new(cache, recording, beats, contents)
            : null;

    public SetOutcome? Read(FeatureSet set) =>
        KeyOf(set) is { } key && _cache.Read(key) is { } bytes
            ? Decode(bytes, reader => new SetOutcome(
                [
                    .. set.Columns.Select(_ =>
                        reader.ReadDouble() is var value && double.IsNaN(value) ? (double?)null : value
                    ),
                ],
                ReadTexts(reader),
                ReadTexts(reader)
            ))
            : null;

    public void Write(FeatureSet set, SetOutcome outcome)
    {
        if (KeyOf(set) is { } key)
        {
            Write(key, writer =>
            {
                Array.ForEach(outcome.Values, value => writer.Write(value ?? double.NaN));
                WriteTexts(writer, outcome.Reasons);
                WriteTexts(writer, outcome.Warnings);
            });
        }
    }

    /// <summary>What a shipped segmenter finds, from the cache if it is there.</summary>
    public Segmentation Segment(Segmenter segmenter, Signal signal)
    {
        string key = $"{BuildOf(segmenter)}\n{segmenter.Name}\n{_contents}";
        if (_cache.Read(key) is { } bytes)
        {
            return Decode(bytes, reader => new Segmentation(
                Enumerable
                    .Range(0, reader.ReadInt32())
                    .Select(_ => new StateSpan((HeartState)reader.ReadByte(), reader.ReadDouble(), reader.ReadDouble())
                    {
                        Confidence = reader.ReadDouble(),
                    })
            ));
        }

        var beats = segmenter.Segment(signal);
        Write(key, writer =>
        {
            writer.Write(beats.Spans.Count);
            foreach (var span in beats.Spans)
            {
                writer.Write((byte)span.State);
                writer.Write(
                    MemoryMarshal.AsBytes<double>([span.StartSeconds, span.EndSeconds, span.Confidence!.Value])
                );
            }
        });
        return beats;
    }

    /// <summary>A file is hashed as it lies, which is far quicker than decoding it.</summary>
    private static string? ContentsOf(Recording recording, BeatSource beats)
    {
        static string Hash(ReadOnlySpan<byte> bytes) => Convert.ToHexString(SHA256.HashData(bytes));
        try
        {
            bool annotated = beats == BeatSource.Reference;
            return recording.Path is { } path
                ? string.Join(
                    '\n',
                    recording
                        .BeatFiles.Where(file => annotated && File.Exists(file))
                        .Prepend(path)
                        .Select(file => InputFile.Parse(file, Hash))
                        .Append(FormattableString.Invariant($"{recording.Audio.Channel} {recording.Audio.RateHz}"))
                )
                : Hash(MemoryMarshal.AsBytes(recording.Signal.Samples))
                    + Hash(
                        MemoryMarshal.AsBytes<double>([
                            recording.Signal.RateHz,
                            .. (annotated ? recording.ReferenceBeats?.Spans : [])?.SelectMany(span =>
                                new[] { (int)span.State, span.StartSeconds, span.EndSeconds, span.Confidence ?? -1 }
                            ) ?? [-1],
                        ])
                    );
        }
        catch (PcgException)
        {
            return null;
        }
    }

    /// <summary>A module's identifier changes with any change to its code or weights.</summary>
    private static string BuildOf(object part) =>
        $"{typeof(RecordingCache).Module.ModuleVersionId} {part.GetType().Module.ModuleVersionId} {RuntimeInformation.RuntimeIdentifier}";

    private static T Decode<T>(byte[] bytes, Func<BinaryReader, T> read)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        return read(reader);
    }

    private static string[] ReadTexts(BinaryReader reader) =>
        [.. Enumerable.Range(0, reader.ReadInt32()).Select(_ => reader.ReadString())];

    private static void WriteTexts(BinaryWriter writer, string[] texts)
    {
        writer.Write(texts.Length);
        Array.ForEach(texts, writer.Write);
    }

    /// <summary>Null for a set that is not to be cached.</summary>
    private string? KeyOf(FeatureSet set)
    {
        if (set is not CachedFeatureSet cached)
            return null;

        string[] parts =
        [
            BuildOf(set),
            $"{set.GetType()}",
            set.Name,
            Text.Number(set.Columns.Count),
            cached.Settings,
            _beats.Name,
            _contents,
        ];
        return string.Join('\n', parts);
    }

    /// <summary>Nothing is stored if the file changed while it was worked on.</summary>
    private void Write(string key, Action<BinaryWriter> write)
    {
        using var bytes = new MemoryStream();
        using (var writer = new BinaryWriter(bytes))
            write(writer);
        if (_recording.Path is null || ContentsOf(_recording, _beats) == _contents)
            _cache.Write(key, bytes.ToArray());
    }
}
