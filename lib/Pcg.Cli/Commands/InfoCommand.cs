using System.CommandLine;
using System.Text.Json;

namespace Pcg.Cli;

internal static class InfoCommand
{
    public static Command Create()
    {
        var file = new Argument<string>("FILE") { Description = "A recording." }.Paths();

        return new Command("info", "Describe a recording in one line of JSON. Full scale is 1.")
        {
            file,
            Recordings.Channel,
            Recordings.Rate,
        }.Does(
            (call, _) =>
            {
                var audio = AudioFile.Read(call.GetRequiredValue(file), Recordings.AudioOf(call).RateHz);
                int chosen = call.GetValue(Recordings.Channel) ?? audio.BestChannel;
                var signal = audio.Channel(chosen);
                Terminal.Warn(audio.Warnings);
                Terminal.Say(
                    JsonSerializer.Serialize(
                        new
                        {
                            rate_hz = signal.RateHz,
                            channels = audio.Channels.Count,
                            samples = signal.Length,
                            rms = signal.Rms,
                            peak = signal.Peak,
                            channel = chosen,
                        }
                    )
                );
                return Verbs.Done;
            }
        );
    }
}
