using System.Numerics;
using System.Runtime.CompilerServices;

namespace Pcg;

/// <summary>Butterworth filters by the bilinear transform, 3 dB down at each edge. MATLAB and SciPy: <c>butter</c>.</summary>
public static class Butterworth
{
    private const int MaxOrder = 64;

    /// <summary>Passes what is below <paramref name="cutoffHz"/>.</summary>
    public static IirFilter LowPass(double cutoffHz, int order, double rateHz) =>
        OneEdge(Warp(cutoffHz, rateHz), order, rateHz, zero: -1);

    /// <summary>Passes what is above <paramref name="cutoffHz"/>.</summary>
    public static IirFilter HighPass(double cutoffHz, int order, double rateHz) =>
        OneEdge(Warp(cutoffHz, rateHz), order, rateHz, zero: 1);

    /// <summary>Passes what is between the edges. As in MATLAB, the result has twice <paramref name="order"/> poles.</summary>
    public static IirFilter BandPass(double lowHz, double highHz, int order, double rateHz)
    {
        double low = Warp(lowHz, rateHz),
            high = Warp(highHz, rateHz);
        if (low >= high)
        {
            throw new ArgumentException(
                $"lowHz must be below highHz, but they are {Text.Number(lowHz)} and {Text.Number(highHz)}.",
                nameof(lowHz)
            );
        }

        double centre = 2 * Math.Atan(Math.Sqrt(low * high));
        var sections = new List<SecondOrderSection>();
        foreach (var pole in Prototype(order))
        {
            // s → (s² + low · high) / (s (high − low)) splits each pole in two.
            Complex half = pole * (high - low) / 2,
                root = Complex.Sqrt((half * half) - (low * high));
            Complex first = Bilinear(half + root),
                second = Bilinear(half - root);
            (Complex, Complex)[] pairs =
                pole.Imaginary == 0
                    ? [(first, second)]
                    : [(first, Complex.Conjugate(first)), (second, Complex.Conjugate(second))];
            sections.AddRange(pairs.Select(pair => Section((1, -1), pair, centre)));
        }

        return new IirFilter(sections, rateHz);
    }

    // Low-pass and high-pass share their poles, and differ in where the zeros lie: z = −1 or z = 1.
    private static IirFilter OneEdge(double edge, int order, double rateHz, double zero)
    {
        double passBand = zero < 0 ? 0 : Math.PI;
        return new IirFilter(
            Prototype(order)
                .Select(pole => Bilinear(edge * pole))
                .Select(pole =>
                    pole.Imaginary == 0
                        ? Section((zero, 0), (pole, 0), passBand)
                        : Section((zero, zero), (pole, Complex.Conjugate(pole)), passBand)
                ),
            rateHz
        );
    }

    /// <summary>The analogue poles on or above the real axis, least resonant first.</summary>
    private static IEnumerable<Complex> Prototype(int order) =>
        Enumerable
            .Range(0, (Require.InRange(order, 1, MaxOrder) + 1) / 2)
            .Select(k => Math.PI * ((2 * k) + 1 - (order % 2)) / (2 * order))
            .Select(angle => new Complex(-Math.Cos(angle), Math.Sin(angle)));

    /// <summary>The section with these zeros and poles whose gain is 1 at <paramref name="unitGainRadians"/>.</summary>
    private static SecondOrderSection Section(
        (double A, double B) zeros,
        (Complex A, Complex B) poles,
        double unitGainRadians
    )
    {
        var raw = new SecondOrderSection(
            1,
            -(zeros.A + zeros.B),
            zeros.A * zeros.B,
            -(poles.A + poles.B).Real,
            (poles.A * poles.B).Real
        );
        double gain = 1 / raw.Response(unitGainRadians).Magnitude;
        return raw with { B0 = gain, B1 = gain * raw.B1, B2 = gain * raw.B2 };
    }

    private static Complex Bilinear(Complex s) => (1 + s) / (1 - s);

    private static double Warp(
        double edgeHz,
        double rateHz,
        [CallerArgumentExpression(nameof(edgeHz))] string name = ""
    ) =>
        edgeHz > 0 && edgeHz < Require.Positive(rateHz) / 2
            ? Math.Tan(Math.PI * edgeHz / rateHz)
            : throw new ArgumentOutOfRangeException(
                name,
                $"{name} must be above 0 and below half the rate, {Text.Number(rateHz / 2)} Hz, but is {Text.Number(edgeHz)}."
            );
}
