using System.Runtime.CompilerServices;
using Microsoft.DotNet.Interactive;

namespace Pcg.Notebooks;

/// <summary>
/// Ties the library's long calls to the cell that makes them: its stop button, and a bar in its output.
/// </summary>
internal sealed class CellHost : JobHost
{
    /// <summary>A run that nobody watches sets this variable to <c>off</c>.</summary>
    public const string ProgressVariable = "PCG_PROGRESS";

    private const string KernelAssembly = "Microsoft.DotNet.Interactive";

    private readonly bool _showsProgress = Environment.GetEnvironmentVariable(ProgressVariable) != "off";
    private readonly ConditionalWeakTable<object, CellProgress> _bars = [];

    /// <summary>The kernel brings its own assembly, so nothing here can be called without one.</summary>
    public static bool IsInKernel =>
        AppDomain.CurrentDomain.GetAssemblies().Any(assembly => assembly.GetName().Name == KernelAssembly);

    public override CancellationToken Cancellation
    {
        get
        {
            try
            {
                return KernelInvocationContext.Current?.CancellationToken ?? CancellationToken.None;
            }
            catch (ObjectDisposedException)
            {
                // This is a task that a cell has left running.
                return CancellationToken.None;
            }
        }
    }

    public override void Report(JobProgress value)
    {
        if (!_showsProgress || KernelInvocationContext.Current is not { IsComplete: false } cell)
            return;

        lock (_bars)
            _bars.GetValue(cell, _ => new CellProgress(cell)).Report(value);
    }
}
