using System.Text.Json;
using System.Text.Json.Nodes;

namespace Pcg.Notebooks;

/// <summary>What a page needs of an <c>.ipynb</c> file, format 4.</summary>
internal sealed record NotebookFile(IReadOnlyList<NotebookFile.Cell> Cells)
{
    internal enum OutputKind
    {
        Text,
        Html,
        Error,
    }

    /// <summary>The first line of the first error, with its cell's number; null if every cell ran.</summary>
    public string? FirstError =>
        Cells
            .SelectMany(
                (cell, index) =>
                    cell
                        .Outputs.Where(output => output.Kind == OutputKind.Error)
                        .Select(output => $"cell {index + 1} failed: {output.Content.Trim().Split('\n')[0].Trim()}")
            )
            .FirstOrDefault();

    public static NotebookFile Read(string path)
    {
        try
        {
            var cells = JsonNode.Parse(InputFile.ReadText(path))?["cells"]?.AsArray()
                ?? throw new JsonException("it has no cells");
            return new([
                .. cells
                    .OfType<JsonNode>()
                    .Select(cell => new Cell(
                        (string?)cell["cell_type"] == "code",
                        Joined(cell["source"]),
                        [.. (cell["outputs"]?.AsArray() ?? []).OfType<JsonNode>().Select(OutputOf)]
                    )),
            ]);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw new InputException(path, $"this is not a notebook ({error.Message})", error);
        }
    }

    private static Output OutputOf(JsonNode output) =>
        (string?)output["output_type"] switch
        {
            "error" => new(OutputKind.Error, Joined(output["evalue"])),
            "stream" => new(OutputKind.Text, Joined(output["text"])),
            _ => output["data"]?["text/html"] is { } html
                ? new(OutputKind.Html, Joined(html))
                : new(OutputKind.Text, Joined(output["data"]?["text/plain"])),
        };

    /// <summary>Text is one string or a list of lines, which dotnet-repl may write without their ends.</summary>
    private static string Joined(JsonNode? text) =>
        text is JsonArray lines
            ? string.Join('\n', lines.Select(line => ((string?)line ?? "").TrimEnd('\r', '\n')))
            : (string?)text ?? "";

    internal sealed record Cell(bool IsCode, string Source, IReadOnlyList<Output> Outputs);

    internal sealed record Output(OutputKind Kind, string Content);
}
