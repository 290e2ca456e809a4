using System.Text;

namespace Pcg.Tests;

/// <summary>Builds WAV files chunk by chunk, apart from the product's writer.</summary>
internal static class Wav
{
    public static byte[] File(params byte[][] chunks) =>
        Chunk("RIFF", [.. "WAVE"u8, .. chunks.SelectMany(chunk => chunk)]);

    public static byte[] Chunk(string name, byte[] body, uint? size = null) =>
        [
            .. Encoding.ASCII.GetBytes(name),
            .. BitConverter.GetBytes(size ?? (uint)body.Length),
            .. body,
            .. new byte[body.Length % 2],
        ];

    public static byte[] Format(
        int tag = 1,
        int channels = 1,
        int rateHz = 2000,
        int bits = 16,
        byte[] extension = null
    ) =>
        Chunk(
            "fmt ",
            [
                .. Shorts(tag, channels),
                .. BitConverter.GetBytes(rateHz),
                .. BitConverter.GetBytes(rateHz * channels * ((bits + 7) / 8)),
                .. Shorts(channels * ((bits + 7) / 8), bits),
                .. extension ?? [],
            ]
        );

    public static byte[] Shorts(params int[] values) =>
        [.. values.SelectMany(value => BitConverter.GetBytes((short)value))];

    public static byte[] Of(Signal signal) =>
        File(
            Format(rateHz: (int)signal.RateHz),
            Chunk("data", Shorts([.. signal.ToArray().Select(sample => (int)Math.Round(32767 * sample))]))
        );
}
