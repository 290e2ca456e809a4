namespace Pcg.Notebooks;

internal abstract record Exercise(string Name, double Tolerance, string Hint)
{
    public bool Accepts(double? answer, double truth) => answer is { } value && Math.Abs(value - truth) <= Tolerance;
}

/// <summary>A question for pencil and paper.</summary>
internal sealed record NumberExercise(string Name, double Truth, double Tolerance, string Hint)
    : Exercise(Name, Tolerance, Hint);

/// <summary>Asks for a function that finds, in a signal, the value that it was made from.</summary>
internal sealed record SignalExercise(
    string Name,
    double[] Truths,
    Func<double, Signal> SignalFor,
    double Tolerance,
    string Hint
) : Exercise(Name, Tolerance, Hint);
