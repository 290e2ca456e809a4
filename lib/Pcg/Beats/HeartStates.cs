using System.Collections.Immutable;

namespace Pcg;

/// <summary>The order in which the states follow each other, round and round.</summary>
internal static class HeartStates
{
    public const int Count = 4;

    public static ImmutableArray<HeartState> All { get; } =
    [HeartState.S1, HeartState.Systole, HeartState.S2, HeartState.Diastole];

    public static ImmutableArray<HeartState> Sounds { get; } = [HeartState.S1, HeartState.S2];

    public static HeartState Next(this HeartState state) => state == HeartState.Diastole ? HeartState.S1 : state + 1;

    public static HeartState Previous(this HeartState state) =>
        state == HeartState.S1 ? HeartState.Diastole : state - 1;

    public static bool IsSound(this HeartState state) => state is HeartState.S1 or HeartState.S2;

    /// <summary>Its place in <see cref="All"/>, and in every array that has an item for each state.</summary>
    public static int Place(this HeartState state) => state - HeartState.S1;
}
