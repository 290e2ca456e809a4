namespace Pcg;

/// <summary>What the network is to say of a frame, or of the frame around a sample.</summary>
internal enum FrameLabel : byte
{
    /// <summary>Not annotated, so nothing is learnt from it.</summary>
    Unknown,
    S1 = HeartState.S1,
    Systole = HeartState.Systole,
    S2 = HeartState.S2,
    Diastole = HeartState.Diastole,
    NoHeart,
}

internal static class FrameLabels
{
    public static FrameLabel Of(HeartState state) => (FrameLabel)state;

    /// <summary>Null if it is unknown, or no heart is heard.</summary>
    public static HeartState? State(this FrameLabel label) =>
        label is FrameLabel.Unknown or FrameLabel.NoHeart ? null : (HeartState)label;
}
