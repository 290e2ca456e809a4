using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace Pcg;

/// <summary>The one parallel loop. Results keep the order of the items, so the thread count never shows in them.</summary>
internal static class Batch
{
    public static TResult[] Map<TItem, TResult>(
        this RunOptions options,
        string stage,
        IReadOnlyList<TItem> items,
        Func<TItem, TResult> work
    )
    {
        var results = new TResult[items.Count];
        if (items.Count == 0)
            return results;

        int done = 0;
        var parallel = new ParallelOptions
        {
            MaxDegreeOfParallelism = options.Threads,
            CancellationToken = options.Cancellation,
        };
        options.Progress?.Report(new(stage, 0, items.Count));
        try
        {
            // One item at a time: records differ twentyfold in length.
            Parallel.ForEach(Partitioner.Create(0, items.Count, 1), parallel, range =>
            {
                results[range.Item1] = work(items[range.Item1]);
                options.Progress?.Report(new(stage, Interlocked.Increment(ref done), items.Count));
            });
        }
        catch (AggregateException errors)
        {
            ExceptionDispatchInfo.Throw(errors.InnerExceptions[0]);
        }

        return results;
    }
}
