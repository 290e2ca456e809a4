// Checks a data set's files: dotnet run data-scripts/verify.cs -- physionet2016 [--data ROOT]
#:project ../lib/Pcg.Cli
#:property PublishAot=false

return await Pcg.Cli.Tool.Main(["data", "verify", .. args]);
