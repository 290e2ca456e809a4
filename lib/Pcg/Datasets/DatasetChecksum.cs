using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;

namespace Pcg;

/// <summary>Hashes what an analysis sees of a data set. Reports quote the result, so its recipe must not change.</summary>
internal static class DatasetChecksum
{
    public static string Of(Dataset data, RunOptions options) =>
        Convert.ToHexStringLower(
            SHA256.HashData([.. options.Map($"Checksum of {data.Name}", data, Of).SelectMany(hash => hash)])
        );

    private static byte[] Of(Recording recording)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        void Add(ReadOnlySpan<double> values) => hash.AppendData(MemoryMarshal.AsBytes(values));

        hash.AppendData(
            Encoding.UTF8.GetBytes(
                string.Join(
                    '\n',
                    recording.Name,
                    recording.Source,
                    recording.Subject,
                    recording.Label?.Word(),
                    recording.Diagnosis,
                    recording.IsNoisy
                )
            )
        );
        try
        {
            var signal = recording.Signal;
            Add([signal.RateHz, signal.Length]);
            Add(signal.Samples);
            foreach (var span in recording.ReferenceBeats?.Spans ?? [])
                Add([(int)span.State, span.StartSeconds, span.EndSeconds]);
        }
        catch (PcgException)
        {
            hash.AppendData("unreadable"u8);
        }

        return hash.GetHashAndReset();
    }
}
