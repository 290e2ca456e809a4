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
    private readonly string _exercise;
    private readonly string _advice;
    private readonly AnswerState _state;

    internal Feedback(string exercise, AnswerState state, string advice)
    {
        _exercise = exercise;
        _state = state;
        _advice = advice;
    }

    /// <summary>Whether the exercise is solved.</summary>
    public bool IsRight => _state == AnswerState.Right;

    /// <inheritdoc/>
    public override string ToString() =>
        _state switch
        {
            AnswerState.Right => $"Exercise {_exercise}: right.",
            AnswerState.Wrong => $"Exercise {_exercise}: not yet. {_advice}",
            _ => $"Exercise {_exercise} is unanswered. Hint: {_advice}",
        };
}
