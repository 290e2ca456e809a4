using System.Text.Json;

namespace Pcg.Tests;

/// <summary>Inputs and answers from Oracles/make_expected.py.</summary>
internal static class Oracle
{
    private static readonly Dictionary<string, double[]> Values = JsonSerializer.Deserialize<
        Dictionary<string, double[]>
    >(File.ReadAllText(PathOf("expected.json")));

    public static Signal Input => new(Get("x"), 2000);

    public static double[] Get(string name) => Values[name];

    public static string PathOf(string file) => Repository.PathOf("tests", "Pcg.Tests", "Oracles", file);
}
