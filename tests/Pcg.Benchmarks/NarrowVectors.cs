namespace Pcg.Benchmarks;

/// <summary>
/// Beats and features of PhysioNet's source a, as processors with narrower vectors would compute them.
/// </summary>
internal static class NarrowVectors
{
    public static void Run(string scratch)
    {
        string source = PhysioNetLayout.Require(null).SourceFolder("a");
        string table = Path.Combine(scratch, "features.csv");
        string[] features = ["features", source, "--set", "savvidou,portable", "--no-cache", "--out", table];

        var usual = Timed.Tool(scratch, features);
        Console.WriteLine($"{"this processor", -42} {usual}");
        Report("128 bits with fused multiply-add, as ARM", "DOTNET_PreferredVectorBitWidth", "128");
        Report("without AVX", "DOTNET_EnableAVX", "0");

        void Report(string name, string variable, string value)
        {
            Environment.SetEnvironmentVariable(variable, value);
            var run = Timed.Tool(scratch, features);
            Environment.SetEnvironmentVariable(variable, null);
            Console.WriteLine(
                FormattableString.Invariant($"{name, -42} {run} {run.Seconds / usual.Seconds:F2} times as long")
            );
        }
    }
}
