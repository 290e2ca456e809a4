namespace Pcg;

/// <summary>The state that the network is to find in a frame.</summary>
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

/// <summary>Whether a sound is there. Nothing is learnt where that is not known.</summary>
internal enum Truth : byte
{
    Unknown,
    No,
    Yes,
}

/// <summary>All that the network is to say of a frame, or of the frame around a moment.</summary>
internal record struct FrameTruth(FrameLabel Label, Truth Murmur, Truth S3, Truth S4)
{
    public static FrameTruth NoHeart => new(FrameLabel.NoHeart, Truth.No, Truth.No, Truth.No);

    /// <summary>Null if it is unknown, or no heart is heard.</summary>
    public readonly HeartState? State => Label is FrameLabel.Unknown or FrameLabel.NoHeart ? null : (HeartState)Label;

    public readonly Truth IsWithoutHeart =>
        Label switch
        {
            FrameLabel.Unknown => Truth.Unknown,
            FrameLabel.NoHeart => Truth.Yes,
            _ => Truth.No,
        };
}
