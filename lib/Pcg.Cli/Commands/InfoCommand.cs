using System.CommandLine;
using System.Text.Json;

namespace Pcg.Cli;

internal static class InfoCommand
{
    public static Command Create()
    {
        var file = new Argument<string>("FILE") { Description = "A WAV file." }.Paths();
        var channel = new Option<int?>("--channel") { HelpName = "N", Description = "The channel to measure, from 0. Default: the loudest." }.AtLeast(0);

        return new Command("info", "Describe a recording in one line of JSON. Full scale is 1.") { file, channel }.Does((call, _) =>
        {
            var audio = AudioFile.Read(call.GetRequiredValue(file));
            int chosen = call.GetValue(channel) ?? audio.LoudestChannel;
            var signal = audio.Channel(chosen);
            Terminal.Warn(audio.Warnings);
            Terminal.Say(JsonSerializer.Serialize(
                new { rate_hz = signal.RateHz, channels = audio.Channels.Count, samples = signal.Length, rms = signal.Rms, peak = signal.Peak, channel = chosen }));
            return Verbs.Done;
        });
    }
}
