using System.Numerics.Tensors;

namespace Pcg;

/// <summary>Decodes one channel of a frame of FLAC. Damage throws <see cref="InvalidDataException"/>.</summary>
internal static class FlacSubframe
{
    /// <summary>The type has six bits. They are read with the bit before them, which must be 0.</summary>
    private const int TypeBits = 7;

    // The types. Those between the fixed and the linear predictors are reserved.
    private const int Constant = 0;
    private const int Verbatim = 1;
    private const int FixedOrder0 = 8;
    private const int FixedOrder4 = 12;
    private const int LinearOrder1 = 32;
    private const int LinearOrder32 = 63;

    // The fields of a linear predictor.
    private const int PrecisionBits = 4;
    private const int ShiftBits = 5;

    // The fields of the coded residual.
    private const int CodingMethodBits = 2;
    private const int PartitionOrderBits = 4;
    private const int EscapedWidthBits = 5;

    // A Rice parameter has four bits under coding method 0, and five under method 1. The other methods are reserved.
    private const int FewestParameterBits = 4;
    private const int MostParameterBits = 5;

    /// <summary>The coefficients for each order, from that of the latest sample back.</summary>
    private static readonly long[][] FixedPredictors =
    [
        [],
        [1],
        [2, -1],
        [3, -3, 1],
        [4, -6, 4, -1],
    ];

    public static void Read(ref BitReader reader, Span<long> samples, int bitDepth)
    {
        int type = (int)reader.Unsigned(TypeBits);

        // Wasted bits are low bits that are 0 in every sample, and so are not stored.
        bool hasWastedBits = reader.Unsigned(1) == 1;
        long wastedBits = hasWastedBits ? reader.Unary() + 1 : 0;
        if (wastedBits >= bitDepth)
            throw new InvalidDataException();

        int storedBits = bitDepth - (int)wastedBits;
        switch (type)
        {
            case Constant:
                samples.Fill(reader.Signed(storedBits));
                break;
            case Verbatim:
                ReadUnencoded(ref reader, samples, storedBits);
                break;
            case >= FixedOrder0 and <= FixedOrder4:
                ReadFixed(ref reader, samples, storedBits, order: type - FixedOrder0);
                break;
            case >= LinearOrder1 and <= LinearOrder32:
                ReadLinear(ref reader, samples, storedBits, order: type - LinearOrder1 + 1);
                break;
            default:
                throw new InvalidDataException();
        }

        if (hasWastedBits)
            TensorPrimitives.ShiftLeft(samples, (int)wastedBits, samples);
    }

    private static void ReadFixed(ref BitReader reader, Span<long> samples, int storedBits, int order)
    {
        ReadWarmUp(ref reader, samples, storedBits, order);
        ReadResiduals(ref reader, samples, order);
        AddPredictions(samples, FixedPredictors[order], shift: 0);
    }

    private static void ReadLinear(ref BitReader reader, Span<long> samples, int storedBits, int order)
    {
        ReadWarmUp(ref reader, samples, storedBits, order);
        int precision = (int)reader.Unsigned(PrecisionBits) + 1;
        int shift = (int)reader.Unsigned(ShiftBits);
        var coefficients = new long[order];
        ReadUnencoded(ref reader, coefficients, precision);

        ReadResiduals(ref reader, samples, order);
        AddPredictions(samples, coefficients, shift);
    }

    /// <summary>The first samples, which have too few before them to be predicted.</summary>
    private static void ReadWarmUp(ref BitReader reader, Span<long> samples, int storedBits, int order)
    {
        if (order > samples.Length)
            throw new InvalidDataException();
        ReadUnencoded(ref reader, samples[..order], storedBits);
    }

    /// <summary>
    /// Puts the predictor's errors after the warm-up samples. Each partition of them has its own Rice parameter.
    /// </summary>
    private static void ReadResiduals(ref BitReader reader, Span<long> samples, int order)
    {
        int parameterBits = FewestParameterBits + (int)reader.Unsigned(CodingMethodBits);
        int partitions = 1 << (int)reader.Unsigned(PartitionOrderBits);
        int partitionSize = samples.Length / partitions;
        if (parameterBits > MostParameterBits || partitionSize * partitions != samples.Length || partitionSize < order)
            throw new InvalidDataException();

        // The highest parameter means plain numbers.
        int escapeCode = (1 << parameterBits) - 1;
        for (int partition = 0; partition < partitions; partition++)
        {
            int start = partition == 0 ? order : partition * partitionSize;
            int end = (partition + 1) * partitionSize;
            int parameter = (int)reader.Unsigned(parameterBits);
            if (parameter == escapeCode)
            {
                int width = (int)reader.Unsigned(EscapedWidthBits);
                ReadUnencoded(ref reader, samples[start..end], width);
            }
            else
            {
                ReadRiceCodes(ref reader, samples[start..end], parameter);
            }
        }
    }

    private static void ReadUnencoded(ref BitReader reader, Span<long> values, int bits)
    {
        for (int i = 0; i < values.Length; i++)
            values[i] = reader.Signed(bits);
    }

    private static void ReadRiceCodes(ref BitReader reader, Span<long> residuals, int parameter)
    {
        for (int i = 0; i < residuals.Length; i++)
        {
            long quotient = reader.Unary();
            long remainder = reader.Unsigned(parameter);
            long folded = (quotient << parameter) | remainder;

            // The folded values 0, 1, 2, 3, … stand for 0, −1, 1, −2, …
            residuals[i] = (folded >> 1) ^ -(folded & 1);
        }
    }

    /// <summary>Turns each residual into its sample.</summary>
    private static void AddPredictions(Span<long> samples, long[] coefficients, int shift)
    {
        for (int i = coefficients.Length; i < samples.Length; i++)
        {
            long prediction = 0;
            for (int k = 0; k < coefficients.Length; k++)
                prediction += coefficients[k] * samples[i - 1 - k];
            samples[i] += prediction >> shift;
        }
    }
}
