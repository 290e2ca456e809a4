using System.Runtime;

namespace Pcg;

/// <summary>
/// Runs a library's decoder on a user's file, so that neither its errors nor an endless loop stop a batch.
/// </summary>
internal static class ForeignDecoder
{
    /// <summary>Far more than any decoder needs, also on a busy machine.</summary>
    public static TimeSpan TimeFor(int bytes) => TimeSpan.FromSeconds(20 + (20e-6 * bytes));

    /// <param name="path">The file.</param>
    /// <param name="format">Its format's name.</param>
    /// <param name="advice">What to do if it fails.</param>
    /// <param name="bytes">Its size, which sets the time allowed.</param>
    /// <param name="decode">It must share no state: it may be stopped at any point.</param>
    public static T Run<T>(string path, string format, string advice, int bytes, Func<T> decode) =>
        Run(path, format, advice, TimeFor(bytes), decode);

    public static T Run<T>(string path, string format, string advice, TimeSpan allowed, Func<T> decode)
    {
        using var deadline = new CancellationTokenSource(allowed);
        try
        {
            // This is marked obsolete since it aborts code unawares, but nothing else ends a loop that takes no token.
            T result = default!;
#pragma warning disable SYSLIB0046
            ControlledExecution.Run(() => result = decode(), deadline.Token);
#pragma warning restore SYSLIB0046
            return result;
        }
        catch (Exception error) when (error is not PcgException)
        {
            JobHost.StopIfAsked();
            string fault = deadline.IsCancellationRequested ? "takes too long to decode" : "holds something else";
            throw new InputException(path, $"the {format} file is damaged, or {fault}; {advice}", error);
        }
    }
}
