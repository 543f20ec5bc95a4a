using System.Diagnostics;
using ZeroEpwing.Trainer;

const string Usage = """
    Run this in the repository's root. Give steps, and classifiers if not all are meant: signs, insides, kanji.
      train   draw, fit and pack, then score
      draw    draws the samples from the fonts
      fit     trains on them
      pack    writes the model and the fonts' notices into src/ZeroEpwing.Model
      score   scores the packed model on fonts that it was not trained on
      show    writes a picture of some samples to out/model
    """;

string[] words = [.. args.SelectMany(word => word == "train" ? ["draw", "fit", "pack", "score"] : (string[])[word])];
if (
    words.Length == 0
    || words.Except(["show", "draw", "fit", "pack", "score", .. Lessons.Names]).Any()
    || !Directory.Exists(Workshop.ModelFolder)
)
{
    Console.Error.WriteLine(Usage);
    return 1;
}

try
{
    Debian.Require([
        "libfreetype6",
        "unicode-data",
        .. FontSet.Training.Packages,
        .. words.Contains("fit") ? ["python3-torch", "libopenblas0-pthread"] : (string[])[],
        .. words.Contains("score") ? FontSet.HeldOut.Packages : [],
    ]);
    string[] names = [.. words.Intersect(Lessons.Names).Any() ? Lessons.Names.Intersect(words) : Lessons.Names];

    // The fonts serve one thread, but a classifier can be fitted while the next is drawn.
    List<Task> fits = [];
    foreach (string name in names)
    {
        Run("show", Workshop.Show, name);
        Run("draw", Workshop.Draw, name);
        fits.Add(Task.Run(() => Run("fit", Workshop.Fit, name)));
    }

    Task.WaitAll(fits);
    Array.ForEach(names, name => Run("pack", Workshop.Pack, name));
    if (words.Contains("pack"))
    {
        Debian.WriteNotices($"{Workshop.ModelFolder}/FONT-NOTICES.txt", [.. FontSet.Training.Packages, "unicode-data"]);
    }

    if (words.Contains("score"))
    {
        new Exam(new Model(file => File.OpenRead(Workshop.ModelPath(file)))).Print(Console.Out);
    }

    return 0;
}
catch (Exception failure) when (failure.GetBaseException() is IOException cause)
{
    Console.Error.WriteLine(cause.Message);
    return 1;
}

void Run(string step, Action<string> work, string name)
{
    if (words.Contains(step))
    {
        var watch = Stopwatch.StartNew();
        work(name);
        Console.WriteLine($"{step} {name}: {watch.Elapsed.TotalSeconds:F0} s");
    }
}
