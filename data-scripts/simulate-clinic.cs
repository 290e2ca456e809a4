// Writes the simulated study of docs/tutorial.md, with the faults that real ones have:
//   dotnet run -c Release data-scripts/simulate-clinic.cs -- DIR
#:project ../lib/Pcg
#:property PublishAot=false

using Pcg;

const int Patients = 60;
const int RecordingsEach = 2;

if (args is not [var folder])
{
    Console.Error.WriteLine("usage: simulate-clinic.cs DIR");
    return 2;
}

var random = new Random(0);
List<string> rows = ["record,label,subject,age,stethoscope"];
for (int patient = 1; patient <= Patients; patient++)
{
    bool isIll = patient % 2 == 1;
    int age = random.Next(20, 80);

    // The first fault: five in six of the ill were heard with the ward's stethoscope, and one in six of the others.
    bool isException = patient % 12 is 11 or 0;
    bool isOnWard = isIll != isException;
    var heart = HeartSimulator.AnyHealthy(patient) with
    {
        Murmur = isIll ? new Murmur(MurmurTiming.Systolic, MurmurShape.Plateau, 0.06 * random.NextDouble()) : null,
        Device = isOnWard ? new DeviceResponse(20, 250) : new DeviceResponse(60, 800),
        Peak = 0.1 + (0.8 * random.NextDouble()),
    };

    string stethoscope = isOnWard ? "ward" : "office";
    for (int take = 0; take < RecordingsEach; take++)
        Add(heart.Run(seed: rows.Count).Signal, $"{(isIll ? "abnormal" : "normal")},p{patient},{age},{stethoscope}");
}

// The second fault: a piece of the first recording was filed again, as another patient's.
var first = Recording.Read(PathOf(NameOf(1))).Signal;
Add(first.Between(1, 7), $"abnormal,p{Patients + 1},50,ward");

File.WriteAllLines(Path.Combine(folder, "labels.csv"), rows);
Console.WriteLine($"Wrote {rows.Count - 1} simulated recordings and labels.csv to {folder}");
return 0;

void Add(Signal signal, string facts)
{
    string name = NameOf(rows.Count);
    AudioFile.Write(PathOf(name), signal);
    rows.Add($"{name},{facts}");
}

// By such a name, every page and table knows that the recording is simulated.
static string NameOf(int number) => $"simulated-{number:D4}";

string PathOf(string name) => Path.Combine(folder, $"{name}.wav");
