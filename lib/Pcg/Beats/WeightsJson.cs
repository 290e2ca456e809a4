using System.Diagnostics.CodeAnalysis;
using System.Text.Json;

namespace Pcg;

/// <summary>Reads weights that are stored as JSON.</summary>
internal static class WeightsJson
{
    /// <summary>Null if the text is anything else.</summary>
    public static T? TryParse<T>(string json, JsonSerializerOptions? options = null)
        where T : class
    {
        try
        {
            return JsonSerializer.Deserialize<T>(json, options);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    public static bool Holds([NotNullWhen(true)] double[]? weights, int count) =>
        weights?.Length == count && weights.All(double.IsFinite);
}
