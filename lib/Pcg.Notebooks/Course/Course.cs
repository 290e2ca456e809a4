namespace Pcg.Notebooks;

/// <summary>Checks a student's answers to the exercises of the course. No answer, right or wrong, fails the cell.</summary>
public static class Course
{
    /// <summary>Checks a number.</summary>
    /// <param name="exercise">The lesson and the exercise, as <c>"2.1"</c>.</param>
    /// <param name="answer">Null while it is unanswered.</param>
    public static Feedback Check(string exercise, double? answer)
    {
        var asked = Exercises.Find<NumberExercise>(exercise);
        return answer is not { } value ? new(exercise, AnswerState.Unanswered, asked.Hint)
            : asked.Accepts(value, asked.Truth) ? new(exercise, AnswerState.Right, "")
            : new(exercise, AnswerState.Wrong, asked.Hint);
    }

    /// <summary>Tries a function on simulated signals whose answers are known.</summary>
    /// <param name="exercise">The lesson and the exercise, as <c>"2.2"</c>.</param>
    /// <param name="answer">It gives null while it is unanswered.</param>
    public static Feedback Check(string exercise, Func<Signal, double?> answer)
    {
        var asked = Exercises.Find<SignalExercise>(exercise);
        try
        {
            (double Truth, double? Given)[] tries =
            [
                .. asked.Truths.Select(truth => (truth, answer(asked.SignalFor(truth)))),
            ];
            if (tries.All(attempt => attempt.Given is null))
                return new(exercise, AnswerState.Unanswered, asked.Hint);
            foreach (
                var (truth, given) in tries.Where(attempt =>
                    attempt.Given is not { } value || !asked.Accepts(value, attempt.Truth)
                )
            )
            {
                return new(
                    exercise,
                    AnswerState.Wrong,
                    $"Where the answer is {Text.Number(truth)}, yours is {(given is { } value ? Text.Number(value, "G4") : "null")}. {asked.Hint}"
                );
            }

            return new(exercise, AnswerState.Right, "");
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            return new(exercise, AnswerState.Wrong, $"Your function failed: {error.Message} {asked.Hint}");
        }
    }
}
