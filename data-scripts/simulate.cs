// Writes a simulated cohort: dotnet run data-scripts/simulate.cs -- [--out DIR] [--count N] [--seed N]
#:project ../lib/Pcg.Cli
#:property PublishAot=false

return await Pcg.Cli.Tool.Main(["data", "simulate", .. args]);
