using System.Runtime.InteropServices;

namespace Pcg.Learning;

/// <summary>
/// XGBoost's C API, from the system's library: there is no NuGet package of it. Each call returns 0 on success.
/// </summary>
internal static partial class XGBoostLibrary
{
    private const string Name = "xgboost";

    private static readonly string[] UsualNames =
    [
        Name,
        "libxgboost.so.0",
        "/opt/homebrew/lib/libxgboost.dylib",
        "/usr/local/lib/libxgboost.dylib",
    ];

    /// <summary>The version of the library that was loaded; null if none was.</summary>
    public static Version? Version { get; } = Load();

    public static void Check(int status)
    {
        if (status == 0)
            return;

        string? error = Marshal.PtrToStringUTF8(XGBGetLastError());
        string? firstLine = error?.Split('\n')[0];
        throw new PcgException($"XGBoost failed: {firstLine}");
    }

    [LibraryImport(Name)]
    public static partial int XGDMatrixCreateFromMat(
        ReadOnlySpan<float> values,
        ulong rows,
        ulong columns,
        float missing,
        out nint matrix
    );

    [LibraryImport(Name, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int XGDMatrixSetFloatInfo(
        nint matrix,
        string field,
        ReadOnlySpan<float> values,
        ulong length
    );

    [LibraryImport(Name)]
    public static partial int XGDMatrixFree(nint matrix);

    [LibraryImport(Name)]
    public static partial int XGBoosterCreate(in nint matrices, ulong count, out nint booster);

    [LibraryImport(Name, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int XGBoosterSetParam(nint booster, string name, string value);

    [LibraryImport(Name)]
    public static partial int XGBoosterUpdateOneIter(nint booster, int round, nint matrix);

    [LibraryImport(Name, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int XGBoosterPredictFromDMatrix(
        nint booster,
        nint matrix,
        string settings,
        out nint shape,
        out ulong dimensions,
        out nint values
    );

    [LibraryImport(Name, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int XGBoosterSaveModelToBuffer(
        nint booster,
        string settings,
        out ulong length,
        out nint text
    );

    [LibraryImport(Name)]
    public static partial int XGBoosterFree(nint booster);

    [LibraryImport(Name)]
    private static partial nint XGBGetLastError();

    [LibraryImport(Name)]
    private static partial void XGBoostVersion(out int major, out int minor, out int patch);

    private static Version? Load()
    {
        var assembly = typeof(XGBoostLibrary).Assembly;
        string? chosenPath = Environment.GetEnvironmentVariable("PCG_XGBOOST");
        string[] candidates = string.IsNullOrEmpty(chosenPath) ? UsualNames : [chosenPath];
        foreach (string candidate in candidates)
        {
            if (!NativeLibrary.TryLoad(candidate, assembly, searchPath: null, out nint library))
                continue;

            // Models as JSON in memory came with version 1.6.
            if (!NativeLibrary.TryGetExport(library, nameof(XGBoosterSaveModelToBuffer), out _))
                continue;

            NativeLibrary.SetDllImportResolver(assembly, (wanted, _, _) => wanted == Name ? library : 0);
            XGBoostVersion(out int major, out int minor, out int patch);
            return new Version(major, minor, patch);
        }

        return null;
    }
}
