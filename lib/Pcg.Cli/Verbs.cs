using System.CommandLine;
using System.CommandLine.Parsing;

namespace Pcg.Cli;

/// <summary>What every verb shares: its common options, and the turning of failures into messages and exit codes.</summary>
internal static class Verbs
{
    public const int Done = 0,
        Failed = 1,
        Misused = 2,
        Interrupted = 130;

    public static Option<bool> Debug { get; } =
        new("--debug") { Description = "Show the stack trace of a failure.", Recursive = true };

    public static Option<string> Data { get; } =
        PathOption("--data", "ROOT", "The folder that holds the data sets. Default: PCG_DATA, else a per-user folder.");

    public static Option<int?> Threads { get; } =
        new Option<int?>("--threads")
        {
            HelpName = "N",
            Description = "The most threads to use. Default: every core.",
        }.AtLeast(1);

    private static Option<int> Seed { get; } =
        new("--seed") { HelpName = "N", Description = "The seed of every random choice. Default: 0." };

    private static Option<bool> NoCache { get; } =
        new("--no-cache") { Description = "Neither read nor write the cache of beats and features." };

    public static Option<string> PathOption(string name, string helpName, string description, bool required = false)
    {
        var option = new Option<string>(name)
        {
            HelpName = helpName,
            Description = description,
            Required = required,
        };
        option.Validators.Add(result =>
        {
            if (
                result.Tokens.Any(token =>
                    string.IsNullOrWhiteSpace(token.Value) || token.Value.StartsWith("--", StringComparison.Ordinal)
                )
            )
            {
                result.AddError($"{name} needs a path.");
            }
        });
        return option;
    }

    public static Option<int?> AtLeast(this Option<int?> option, int least)
    {
        option.CustomParser = result =>
        {
            if (
                int.TryParse(result.Tokens[0].Value, System.Globalization.CultureInfo.InvariantCulture, out int value)
                && value >= least
            )
            {
                return value;
            }

            result.AddError($"{option.Name} takes a whole number from {least} on, not \"{result.Tokens[0].Value}\".");
            return null;
        };
        return option;
    }

    /// <summary>Without this, a mistyped option would be taken for a path.</summary>
    public static Argument<T> Paths<T>(this Argument<T> argument)
    {
        argument.Validators.Add(result =>
        {
            foreach (
                var token in result.Tokens.Where(token => token.Value is "" or ['-', ..] && !Path.Exists(token.Value))
            )
            {
                result.AddError(
                    token.Value == "" ? $"{argument.Name} is empty." : $"There is no option {token.Value}."
                );
            }
        });
        return argument;
    }

    /// <summary>A verb that may take a while, with the options that all such verbs have.</summary>
    public static Command Long(this Command command, Func<ParseResult, RunOptions, int> action)
    {
        foreach (var option in (Option[])[Data, Threads, Seed, NoCache])
            command.Options.Add(option);
        return command.Does(
            (call, options) =>
                action(
                    call,
                    options with
                    {
                        Seed = call.GetValue(Seed),
                        Cache = call.GetValue(NoCache) ? null : options.Cache,
                    }
                )
        );
    }

    public static Command Does(this Command command, Func<ParseResult, RunOptions, int> action)
    {
        command.SetAction(
            (call, cancellation) =>
                Task.Run(
                    () =>
                    {
                        try
                        {
                            return action(
                                call,
                                new RunOptions
                                {
                                    Threads = call.GetValue(Threads) ?? Environment.ProcessorCount,
                                    Cancellation = cancellation,
                                }
                            );
                        }
                        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
                        {
                            Terminal.Error("stopped; earlier outputs are as they were");
                            return Interrupted;
                        }
                        catch (WrongCallException error)
                        {
                            return WrongCall(call, $"{error.Message}.");
                        }
                        catch (Exception error)
                        {
                            bool expected =
                                error
                                is PcgException
                                    or IOException
                                    or UnauthorizedAccessException
                                    or OutOfMemoryException;
                            Terminal.Error(
                                error is OutOfMemoryException
                                    ? "there is too little memory; use fewer threads or shorter recordings"
                                : expected ? error.Message
                                : $"{error.Message} This is a fault in pcg; --debug shows where."
                            );
                            if (call.GetValue(Debug))
                                Console.Error.WriteLine(error);
                            return Failed;
                        }
                    },
                    CancellationToken.None
                )
        );
        return command;
    }

    public static int WrongCall(ParseResult call, string message)
    {
        static string Spelt(CommandResult verb) =>
            verb.Parent is CommandResult parent ? $"{Spelt(parent)} {verb.Command.Name}" : "pcg";

        Terminal.Error($"{message} See `{Spelt(call.CommandResult)} --help`.");
        return Misused;
    }
}
