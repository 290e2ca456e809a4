using System.Text;

namespace Pcg.Tests;

/// <summary>Simulated hearts in PhysioNet 2016's layout: a0001, a0002, a0003 (noisy) and e00002, and the withdrawn e00001.</summary>
internal static class TinyPhysioNet
{
    public static Dictionary<string, byte[]> Files()
    {
        var files = new Dictionary<string, string>
        {
            ["training-a/REFERENCE.csv"] = "a0001,1\na0002,-1\na0003,-1\n",
            ["training-e/REFERENCE.csv"] = "e00001,-1\ne00002,-1\n",
            ["annotations/updated/training-a/REFERENCE_withSQI.csv"] = "a0001,1,1\r\na0002,-1,1\r\na0003,-1,0\r\n",
            ["annotations/updated/training-e/REFERENCE_withSQI.csv"] = "e00002,-1,1\n",
            ["annotations/Online Appendix_training set.csv"] = """
                Challenge record name,Original record name,Diagnosis,Class (-1=normal 1=abnormal),Subject ID,# Raw record,Site
                a0001,C45S1,MVP,1,,,Left é
                a0002,C45S2 ,Normal ,-1,,,
                a0003,C7S1,Normal ,-1,,,
                e00002,x,Normal: NHC,-1,,12,
                """,
        }.ToDictionary(file => file.Key, file => Encoding.Latin1.GetBytes(file.Value));
        foreach (var (seed, name) in ((string[])["a0001", "a0002", "a0003", "e00001", "e00002"]).Index())
        {
            var heart = new HeartSimulator { DurationSeconds = 6 }.Run(seed);
            files[$"training-{name[0]}/{name}.wav"] = Wav.Of(heart.Signal);
            if (name != "e00001")
            {
                files[BeatsOf(name)] = Marks([
                    .. heart.Beats.Spans.Select(span =>
                        (heart.Signal.IndexAt(span.StartSeconds) + 1, StateName(span.State))
                    ),
                ]);
            }
        }

        files["validation/a0001.wav"] = files["training-a/a0001.wav"];
        return files;
    }

    public static string BeatsOf(string record) =>
        $"annotations/hand_corrected/training-{record[0]}_StateAns/{record}_StateAns.mat";

    /// <summary>Writes the files under a data root.</summary>
    public static Scratch Root()
    {
        var root = new Scratch();
        foreach (var (name, bytes) in Files())
            root.Write($"physionet2016/{name}", bytes);
        return root;
    }

    /// <summary>A MAT v5 file whose <c>state_ans</c> holds these rows.</summary>
    public static byte[] Marks(params (int Onset, string State)[] rows)
    {
        var onsets = rows.SelectMany(row => Matrix(6, 1, 1, "", Element(5, Ints(row.Onset))));
        var states = rows.SelectMany(row =>
            Matrix(4, 1, row.State.Length, "", Element(16, Encoding.UTF8.GetBytes(row.State)))
        );
        return
        [
            .. Encoding.ASCII.GetBytes("MATLAB 5.0".PadRight(124)),
            0,
            1,
            .. "IM"u8,
            .. Matrix(1, rows.Length, 2, "state_ans", onsets.Concat(states)),
        ];
    }

    public static byte[] Element(int type, byte[] body) =>
        [.. Ints(type, body.Length), .. body, .. new byte[-body.Length & 7]];

    public static byte[] Matrix(int kind, int height, int width, string name, IEnumerable<byte> contents) =>
        Element(
            14,
            [
                .. Element(6, Ints(kind, 0)),
                .. Element(5, Ints(height, width)),
                .. Element(1, Encoding.ASCII.GetBytes(name)),
                .. contents,
            ]
        );

    private static byte[] Ints(params int[] values) => [.. values.SelectMany(BitConverter.GetBytes)];

    private static string StateName(HeartState state) =>
        state is HeartState.S1 or HeartState.S2 ? $"{state}" : $"{state}".ToLowerInvariant();
}
