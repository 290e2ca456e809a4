// Downloads and checks a data set: dotnet run data-scripts/fetch.cs -- physionet2016 [--data ROOT] [--mirror URL]
#:project ../lib/Pcg.Cli
#:property PublishAot=false

return await Pcg.Cli.Tool.Main(["data", "fetch", .. args]);
