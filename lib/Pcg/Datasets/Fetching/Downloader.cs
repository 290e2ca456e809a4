using System.Net;
using System.Net.Http.Headers;
using System.Net.Sockets;

namespace Pcg;

/// <summary>Downloads over HTTP into a <c>.part</c> file, which a later attempt or a later run continues.</summary>
internal sealed class Downloader(RunOptions options) : IDisposable
{
    private const int AttemptsWithoutProgress = 3;
    private const int MaxTextBytes = 64 << 20;
    private const int MaxFileGigabytes = 8;
    private const long MaxFileBytes = (long)MaxFileGigabytes << 30;
    private const int BlockBytes = 1 << 16;

    /// <summary>How long a server may send nothing.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private static readonly TimeSpan PausePerFailure = TimeSpan.FromSeconds(0.5);

    private readonly HttpClient _client = new() { Timeout = Patience, MaxResponseContentBufferSize = MaxTextBytes };

    /// <summary>A small text file; null if the server has none.</summary>
    public async Task<string?> TextAsync(Uri address)
    {
        try
        {
            using var response = await _client.GetAsync(address, options.Cancellation);
            if (response.StatusCode == HttpStatusCode.NotFound)
                return null;

            response.EnsureSuccessStatusCode();
            return await response.Content.ReadAsStringAsync(options.Cancellation);
        }
        catch (Exception error) when (IsNetworkFailure(error))
        {
            throw new PcgException($"{address}: cannot be fetched ({error.Message})", error);
        }
    }

    /// <summary>Makes <paramref name="path"/> the whole file, with the given SHA-256 if one is known.</summary>
    public async Task FileAsync(Uri address, string path, string? sha256)
    {
        if (File.Exists(path) && IsIntact(path, sha256))
            return;

        string part = path + ".part";
        bool isResumed = File.Exists(part);
        await CompleteAsync(address, part);
        if (IsIntact(part, sha256))
        {
            File.Move(part, path, overwrite: true);
            return;
        }

        File.Delete(part);
        if (!isResumed)
        {
            const string Fault = "the download does not match the server's SHA-256, so it was discarded";
            throw new PcgException($"{address}: {Fault}; try again, or use another mirror");
        }

        // The part left by an earlier run may have been of another file.
        await FileAsync(address, path, sha256);
    }

    public void Dispose() => _client.Dispose();

    private static bool IsIntact(string file, string? sha256) => sha256 is null || Checksums.Matches(file, sha256);

    /// <summary>Tries again for as long as the attempts get further.</summary>
    private async Task CompleteAsync(Uri address, string part)
    {
        using var file = new FileStream(part, FileMode.OpenOrCreate, FileAccess.Write);
        long mostBytes = file.Length;
        int failures = 0;
        while (true)
        {
            try
            {
                await AppendAsync(address, file);
                return;
            }
            catch (Exception error) when (IsNetworkFailure(error))
            {
                bool gotFurther = file.Length > mostBytes;
                failures = gotFurther ? 0 : failures + 1;
                if (failures == AttemptsWithoutProgress || IsRefusal(error))
                {
                    string advice = $"the same command goes on from byte {file.Length}";
                    throw new PcgException($"{address}: cannot be fetched ({error.Message}); {advice}", error);
                }

                await Task.Delay(failures * PausePerFailure, options.Cancellation);
                mostBytes = Math.Max(mostBytes, file.Length);
            }
        }
    }

    /// <summary>One attempt at the rest of a file.</summary>
    private async Task AppendAsync(Uri address, FileStream file)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, address);
        if (file.Length > 0)
            request.Headers.Range = new RangeHeaderValue(from: file.Length, to: null);
        using var response = await _client.SendAsync(
            request,
            HttpCompletionOption.ResponseHeadersRead,
            options.Cancellation
        );

        var range = response.Content.Headers.ContentRange;
        bool isBeyondEnd = response.StatusCode == HttpStatusCode.RequestedRangeNotSatisfiable;
        bool isPartial = response.StatusCode == HttpStatusCode.PartialContent;
        bool wasAlreadyWhole = isBeyondEnd && range?.Length == file.Length;
        if (wasAlreadyWhole)
            return;
        if (isBeyondEnd || (isPartial && range?.From != file.Length))
        {
            file.SetLength(0);
            throw new HttpRequestException("the server cannot continue from where the download stopped");
        }

        // A server without ranges sends the whole file again.
        response.EnsureSuccessStatusCode();
        if (!isPartial)
            file.SetLength(0);
        file.Seek(0, SeekOrigin.End);

        long? totalBytes = range?.Length ?? response.Content.Headers.ContentLength;
        await CopyBodyAsync(address, response.Content, file, totalBytes);
    }

    private async Task CopyBodyAsync(Uri address, HttpContent content, FileStream file, long? totalBytes)
    {
        using var body = await content.ReadAsStreamAsync(options.Cancellation);
        using var stall = CancellationTokenSource.CreateLinkedTokenSource(options.Cancellation);
        var block = new byte[BlockBytes];
        int read;
        do
        {
            stall.CancelAfter(Patience);
            read = await body.ReadAsync(block, stall.Token);
            if (file.Position + read > MaxFileBytes)
            {
                string excess = $"the file is larger than {MaxFileGigabytes} GB";
                throw new PcgException($"{address}: {excess}, which no archive of this data set is");
            }

            file.Write(block, 0, read);
            options.Progress?.Report(new JobProgress($"Fetching {address.Segments[^1]}", file.Position, totalBytes));
        } while (read > 0);

        if (file.Position < totalBytes)
            throw new HttpRequestException("the server sent only part of the file");
    }

    private static bool IsRefusal(Exception error) =>
        error is HttpRequestException { StatusCode: HttpStatusCode.NotFound or HttpStatusCode.Forbidden };

    private bool IsNetworkFailure(Exception error)
    {
        if (options.Cancellation.IsCancellationRequested)
            return false;

        // A cancellation that the user did not ask for is a time-out.
        bool timedOut = error is OperationCanceledException;
        bool socketFailed = error is IOException { InnerException: SocketException };
        return timedOut || socketFailed || error is HttpRequestException or HttpIOException;
    }
}
