using System.Reflection;
using System.Text;

namespace Pcg;

/// <summary>A file that travels inside an assembly: weights, a style sheet or a notebook.</summary>
internal static class EmbeddedFile
{
    public static byte[] Read(Assembly assembly, string name)
    {
        using var stream = assembly.GetManifestResourceStream(name)!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    public static string ReadText(Assembly assembly, string name) => Encoding.UTF8.GetString(Read(assembly, name));
}
