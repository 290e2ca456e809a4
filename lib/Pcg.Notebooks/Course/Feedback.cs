namespace Pcg.Notebooks;

internal enum AnswerState
{
    Unanswered,
    Wrong,
    Right,
}

/// <summary>What <see cref="Course"/> says of an answer.</summary>
public sealed class Feedback
{
    private readonly string _exercise, _advice;

    internal Feedback(string exercise, AnswerState state, string advice) => (_exercise, State, _advice) = (exercise, state, advice);

    /// <summary>Whether the exercise is solved.</summary>
    public bool IsRight => State == AnswerState.Right;

    internal AnswerState State { get; }

    /// <inheritdoc/>
    public override string ToString() => State switch
    {
        AnswerState.Right => $"Exercise {_exercise}: right.",
        AnswerState.Wrong => $"Exercise {_exercise}: not yet. {_advice}",
        _ => $"Exercise {_exercise} is unanswered. Hint: {_advice}",
    };
}
