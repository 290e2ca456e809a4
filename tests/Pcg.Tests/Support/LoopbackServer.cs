using System.Collections.Concurrent;
using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace Pcg.Tests;

/// <summary>A small HTTP file server on 127.0.0.1 that can misbehave.</summary>
internal sealed class LoopbackServer : IDisposable
{
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);

    public LoopbackServer(Dictionary<string, byte[]> files)
    {
        Files = files;
        _listener.Start();
        _ = Task.Run(AcceptAsync);
    }

    public Dictionary<string, byte[]> Files { get; }

    public Uri Address => new($"http://{_listener.LocalEndpoint}/");

    /// <summary>Each request's file and the first byte asked for.</summary>
    public ConcurrentQueue<(string File, int From)> Requests { get; } = [];

    /// <summary>The header lines of all requests.</summary>
    public ConcurrentQueue<string> Headers { get; } = [];

    /// <summary>Given a file and the first byte to send, how many bytes go out before the line is dropped.</summary>
    public Func<string, int, int> BytesBeforeDrop { get; set; } = (_, _) => int.MaxValue;

    /// <summary>
    /// Given a file and how often it was asked for before, a status to answer with in its place; or null.
    /// </summary>
    public Func<string, int, string> Refusal { get; set; } = (_, _) => null;

    /// <summary>Whether a dropped line stays open and silent.</summary>
    public bool Stalls { get; set; }

    /// <summary>If set, a body goes out in twenty pieces with this pause before each.</summary>
    public Func<string, TimeSpan> PausePerPiece { get; set; } = _ => TimeSpan.Zero;

    public bool HonoursRanges { get; set; } = true;

    public int RequestsFor(string file) => Requests.Count(request => request.File == file);

    public void Dispose() => _listener.Dispose();

    private async Task AcceptAsync()
    {
        while (true)
            _ = ServeAsync(await _listener.AcceptTcpClientAsync());
    }

    private async Task ServeAsync(TcpClient client)
    {
        using (client)
        {
            using var reader = new StreamReader(client.GetStream());
            string name = (await reader.ReadLineAsync()).Split(' ')[1][1..];
            int from = 0;
            while (await reader.ReadLineAsync() is { Length: > 0 } header)
            {
                Headers.Enqueue(header);
                if (header.StartsWith("Range:", StringComparison.Ordinal))
                    from = int.Parse(header.Split('=', '-')[1], CultureInfo.InvariantCulture);
            }

            string refusal = Refusal(name, RequestsFor(name));
            Requests.Enqueue((name, from));
            from = HonoursRanges ? from : 0;
            var (status, body) = refusal is null ? Answer(name, from) : (refusal, []);
            string head = $"HTTP/1.1 {status}\r\nContent-Length: {body.Length}\r\nConnection: close\r\n\r\n";
            await client.GetStream().WriteAsync(Encoding.ASCII.GetBytes(head));

            byte[] sent = [.. body.Take(BytesBeforeDrop(name, from))];
            foreach (byte[] piece in sent.Chunk((sent.Length / 20) + 1))
            {
                await Task.Delay(PausePerPiece(name));
                await client.GetStream().WriteAsync(piece);
            }

            // This returns when the client hangs up.
            if (Stalls && sent.Length < body.Length)
                await reader.ReadLineAsync();
        }
    }

    private (string Status, byte[] Body) Answer(string name, int from) =>
        Files.GetValueOrDefault(name) switch
        {
            null => ("404 Not Found", []),
            var file when from == 0 => ("200 OK", file),
            var file when from >= file.Length => (
                $"416 Range Not Satisfiable\r\nContent-Range: bytes */{file.Length}",
                []
            ),
            var file => (
                $"206 Partial Content\r\nContent-Range: bytes {from}-{file.Length - 1}/{file.Length}",
                file[from..]
            ),
        };
}
