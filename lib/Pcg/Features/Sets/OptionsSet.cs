using System.Text.Json;

namespace Pcg;

/// <summary>
/// A shipped set that is a thin layer over a transform. With the default options, it names no settings.
/// </summary>
internal abstract class OptionsSet<TOptions>(string name, IEnumerable<FeatureColumn> columns, TOptions options)
    : CachedFeatureSet(name, columns, IsDefault(options) ? null : options)
    where TOptions : class, new()
{
    protected TOptions Options => options;

    public override FeatureSet WithSettings(string settings) =>
        With(settings == "" ? new TOptions() : ReadSettings<TOptions>(settings));

    protected abstract FeatureSet With(TOptions options);

    private static bool IsDefault(TOptions options) =>
        JsonSerializer.Serialize(options) == JsonSerializer.Serialize(new TOptions());
}
