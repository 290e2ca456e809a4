using FftFlat;

namespace Pcg;

/// <summary>
/// FftFlat's transforms of a power of two. They are costly to set up and not thread-safe, so each thread keeps its own.
/// </summary>
internal static class FftPlans
{
    public static FastFourierTransform ForComplex(int length) =>
        Cache<FastFourierTransform>.Get(length, size => new FastFourierTransform(size));

    public static RealFourierTransform ForReal(int length) =>
        Cache<RealFourierTransform>.Get(length, size => new RealFourierTransform(size));

    private static class Cache<TPlan>
    {
        private static readonly ThreadLocal<Dictionary<int, TPlan>> ByLength = new(() => []);

        public static TPlan Get(int length, Func<int, TPlan> create)
        {
            var plans = ByLength.Value!;
            if (!plans.TryGetValue(length, out var plan))
            {
                plan = create(length);
                plans[length] = plan;
            }

            return plan;
        }
    }
}
