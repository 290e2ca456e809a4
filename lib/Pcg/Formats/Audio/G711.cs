namespace Pcg;

/// <summary>
/// Expands the two laws of ITU-T G.711 to 16 bits. A code is a sign bit, three bits of exponent and four of mantissa.
/// </summary>
internal static class G711
{
    private const int SignBit = 0x80;

    /// <summary>A-law inverts every other bit.</summary>
    private const int ALawInvertedBits = 0x55;

    /// <summary>Puts a value in the middle of its step.</summary>
    private const int ALawHalfStep = 8;

    /// <summary>The 1 before the mantissa, which every exponent but 0 implies.</summary>
    private const int ALawLeadingOne = 0x100;

    private const int MuLawBias = 132;

    public static int ExpandALaw(byte code)
    {
        int bits = code ^ ALawInvertedBits;
        int exponent = Exponent(bits);
        int fraction = (Mantissa(bits) << 4) + ALawHalfStep;
        int magnitude = exponent == 0 ? fraction : (fraction + ALawLeadingOne) << (exponent - 1);
        return (bits & SignBit) != 0 ? magnitude : -magnitude;
    }

    public static int ExpandMuLaw(byte code)
    {
        int bits = ~code;
        int biased = ((Mantissa(bits) << 3) + MuLawBias) << Exponent(bits);
        int magnitude = biased - MuLawBias;
        return (bits & SignBit) != 0 ? -magnitude : magnitude;
    }

    private static int Exponent(int bits) => (bits >> 4) & 0b111;

    private static int Mantissa(int bits) => bits & 0b1111;
}
