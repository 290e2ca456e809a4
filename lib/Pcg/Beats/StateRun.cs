namespace Pcg;

/// <summary>
/// The frames from <paramref name="Start"/> up to <paramref name="End"/>, which are all in one state.
/// </summary>
internal readonly record struct StateRun(HeartState State, int Start, int End)
{
    public int Length => End - Start;
}
