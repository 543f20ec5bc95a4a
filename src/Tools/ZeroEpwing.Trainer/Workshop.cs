using System.Diagnostics;
using System.Runtime.InteropServices;

namespace ZeroEpwing.Trainer;

/// <summary>
/// The steps from fonts to a classifier's file. Each leaves its result in out/model, so it can be redone alone.
/// </summary>
internal static class Workshop
{
    public const string ModelFolder = "src/ZeroEpwing.Model";

    private const string Folder = "out/model";
    private const int Seed = 1;

    public static string ModelPath(string file) => $"{ModelFolder}/{file}";

    /// <summary>Writes each sample's features as 16-bit floats, and its class and family as 32-bit integers.</summary>
    public static void Draw(string name)
    {
        Directory.CreateDirectory(Folder);
        Lesson lesson = new Lessons(FontSet.Training, Seed).For(name);
        using FileStream features = File.Create($"{Folder}/{name}.features", 1 << 20);
        using var samples = new BinaryWriter(File.Create($"{Folder}/{name}.samples"));
        Dictionary<string, int> families = [];
        var row = new Half[lesson.FeatureCount];
        foreach ((int index, Class taught) in lesson.Classes.Index())
        {
            long start = features.Position;
            foreach (Sample sample in lesson.Draw(taught))
            {
                float[] values = Features.Of(sample.Cell);
                for (int i = 0; i < row.Length; i++)
                {
                    row[i] = (Half)values[i];
                }

                features.Write(MemoryMarshal.AsBytes(row.AsSpan()));
                samples.Write(index);
                samples.Write(
                    families.TryAdd(sample.Family, families.Count) ? families.Count - 1 : families[sample.Family]
                );
            }

            if (features.Position == start)
            {
                throw new IOException($"No font draws '{taught.Label}', which is in the repertoire of {name}.");
            }
        }
    }

    /// <summary>Has fit.py make the network and the prototypes. Debian's torch is for Debian's own Python.</summary>
    public static void Fit(string name)
    {
        string method = name == "kanji" ? "means" : "softmax";
        string script = "src/Tools/ZeroEpwing.Trainer/fit.py";
        using var python = Process.Start("/usr/bin/python3", [script, method, $"{Folder}/{name}"]);
        python.WaitForExit();
        if (python.ExitCode != 0)
        {
            throw new IOException($"{script} failed for {name}.");
        }
    }

    /// <summary>Adds the priors and the labels, which makes the file that <see cref="Classifier"/> reads.</summary>
    public static void Pack(string name)
    {
        Class[] classes = new Lessons(FontSet.Training, Seed).For(name).Classes;
        byte[] weights = File.ReadAllBytes($"{Folder}/{name}.weights");
        using var model = new BinaryWriter(File.Create(ModelPath($"{name}.model")));
        model.Write(Classifier.Header);
        model.Write(weights);
        model.Write(Array.ConvertAll(classes, taught => checked((byte)Math.Round(-8 * Math.Log(taught.Prior)))));
        model.Write(string.Join('\n', classes.Select(taught => taught.Label)));
    }

    /// <summary>Writes a picture of some of the samples, to check a change to the drawing by eye.</summary>
    public static void Show(string name)
    {
        const int Across = 40;
        const int Down = 24;
        const int Pitch = 32;
        var random = new Random(Seed);
        Lesson lesson = new Lessons(FontSet.Training, Seed).For(name);
        Ink[][] rows =
        [
            .. lesson
                .Classes.Take(8)
                .Concat(random.GetItems(lesson.Classes, Down - 8))
                .Select(taught => lesson.Draw(taught).Take(Across).Select(sample => sample.Cell).ToArray()),
        ];
        Ink sheet = Ink.Draw(
            Across * Pitch,
            Down * Pitch,
            (x, y) => rows[y / Pitch].ElementAtOrDefault(x / Pitch)?[x % Pitch, y % Pitch] == true
        );
        byte[] packed = new byte[sheet.Width / 8 * sheet.Height];
        for (int i = 0; i < 8 * packed.Length; i++)
        {
            packed[i / 8] |= (byte)(sheet[i % sheet.Width, i / sheet.Width] ? 0x80 >> (i % 8) : 0);
        }

        Directory.CreateDirectory(Folder);
        File.WriteAllBytes(
            $"{Folder}/{name}.png",
            new MonoBitmap(sheet.Width, sheet.Height, packed).ToPng(isTransparent: false)
        );
    }
}
