using System.Text;

namespace ZeroEpwing.Tests;

/// <summary>What only Windows does with files in use is tested in tests/Module, which also runs under Wine.</summary>
public class OutputTests : BookTest
{
    private string MainFile => Path.Combine(Folder, "a.ifo");

    [Fact]
    public void The_files_of_a_set_appear_together_and_replace_the_old_set()
    {
        Put("a.ifo", "a.syn", "res/other.png");

        IReadOnlyList<string> written = OutputSet.Write(MainFile, overwrite: true, set =>
        {
            set.Claim("a.syn");
            Create(set, "res/b/c.png", "a.dict", "a.ifo");
            Assert.Equal("old", File.ReadAllText(MainFile));
            Assert.False(File.Exists(Path.Combine(Folder, "a.dict")));
        });

        Assert.Equal(["a.ifo", "res/b/c.png", "a.dict"], written.Select(Relative));
        Assert.Equal(["a.dict=new", "a.ifo=new", "res/b/c.png=new", "res/other.png=old"], Contents());
        Assert.Equal(["res"], Directory.GetDirectories(Folder).Select(Relative));
    }

    [Fact]
    public void Any_file_of_a_set_that_exists_stops_it()
    {
        Put("a.dict");
        EpwingException refusal = Assert.Throws<EpwingException>(() =>
            OutputSet.Write(MainFile, overwrite: false, set => Create(set, "a.ifo", "a.dict"))
        );

        Assert.Equal((EpwingError.DestinationExists, "a.dict"), (refusal.Error, Relative(refusal.Path)));
        Assert.Equal(["a.dict=old"], Contents());
    }

    [Fact]
    public void A_set_that_cannot_be_moved_into_place_puts_the_old_files_back()
    {
        // The file "res" is in the way of the folder, which shows only after a.dict has been moved.
        Put("a.ifo", "a.dict", "res");
        EpwingException refusal = Assert.Throws<EpwingException>(() =>
            OutputSet.Write(MainFile, overwrite: true, set => Create(set, "a.ifo", "res/b.png", "a.dict"))
        );

        Assert.Equal(EpwingError.WriteFailed, refusal.Error);
        Assert.Equal(["a.dict=old", "a.ifo=old", "res=old"], Contents());
        Assert.Empty(Directory.GetDirectories(Folder));
    }

    [Fact]
    public void Files_that_cannot_be_replaced_are_one_error_and_the_others_are_written()
    {
        using SubbookReader subbook = Open(Sample, Options);
        string[] files = [.. FontExporter.Write(subbook, Folder, overwrite: false)];
        foreach (string file in files[..2])
        {
            File.Delete(file);
            Directory.CreateDirectory(file);
        }

        Assert.Equal(files[2..], FontExporter.Write(subbook, Folder, overwrite: true));
        Assert.Contains("this file and 1 more cannot be written", Assert.Single(Errors).Message);
    }

    [Theory]
    [InlineData("")]
    [InlineData("a\0b")]
    public void A_path_that_is_none_is_a_failed_write(string path) =>
        Assert.Equal(
            EpwingError.WriteFailed,
            Assert.Throws<EpwingException>(() => OutputFile.Write(path, overwrite: true, _ => { })).Error
        );

    [UnixFact]
    public void A_book_is_the_same_through_links_and_another_in_another_folder()
    {
        string book = CopyOf(Sample, destination: Path.Combine(Folder, "shelf", "disc"));
        string toShelf = Directory.CreateSymbolicLink(NewPath(), "shelf").FullName;
        string toBook = Directory.CreateSymbolicLink(NewPath(), Path.Combine(toShelf, "disc")).FullName;
        string[] paths = [book, Path.Combine(toShelf, "disc"), toBook, Sample];

        Assert.Equal(
            [book, Sample],
            paths.Select(EpwingBook.Open).Distinct(BookComparer.Instance).Select(found => found.Path)
        );
    }

    private static void Create(OutputSet set, params string[] names)
    {
        foreach (string name in names)
        {
            using Stream file = set.Create(name);
            file.Write(Encoding.UTF8.GetBytes("new"));
        }
    }

    private void Put(params string[] names)
    {
        foreach (string path in names.Select(name => Path.Combine(Folder, name)))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllText(path, "old");
        }
    }

    private string Relative(string path) => Path.GetRelativePath(Folder, path).Replace('\\', '/');

    private IEnumerable<string> Contents() =>
        Directory
            .GetFiles(Folder, "*", SearchOption.AllDirectories)
            .Select(file => $"{Relative(file)}={File.ReadAllText(file)}")
            .Order(StringComparer.Ordinal);
}
