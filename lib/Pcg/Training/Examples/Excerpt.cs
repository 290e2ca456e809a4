namespace Pcg;

/// <summary>The frames of one training example. <see cref="Augmentations"/> change them in place.</summary>
/// <param name="Energies">A row of <see cref="BandEnergies"/> for each frame.</param>
/// <param name="Labels">A label for each frame.</param>
internal sealed record Excerpt(float[] Energies, FrameLabel[] Labels)
{
    public int Frames => Labels.Length;

    public static Excerpt WithoutHeart(float[] energies)
    {
        var labels = new FrameLabel[energies.Length / BandEnergies.Count];
        Array.Fill(labels, FrameLabel.NoHeart);
        return new Excerpt(energies, labels);
    }
}
