using System.Globalization;
using System.Text;

namespace Pcg.Tests;

public class TextSignalTests
{
    private const double RateHz = 2000;

    private static readonly Signal Heart = new HeartSimulator { DurationSeconds = 4, SignalToNoiseDb = 20 }
        .Run()
        .Signal;

    /// <summary>In a line, {0} is the time, {1} the heart, {2} an ECG, {3} the row's number and {4} a pulse.</summary>
    [Theory]
    [InlineData("t (ms);Amplitude\n", "{5};{1:F6}", "de-DE", null)]
    [InlineData(",time,x\n", "{3},{0},{1:F6}", "", null)]
    [InlineData("Zeit\tEKG\tHerz\ns\tmV\tV\n", "{0:F4}\t{2:F3}\t{1:F6}", "de-DE", null)]
    [InlineData("# Sampling frequency: 2 kHz\n# a b c\n", "  {4:E3}  {2:E3}  {1:E6}", "", null)]
    [InlineData("Gain: 20 dB\nSample Rate: 2,000 Hz\n", "{1:F6},", "", null)]
    [InlineData(
        "x.acq\n0.0005 sec/sample\n2 channels\nStethoscope\nV\nChest\nmV\nmin\tCH1\tCH2\n\t8000\t8000\n",
        "{6:F8}\t{1:F6}\t{2:F3}",
        "",
        null
    )]
    [InlineData("Interval=\t0,5 ms\nChannelTitle=\tPulse\tHS\n", "{0}\t{4:F3}\t{1:F6}\t#* cough", "de-DE", null)]
    [InlineData("\"a\",\"b\"\n", "\"{2:F3}\",\"{1:F6}\"", "de-DE", RateHz)]
    [InlineData("8000\n2000\n", "{1:F6}", "de-DE", RateHz)]
    [InlineData("51\u00ff\n", "2026-01-02T03:04:05.678Z,{1:F6}", "", RateHz)]
    [InlineData("", "{3} {1:F6}", "de-DE", RateHz)]
    public void Read_AsRecordersWriteIt_GivesTheHeartAtItsRate(
        string header,
        string line,
        string culture,
        double? rateHz
    )
    {
        var lines = Enumerable
            .Range(0, Heart.Length)
            .Select(i =>
            {
                double t = i / RateHz;
                double ecg = 3 * Math.Exp(-Math.Pow(((t % 0.75) - 0.1) / 0.011, 2));
                double pulse = 5 * Math.Pow(Math.Sin(t * Math.PI / 0.75), 4);
                return string.Format(
                    CultureInfo.GetCultureInfo(culture),
                    line,
                    t,
                    Heart[i],
                    ecg,
                    i,
                    pulse,
                    i / 2.0,
                    t / 60
                );
            });
        Assert.InRange((Read(header + string.Join("\r\n", lines), rateHz).Channel() - Heart).Peak, 0, 1e-6);
    }

    [Theory]
    [InlineData("0,5\n1,7\n2,-3\n3,4", null, "5 7 -3 4")]
    [InlineData("90,512\n92,498\n95,530", null, "512 498 530")]
    [InlineData("1,25\n-0,5\n2", null, "1.25 -0.5 2")]
    [InlineData("12,5\n3,25\n7,75", true, "12.5 3.25 7.75")]
    [InlineData("12,5\n3,75\n7,25", false, "5 75 25")]
    public void Read_OneCommaInALine_IsSettledByTheFileOrTheUser(string text, bool? decimalComma, string samples)
    {
        var options = new AudioOptions { RateHz = RateHz, DecimalComma = decimalComma };
        var last = AudioFormats.Read("x", Encoding.UTF8.GetBytes(text), options).Channels[^1];
        Assert.Equal(samples, string.Join(' ', last.ToArray().Select(sample => Text.Number(sample))));
    }

    [Fact]
    public void Read_OneLongRow_IsOneSignal() =>
        Assert.Equal(
            Heart.ToArray(),
            Read(string.Join(',', Heart.ToArray().Select(sample => Text.Number(sample))), RateHz).Channel().ToArray()
        );

    [Theory]
    [InlineData("12,5\n3,25\n7,75", RateHz, "--decimal")]
    [InlineData("1\nNaN\n2", RateHz, "line 2")]
    [InlineData("1\n2\n1\n2\n1\n2\n1\n2\nstopped\n1", RateHz, "line 9")]
    [InlineData("1\n2\n1'000\n2\n1\n2\n1'200\n2\n1\n1'100\n3", RateHz, "line 3")]
    [InlineData("Level (dBFS)\n-3\n-60\n-12", RateHz, "dB")]
    [InlineData("fs = 500\n1\n-1", RateHz, "500 Hz, not 2000")]
    [InlineData("t,x\n0,0.5\n1,-0.5\n2,0.1", null, "--rate")]
    [InlineData("EKG\n1\n-1", RateHz, "no channel is a heart sound")]
    public void Read_UnclearOrNoSound_NamesTheCause(string text, double? rateHz, string reason) =>
        Assert.Contains(reason, Assert.Throws<InputException>(() => Read(text, rateHz).Channel()).Reason);

    [Theory]
    [InlineData("a;b\n#DIV/0!;0.5\n1;-2\n-1;3\n0;1")]
    [InlineData("a;b\n;0.5\n1;-2\n-1;3\n0;1")]
    [InlineData("x\n4\nreset\n1\n-1\n0")]
    public void Read_SamplesAboveADamagedCell_AreNotDroppedInSilence(string text) =>
        Read(text, RateHz).Warnings.HasWarning("line 2 looks like samples");

    [Fact]
    public void Read_TimesWithAGap_NeedARateAndWarn()
    {
        string text = string.Join(
            '\n',
            Enumerable.Range(0, 200).Select(i => $"{Text.Number((i + (i / 100 * 50)) / RateHz)},{i % 7}")
        );
        Assert.Throws<InputException>(() => Read(text, rateHz: null));
        Read(text, RateHz).Warnings.HasWarning("uneven");
    }

    private static AudioFile Read(string text, double? rateHz) =>
        AudioFormats.Read("x", Encoding.UTF8.GetBytes(text), new AudioOptions { RateHz = rateHz });
}
