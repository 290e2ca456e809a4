using System.Diagnostics.CodeAnalysis;
using System.Text.Json;

namespace Pcg;

/// <summary>Reads the weights of small regressions, which are stored as plain JSON arrays.</summary>
internal static class WeightsJson
{
    /// <summary>Null if the text is anything else.</summary>
    public static T? TryParse<T>(string json)
        where T : class
    {
        try
        {
            return JsonSerializer.Deserialize<T>(json);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    public static bool Holds([NotNullWhen(true)] double[]? weights, int count) =>
        weights?.Length == count && weights.All(double.IsFinite);
}
