using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

namespace Pcg.Benchmarks;

/// <summary>Runs <see cref="Kernels"/> through BenchmarkDotNet, whose own log also gives the allocations.</summary>
internal static class KernelSpeed
{
    public static MarkdownTable Run(string scratch)
    {
        var job = Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance);
        var summary = BenchmarkRunner.Run<Kernels>(DefaultConfig.Instance.AddJob(job).WithArtifactsPath(scratch));

        var table = new MarkdownTable("Kernel", "Time");
        foreach (var report in summary.Reports)
        {
            string name = report.BenchmarkCase.Descriptor.WorkloadMethodDisplayInfo.Trim('\'');
            table.Add(name, Milliseconds(report.ResultStatistics.Mean / 1e9));
        }

        return table;
    }
}
