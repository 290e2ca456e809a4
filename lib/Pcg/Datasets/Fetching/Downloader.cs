using System.Net;
using System.Net.Http.Headers;

namespace Pcg;

/// <summary>Downloads over HTTP into a <c>.part</c> file, which a later attempt or a later run continues.</summary>
internal sealed class Downloader(RunOptions options) : IDisposable
{
    private const int AttemptsWithoutProgress = 3,
        MaxTextBytes = 64 << 20;
    private const long MaxFileBytes = 8L << 30;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60),
        Pause = TimeSpan.FromSeconds(0.5);

    private readonly HttpClient _client = new() { Timeout = Patience, MaxResponseContentBufferSize = MaxTextBytes };

    /// <summary>A small text file; null if the server has none.</summary>
    public async Task<string?> TextAsync(Uri address)
    {
        try
        {
            using var response = await _client.GetAsync(address, options.Cancellation);
            return response.StatusCode == HttpStatusCode.NotFound
                ? null
                : await response.EnsureSuccessStatusCode().Content.ReadAsStringAsync(options.Cancellation);
        }
        catch (Exception error) when (IsNetworkFailure(error))
        {
            throw new PcgException($"{address}: cannot be fetched ({error.Message})", error);
        }
    }

    /// <summary>Makes <paramref name="path"/> the whole file, with the given SHA-256 if one is known.</summary>
    public async Task FileAsync(Uri address, string path, string? sha256)
    {
        bool Sound(string file) => sha256 is null || Checksums.Matches(file, sha256);
        if (File.Exists(path) && Sound(path))
            return;

        string part = path + ".part";
        bool resumed = File.Exists(part);
        await CompleteAsync(address, part);
        if (!Sound(part))
        {
            File.Delete(part);
            if (!resumed)
            {
                throw new PcgException(
                    $"{address}: the download does not match the server's SHA-256, so it was discarded; try again, or use another mirror"
                );
            }

            // The part left by an earlier run may have been of another file.
            await FileAsync(address, path, sha256);
            return;
        }

        File.Move(part, path, overwrite: true);
    }

    public void Dispose() => _client.Dispose();

    private async Task CompleteAsync(Uri address, string part)
    {
        using var file = new FileStream(part, FileMode.OpenOrCreate, FileAccess.Write);
        for (long most = file.Length, failures = 0; ; most = Math.Max(most, file.Length))
        {
            try
            {
                await AppendAsync(address, file);
                return;
            }
            catch (Exception error) when (IsNetworkFailure(error))
            {
                failures = file.Length > most ? 0 : failures + 1;
                if (
                    failures == AttemptsWithoutProgress
                    || error is HttpRequestException { StatusCode: HttpStatusCode.NotFound or HttpStatusCode.Forbidden }
                )
                {
                    throw new PcgException(
                        $"{address}: cannot be fetched ({error.Message}); the same command goes on from byte {file.Length}",
                        error
                    );
                }

                await Task.Delay(failures * Pause, options.Cancellation);
            }
        }
    }

    private async Task AppendAsync(Uri address, FileStream file)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, address)
        {
            Headers = { Range = file.Length > 0 ? new RangeHeaderValue(file.Length, null) : null },
        };
        using var response = await _client.SendAsync(
            request,
            HttpCompletionOption.ResponseHeadersRead,
            options.Cancellation
        );
        var range = response.Content.Headers.ContentRange;
        if (response.StatusCode == HttpStatusCode.RequestedRangeNotSatisfiable && range?.Length == file.Length)
            return;
        if (
            response.StatusCode == HttpStatusCode.RequestedRangeNotSatisfiable
            || (response.StatusCode == HttpStatusCode.PartialContent && range?.From != file.Length)
        )
        {
            file.SetLength(0);
            throw new HttpRequestException("the server cannot continue from where the download stopped");
        }

        // A server without ranges sends the whole file again.
        if (response.EnsureSuccessStatusCode().StatusCode != HttpStatusCode.PartialContent)
            file.SetLength(0);
        file.Seek(0, SeekOrigin.End);

        long? total = range?.Length ?? response.Content.Headers.ContentLength;
        using var body = await response.Content.ReadAsStreamAsync(options.Cancellation);
        using var stall = CancellationTokenSource.CreateLinkedTokenSource(options.Cancellation);
        var block = new byte[1 << 16];
        for (int read = -1; read != 0; )
        {
            stall.CancelAfter(Patience);
            read = await body.ReadAsync(block, stall.Token);
            if (file.Position + read > MaxFileBytes)
            {
                throw new PcgException(
                    $"{address}: the file is larger than {MaxFileBytes >> 30} GB, which no archive of this data set is"
                );
            }

            file.Write(block, 0, read);
            options.Progress?.Report(new($"Fetching {address.Segments[^1]}", file.Position, total));
        }

        if (file.Position < total)
            throw new HttpRequestException("the server sent only part of the file");
    }

    private bool IsNetworkFailure(Exception error) =>
        !options.Cancellation.IsCancellationRequested
        && error
            is HttpRequestException
                or HttpIOException
                or OperationCanceledException
                or IOException { InnerException: System.Net.Sockets.SocketException };
}
