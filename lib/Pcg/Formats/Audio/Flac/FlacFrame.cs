namespace Pcg;

/// <summary>Decodes one frame of FLAC at a time into buffers that it reuses.</summary>
internal sealed class FlacFrame(int channels, int bits)
{
    private const int LeftSide = 8,
        SideRight = 9,
        MidSide = 10;

    private static readonly long[][] FixedPredictors =
    [
        [],
        [1],
        [2, -1],
        [3, -3, 1],
        [4, -6, 4, -1],
    ];

    private static readonly ushort[] CrcTable =
    [
        .. Enumerable
            .Range(0, 256)
            .Select(value =>
                (ushort)
                    Enumerable
                        .Range(0, 8)
                        .Aggregate(value << 8, (crc, _) => (crc & 0x8000) != 0 ? (crc << 1) ^ 0x8005 : crc << 1)
            ),
    ];

    public long[][] Channels { get; } = [.. Enumerable.Range(0, channels).Select(_ => new long[1 << 16])];

    public int Length { get; private set; }

    /// <summary>Moves past the frame at the start; false if there is none, or it is cut off or fails its checksum.</summary>
    public bool TryRead(ref ReadOnlySpan<byte> rest)
    {
        try
        {
            int size = rest is [0xFF, 0xF8 or 0xF9, ..] ? Decode(rest) : 0;
            ushort crc = 0;
            foreach (byte value in rest[..size])
                crc = (ushort)((crc << 8) ^ CrcTable[(crc >> 8) ^ value]);
            rest = crc == 0 ? rest[size..] : rest;
            return size > 0 && crc == 0;
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }

    private static void Check(bool holds)
    {
        if (!holds)
            throw new InvalidDataException();
    }

    private static void ReadSubframe(ref BitReader reader, Span<long> samples, int bits)
    {
        int type = (int)reader.Unsigned(7);
        long wasted = reader.Unsigned(1) == 1 ? reader.Unary() + 1 : 0;
        Check(wasted < bits && type is 0 or 1 or (>= 8 and <= 12) or (>= 32 and < 64));
        int order = type switch
        {
            0 => 1,
            1 => samples.Length,
            < 32 => type - 8,
            _ => type - 31,
        };
        Check(order <= samples.Length);
        for (int i = 0; i < order; i++)
            samples[i] = reader.Signed(bits - (int)wasted);

        if (type == 0)
            samples.Fill(samples[0]);
        else if (type >= 8)
            Predict(ref reader, samples, order, isFixed: type < 32);
        if (wasted > 0)
            System.Numerics.Tensors.TensorPrimitives.ShiftLeft(samples, (int)wasted, samples);
    }

    private static void Predict(ref BitReader reader, Span<long> samples, int order, bool isFixed)
    {
        long[] weights = isFixed ? FixedPredictors[order] : new long[order];
        int precision = isFixed ? 0 : (int)reader.Unsigned(4) + 1,
            shift = isFixed ? 0 : (int)reader.Unsigned(5);
        for (int k = 0; !isFixed && k < order; k++)
            weights[k] = reader.Signed(precision);

        // The errors are Rice codes in partitions, each with its own parameter; the highest parameter means plain numbers.
        int parameterBits = 4 + (int)reader.Unsigned(2),
            partitions = 1 << (int)reader.Unsigned(4),
            size = samples.Length / partitions;
        Check(parameterBits <= 5 && size * partitions == samples.Length && size >= order);
        for (int partition = 1, i = order; partition <= partitions; partition++)
        {
            int parameter = (int)reader.Unsigned(parameterBits),
                plainBits = parameter == (1 << parameterBits) - 1 ? (int)reader.Unsigned(5) : -1;
            for (; i < partition * size; i++)
            {
                long folded = plainBits < 0 ? (reader.Unary() << parameter) | reader.Unsigned(parameter) : 0,
                    prediction = 0;
                for (int k = 0; k < order; k++)
                    prediction += weights[k] * samples[i - 1 - k];
                samples[i] =
                    (prediction >> shift) + (plainBits < 0 ? (folded >> 1) ^ -(folded & 1) : reader.Signed(plainBits));
            }
        }
    }

    /// <returns>The frame's size in bytes.</returns>
    private int Decode(ReadOnlySpan<byte> bytes)
    {
        var reader = new BitReader(bytes[2..]);
        int sizeCode = (int)reader.Unsigned(4),
            rateCode = (int)reader.Unsigned(4),
            layout = (int)reader.Unsigned(4);
        Check(sizeCode != 0 && layout <= MidSide && (layout < LeftSide ? layout + 1 : 2) == channels);
        reader.Unsigned(4);

        // The frame's number is coded as UTF-8 is, and is not needed.
        int extraBytes = System.Numerics.BitOperations.LeadingZeroCount(~((uint)reader.Unsigned(8) << 24)) - 1;
        reader.Unsigned(8 * Math.Clamp(extraBytes, 0, 6));
        Length = sizeCode switch
        {
            1 => 192,
            <= 5 => 144 << sizeCode,
            <= 7 => (int)reader.Unsigned(8 * (sizeCode - 5)) + 1,
            _ => 1 << sizeCode,
        };
        reader.Unsigned(
            8
                + rateCode switch
                {
                    12 => 8,
                    13 or 14 => 16,
                    _ => 0,
                }
        );

        for (int channel = 0; channel < channels; channel++)
        {
            ReadSubframe(
                ref reader,
                Channels[channel].AsSpan(0, Length),
                bits + ((layout, channel) is (LeftSide or MidSide, 1) or (SideRight, 0) ? 1 : 0)
            );
        }

        for (int i = 0; layout >= LeftSide && i < Length; i++)
        {
            long first = Channels[0][i],
                second = Channels[1][i],
                sum = (first << 1) | (second & 1);
            (Channels[0][i], Channels[1][i]) = layout switch
            {
                LeftSide => (first, first - second),
                SideRight => (first + second, second),
                _ => ((sum + second) >> 1, (sum - second) >> 1),
            };
        }

        reader.SkipToByte();
        reader.Unsigned(16);
        return 2 + reader.Position;
    }
}
