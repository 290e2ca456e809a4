namespace Pcg;

/// <summary>The shape of a layer of the <see cref="StateNetwork"/>, and where its weights lie among all.</summary>
/// <param name="Start">
/// The index of its first weight. Its taps come first, each inputs × outputs, and then its biases.
/// </param>
/// <param name="Inputs">The channels that it takes.</param>
/// <param name="Outputs">The channels that it gives.</param>
/// <param name="Taps">How many frames it sees.</param>
/// <param name="Dilation">How many frames apart they are.</param>
internal sealed record NetworkLayer(int Start, int Inputs, int Outputs, int Taps, int Dilation)
{
    public bool IsFirst => Start == 0;

    public bool IsLast { get; init; }

    public int BiasStart => TapStart(Taps);

    public int End => BiasStart + Outputs;

    public int TapStart(int tap) => Start + (tap * Inputs * Outputs);

    /// <summary>
    /// Where a tap starts to read its padded input. Of three taps, the middle one reads the frame itself.
    /// </summary>
    public int InputStart(int tap)
    {
        int shiftRows = (tap - 1) * Dilation;
        return (StateNetwork.MarginRows + shiftRows) * Inputs;
    }
}
