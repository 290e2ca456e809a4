using System.Net;
using System.Net.Http.Headers;
using System.Net.Sockets;

namespace Pcg;

/// <summary>One file from one address into a stream, after whatever of it the stream already holds.</summary>
/// <param name="client">It must have no time-out of its own.</param>
/// <param name="address">The file.</param>
/// <param name="patience">When to give up.</param>
/// <param name="options">Progress and cancellation.</param>
internal sealed class Transfer(HttpClient client, Uri address, Patience patience, RunOptions options)
{
    private const int BlockBytes = 1 << 16;

    /// <summary>Tries again for as long as the attempts get further.</summary>
    /// <returns>False if the server has no such file.</returns>
    /// <exception cref="PcgException">It cannot be had, or is larger than <paramref name="maxBytes"/>.</exception>
    public async Task<bool> CompleteAsync(Stream target, long maxBytes)
    {
        long mostBytes = target.Length;
        int failures = 0;
        while (true)
        {
            try
            {
                return await AppendAsync(target, maxBytes);
            }
            catch (Exception error) when (IsNetworkFailure(error))
            {
                bool gotFurther = target.Length > mostBytes;
                mostBytes = Math.Max(mostBytes, target.Length);
                failures = gotFurther ? 0 : failures + 1;
                if (PauseAfter(error, failures) is not { } pause)
                    throw new PcgException($"{address}: cannot be fetched ({ReasonOf(error)})", error);

                await Task.Delay(pause, options.Cancellation);
            }
        }
    }

    /// <summary>Null to give up.</summary>
    private TimeSpan? PauseAfter(Exception error, int failures)
    {
        if (error is BusyException { RetryAfter: var asked })
            return failures < patience.MostPostponements && asked <= patience.LongestPause ? asked : null;
        if (failures == 0)
            return TimeSpan.Zero;
        return failures < patience.MostFailures ? Math.Pow(2, failures - 1) * patience.FirstPause : null;
    }

    /// <summary>One attempt at the rest of the file.</summary>
    private async Task<bool> AppendAsync(Stream target, long maxBytes)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, address);
        if (target.Length > 0)
            request.Headers.Range = new RangeHeaderValue(from: target.Length, to: null);

        using var silence = CancellationTokenSource.CreateLinkedTokenSource(options.Cancellation);
        silence.CancelAfter(patience.Silence);
        using var response = await client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, silence.Token);

        // A bucket that may not be listed says "forbidden" of a file that it lacks.
        if (response.StatusCode is HttpStatusCode.NotFound or HttpStatusCode.Forbidden)
            return false;
        if (!response.IsSuccessStatusCode && RetryAfter(response) is { } pause)
            throw new BusyException(pause);

        var range = response.Content.Headers.ContentRange;
        bool isBeyondEnd = response.StatusCode == HttpStatusCode.RequestedRangeNotSatisfiable;
        bool isPartial = response.StatusCode == HttpStatusCode.PartialContent;
        bool wasAlreadyWhole = isBeyondEnd && range?.Length == target.Length;
        if (wasAlreadyWhole)
            return true;
        if (isBeyondEnd || (isPartial && range?.From != target.Length))
        {
            target.SetLength(0);
            throw new HttpRequestException("the server cannot continue from where the download stopped");
        }

        // A server without ranges sends the whole file again.
        response.EnsureSuccessStatusCode();
        if (!isPartial)
            target.SetLength(0);
        target.Seek(0, SeekOrigin.End);

        long? totalBytes = range?.Length ?? response.Content.Headers.ContentLength;
        using var body = await response.Content.ReadAsStreamAsync(silence.Token);
        await CopyAsync(body, target, totalBytes, maxBytes, silence);
        return true;
    }

    private async Task CopyAsync(
        Stream body,
        Stream target,
        long? totalBytes,
        long maxBytes,
        CancellationTokenSource silence
    )
    {
        string stage = $"Fetching {address.Segments[^1]}";
        var block = new byte[BlockBytes];
        int read;
        do
        {
            options.Progress?.Report(new JobProgress(stage, target.Position, totalBytes) { IsInBytes = true });
            silence.CancelAfter(patience.Silence);
            read = await body.ReadAsync(block, silence.Token);
            if (target.Position + read > maxBytes)
                throw new PcgException($"{address}: the file is larger than any that this data set has");

            target.Write(block, 0, read);
        } while (read > 0);

        if (target.Position < totalBytes)
            throw new HttpRequestException("the server sent only part of the file");
    }

    /// <summary>The header gives seconds or a date. The date is by the server's clock, which may not be ours.</summary>
    private static TimeSpan? RetryAfter(HttpResponseMessage response)
    {
        var header = response.Headers.RetryAfter;
        var pause = header?.Delta ?? (header?.Date - (response.Headers.Date ?? DateTimeOffset.UtcNow));
        return pause < TimeSpan.Zero ? TimeSpan.Zero : pause;
    }

    private string ReasonOf(Exception error) =>
        error is OperationCanceledException
            ? $"the server sent nothing for {Text.Rounded(patience.Silence.TotalSeconds)} s"
            : error.Message;

    private bool IsNetworkFailure(Exception error)
    {
        if (options.Cancellation.IsCancellationRequested)
            return false;

        // A cancellation that the user did not ask for is a time-out.
        bool timedOut = error is OperationCanceledException;
        bool socketFailed = error is IOException { InnerException: SocketException };
        return timedOut || socketFailed || error is HttpRequestException or HttpIOException;
    }

    private sealed class BusyException(TimeSpan retryAfter)
        : HttpRequestException($"the server is busy, and asks to wait {Text.Number(retryAfter.TotalSeconds, "F0")} s")
    {
        public TimeSpan RetryAfter => retryAfter;
    }
}
