using System.Text.Json;

namespace Pcg;

/// <summary>The two sounds of a beat, and the thirds of its two pauses, in order of time.</summary>
internal enum BeatPart
{
    S1,
    EarlySystole,
    MidSystole,
    LateSystole,
    S2,
    EarlyDiastole,
    MidDiastole,
    LateDiastole,
}

internal static class BeatParts
{
    /// <summary>The parts that make up each state.</summary>
    public static ByState<BeatPart[]> OfState { get; } =
        new(
            s1: [BeatPart.S1],
            systole: [BeatPart.EarlySystole, BeatPart.MidSystole, BeatPart.LateSystole],
            s2: [BeatPart.S2],
            diastole: [BeatPart.EarlyDiastole, BeatPart.MidDiastole, BeatPart.LateDiastole]
        );

    /// <summary>As in a column's name: <c>earlysystole</c>.</summary>
    public static string ColumnWord(this BeatPart part) => part.ToString().ToLowerInvariant();

    /// <summary>As in a sentence: <c>early systole</c>.</summary>
    public static string Word(this BeatPart part) =>
        part is BeatPart.S1 or BeatPart.S2
            ? $"{part}"
            : JsonNamingPolicy.KebabCaseLower.ConvertName($"{part}").Replace('-', ' ');

    /// <summary>As in a sentence: <c>S1</c>, or <c>systole</c>.</summary>
    public static string Word(this HeartState state) =>
        HeartStates.Sounds.Contains(state) ? $"{state}" : state.ColumnWord();

    /// <summary>As in a column's name: <c>s1</c>.</summary>
    public static string ColumnWord(this HeartState state) => state.ToString().ToLowerInvariant();
}
