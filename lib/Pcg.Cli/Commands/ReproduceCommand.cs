using System.CommandLine;
using Pcg.Learning;
using Pcg.Studies;

namespace Pcg.Cli;

internal static class ReproduceCommand
{
    public static Command Create()
    {
        var names = new Argument<string[]>("STUDY")
        {
            Description = "The papers to run. Default: all.",
            Arity = ArgumentArity.ZeroOrMore,
        };
        names.AcceptOnlyFromAmong([.. StudyCatalog.All.Select(study => study.Name)]);
        var folder = Verbs.PathOption("--out", "DIR", "The folder for report.html and results.csv.", required: true);
        var learner = new Option<string>("--learner")
        {
            Description = "The boosting engine. Default: auto, the first of them that loads.",
        };
        learner.AcceptOnlyFromAmong(["auto", .. BoostingEngine.All.Select(engine => engine.Name)]);

        return new Command("reproduce", "Run papers again, and set each published number beside ours.")
        {
            names,
            folder,
            learner,
        }.Long(
            (call, options) =>
            {
                string[] chosen = call.GetValue(names) ?? [];
                string report = Path.Combine(call.GetRequiredValue(folder), "report.html");
                var engine = BoostingEngine
                    .All.FirstOrDefault(engine => engine.Name == call.GetValue(learner))
                    ?.Required()
                    ?? BoostingEngine.Default;
                OutputFiles.CheckWritable(report);

                Study[] studies =
                [
                    .. StudyCatalog.All.Where(study => chosen.Length == 0 || chosen.Contains(study.Name)),
                ];
                var run = options.WithProgress(shown =>
                    StudyCatalog.Reproduce(
                        studies,
                        StudyData.Find(call.GetValue(Verbs.Data), options.Seed),
                        engine,
                        shown
                    )
                );
                run.WriteTo(call.GetRequiredValue(folder));
                Terminal.Warn(
                    run.Results.SelectMany(result => result.Warnings)
                        .Concat(run.Results.SelectMany(result => result.Inputs).SelectMany(data => data.Notes))
                        .Distinct()
                );
                foreach (var result in run.Results)
                    Terminal.Say(result.ToString());
                Terminal.Say($"Wrote {report}");
                return Verbs.Done;
            }
        );
    }
}
