using System.CommandLine;
using System.Text.Json;

namespace Pcg.Cli;

/// <summary><c>pcg info</c>: prints what an <see cref="AudioFile"/> holds.</summary>
internal static class InfoCommand
{
    private const string Description = "Describe a recording in one line of JSON. Full scale is 1.";

    private static readonly Argument<string> File = Syntax.PathArgument("FILE", "A recording.");

    public static Command Create() =>
        new Command("info", Description) { File, Recordings.Channel, Recordings.Rate }.Runs(Run);

    private static int Run(ParseResult call, RunOptions options)
    {
        var audio = AudioFile.Read(call.GetRequiredValue(File), Recordings.RateHzOf(call));
        int channel = call.GetValue(Recordings.Channel) ?? audio.BestChannel;
        var signal = audio.Channel(channel);
        Terminal.Warn(audio.Warnings);

        var fields = new
        {
            rate_hz = signal.RateHz,
            channels = audio.Channels.Count,
            samples = signal.Length,
            rms = signal.Rms,
            peak = signal.Peak,
            channel,
        };
        Terminal.Say(JsonSerializer.Serialize(fields));
        return ExitCode.Done;
    }
}
