namespace Pcg;

/// <summary>A failure that the user can act on. A batch names it and goes on with the next record.</summary>
public class PcgException : Exception
{
    /// <summary>Creates the error from a message that names the cause.</summary>
    public PcgException(string message, Exception? inner = null)
        : base(message, inner) { }

    /// <summary>The message without folder names, so that tables read the same on every machine.</summary>
    public virtual string Brief => Message;

    /// <summary>
    /// In a <see cref="JobHost"/>, the message alone: the user can act on that, and not on a stack trace.
    /// </summary>
    public override string ToString() => JobHost.Current is null ? base.ToString() : Message;
}
