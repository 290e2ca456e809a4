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
        _ = Task.Run(ServeAsync);
    }

    public Dictionary<string, byte[]> Files { get; }

    public Uri Address => new($"http://{_listener.LocalEndpoint}/");

    /// <summary>Each request's file and the first byte asked for.</summary>
    public ConcurrentQueue<(string File, int From)> Requests { get; } = [];

    /// <summary>Given a file and the first byte to send, how many bytes go out before the line is dropped.</summary>
    public Func<string, int, int> BytesBeforeDrop { get; set; } = (_, _) => int.MaxValue;

    public bool HonoursRanges { get; set; } = true;

    public void Dispose() => _listener.Dispose();

    private async Task ServeAsync()
    {
        while (true)
        {
            using var client = await _listener.AcceptTcpClientAsync();
            using var reader = new StreamReader(client.GetStream());
            string name = (await reader.ReadLineAsync()).Split(' ')[1][1..];
            int from = 0;
            while (await reader.ReadLineAsync() is { Length: > 0 } header)
            {
                from = header.StartsWith("Range:", StringComparison.Ordinal)
                    ? int.Parse(header.Split('=', '-')[1], CultureInfo.InvariantCulture)
                    : from;
            }

            Requests.Enqueue((name, from));

            from = HonoursRanges ? from : 0;
            var (status, body) = Files.GetValueOrDefault(name) switch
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
            byte[] reply =
            [
                .. Encoding.ASCII.GetBytes(
                    $"HTTP/1.1 {status}\r\nContent-Length: {body.Length}\r\nConnection: close\r\n\r\n"
                ),
                .. body.Take(BytesBeforeDrop(name, from)),
            ];
            await client.GetStream().WriteAsync(reply);
        }
    }
}
