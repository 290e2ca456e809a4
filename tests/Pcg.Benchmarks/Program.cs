using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Pcg.Benchmarks;

// Runs the named parts, or all. An argument that ends in .py is the baseline. See docs/performance.md.
if (args is [WholeJobs.OneLambda])
{
    WholeJobs.ScoreOneLambda();
    return;
}

var scratch = Directory.CreateTempSubdirectory("pcg-benchmark-");
string script = args.FirstOrDefault(argument => argument.EndsWith(".py", StringComparison.Ordinal));
var baseline = new Lazy<Timed>(() => script is null ? null : Timed.Baseline(script, scratch.FullName));
var parts = new Dictionary<string, Action>
{
    ["kernels"] = () =>
        BenchmarkRunner.Run<Kernels>(
            DefaultConfig
                .Instance.AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance))
                .WithArtifactsPath(scratch.FullName)
        ),
    ["segmentation"] = () => SegmentationSpeed.Run(scratch.FullName),
    ["sets"] = SetSpeed.Run,
    ["boosting"] = BoostingSpeed.Run,
    ["vectors"] = () => NarrowVectors.Run(scratch.FullName),
    ["twins"] = () => TwinSpeed.Run(scratch.FullName),
    ["growth"] = () => Growth.Run(scratch.FullName),
    ["features"] = () => FeatureSpeed.Run(baseline.Value, scratch.FullName),
    ["jobs"] = () => WholeJobs.Run(baseline.Value, scratch.FullName),
};
foreach (var (name, run) in parts.Where(part => args.Contains(part.Key) || !args.Any(parts.ContainsKey)))
{
    Console.WriteLine($"== {name}");
    run();
}

scratch.Delete(recursive: true);
