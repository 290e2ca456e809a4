using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Pcg.Benchmarks;

// See docs/performance.md.
if (args is ["features", .. var rest])
    return WholeJob.Run(baseline: rest.FirstOrDefault());
if (args is ["segmentation"])
    return SegmentationSpeed.Run();

var settings = DefaultConfig.Instance.AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance));
var summaries = BenchmarkSwitcher.FromAssembly(typeof(Kernels).Assembly).Run(args is [] ? ["--filter", "*"] : args, settings);
return summaries.Any(summary => summary.HasCriticalValidationErrors) ? 1 : 0;
