using System.Diagnostics;

namespace Pcg.Tests;

public class OutputFilesTests
{
    [Fact]
    public void Write_DiskFillsUp_LeavesTheEarlierFileAndNoOther()
    {
        using var scratch = new Scratch();
        scratch.Write("x.csv", "earlier");
        using (var files = new OutputFiles())
        {
            Assert.Contains(
                "free some space",
                Assert
                    .Throws<PcgException>(() => files.Add(scratch["x.csv"], stream =>
                        {
                            stream.Write("half"u8);
                            throw new IOException("No space left on device");
                        }))
                    .Message
            );
        }

        Assert.Equal("earlier", File.ReadAllText(Assert.Single(Directory.GetFiles(scratch.Folder))));
    }

    [Theory]
    [InlineData("TERM", 1)]
    [InlineData("KILL", 1000)]
    public void Tool_StoppedWhileWriting_LeavesEarlierOutputsWhole(string signal, int mostFiles)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Needs the kill command.");
        using var scratch = new Scratch();
        scratch.Write("simulated.csv", "earlier");
        using var tool = Command.Start([], "data", "simulate", "--out", scratch.Folder, "--count", "9000");
        while (Directory.GetFiles(scratch.Folder).Length < 5 && !tool.HasExited)
            Thread.Sleep(5);
        Process.Start("sh", ["-c", $"kill -{signal} {tool.Id}"]).WaitForExit();
        tool.WaitForExit();

        Assert.NotEqual(0, tool.ExitCode);
        Assert.Equal("earlier", File.ReadAllText(Assert.Single(Directory.GetFiles(scratch.Folder, "sim*"))));
        Assert.InRange(Directory.GetFiles(scratch.Folder).Length, 1, mostFiles);
    }
}
