namespace Pcg;

/// <summary>A file or folder is missing, damaged, or not what it should be.</summary>
public sealed class InputException : PcgException
{
    /// <summary>Creates the error for <paramref name="path"/>.</summary>
    public InputException(string path, string reason, Exception? inner = null)
        : base($"{path}: {reason}", inner)
    {
        Path = path;
        Reason = reason;
    }

    /// <summary>The file or folder at fault.</summary>
    public string Path { get; }

    /// <summary>What is wrong with it and, where one is known, the next step.</summary>
    public string Reason { get; }

    /// <inheritdoc/>
    public override string Brief => $"{System.IO.Path.GetFileName(Path)}: {Reason}";
}
