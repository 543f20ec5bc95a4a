using System.IO.Compression;

namespace ZeroEpwing.Tests;

/// <summary>Discs as people keep them, and what they give instead of one.</summary>
public class DiscTests : BookTest
{
    private static readonly ExportOptions Everything = new() { Fonts = true, Positions = true };

    [Theory]
    [InlineData(true, "")]
    [InlineData(false, ";1")]
    [InlineData(true, ".;1")]
    [InlineData(false, ";2")]
    [InlineData(false, ".")]
    [InlineData(true, ".org")]
    [InlineData(false, ".ORG;1")]
    public void Names_match_in_any_case_and_with_any_ending(bool isLowerCase, string ending) =>
        AssertSameAsSample(CopyOf(Sample, name => (isLowerCase ? name.ToLowerInvariant() : name) + ending));

    [Fact]
    public void Every_file_may_be_ebzipped_even_the_catalog()
    {
        string book = CopyOf(Sample);
        foreach (string file in Directory.GetFiles(book, "*", SearchOption.AllDirectories))
        {
            new FileImage(File.ReadAllBytes(file)).Save(file, StorageKind.Ebzip2);
            File.Delete(file);
        }

        AssertSameAsSample(book);
    }

    [Fact]
    public void The_org_file_wins_over_the_bare_one_and_that_over_the_ebz()
    {
        string book = CopyOf(Sample);
        string text = TextFile(book);
        File.WriteAllText(text + ".ebz", "broken");
        AssertSameAsSample(book);

        File.Move(text, text + ".org");
        File.WriteAllText(text, "broken");
        AssertSameAsSample(book);
    }

    [Fact]
    public void A_read_only_copy_in_an_odd_folder_is_read_and_left_alone()
    {
        string book = CopyOf(Sample, destination: Path.Combine(Folder, "[辞書] 大辞林 第２版 (ü)"));
        string[] files = Directory.GetFiles(book, "*", SearchOption.AllDirectories);
        Array.ForEach(files, file => File.SetAttributes(file, FileAttributes.ReadOnly));

        AssertSameAsSample(book + Path.DirectorySeparatorChar);
        Assert.Equal(files, Directory.GetFiles(book, "*", SearchOption.AllDirectories));
    }

    [UnixFact]
    public void Symbolic_links_are_followed_and_a_circle_of_them_ends()
    {
        string book = CopyOf(Sample);
        string text = TextFile(book);
        File.Delete(text);
        File.CreateSymbolicLink(text, TextFile(Sample));
        Directory.CreateSymbolicLink(Path.Combine(book, "loop"), Folder);

        AssertSameAsSample(Directory.CreateSymbolicLink(NewPath(), book).FullName);
        AssertSameAsSample(Directory.CreateSymbolicLink(NewPath(), Path.Combine(book, "SAMPLE")).FullName);
        Assert.Equal([book], EpwingBook.FindAll(Folder, Errors.Add).Select(found => found.Path));
    }

    [Theory]
    [InlineData("", "0 1")]
    [InlineData("CATALOGS", "0 1")]
    [InlineData("SECOND", "1")]
    [InlineData("SECOND/DATA", "1")]
    [InlineData("DICT/DATA/HONMON", "0")]
    public void A_path_inside_a_subbook_selects_it(string inside, string selected) =>
        Assert.Equal(
            selected,
            string.Join(' ', EpwingBook.Open(Path.Combine(WriteTwoSubbooks(), inside)).SelectSubbooks())
        );

    [Theory]
    [InlineData("1", "1")]
    [InlineData("dict", "0")]
    [InlineData("*辞典", "0 1")]
    [InlineData("abc*", "1")]
    [InlineData("[r-t]?COND", "1")]
    public void Subbooks_are_chosen_by_number_directory_or_title(string pattern, string selected) =>
        Assert.Equal(selected, string.Join(' ', EpwingBook.Open(WriteTwoSubbooks()).SelectSubbooks(pattern)));

    [Fact]
    public void A_subbook_that_is_not_there_lists_those_that_are() =>
        Assert.EndsWith(
            "There are: 0 DICT 試験辞典; 1 SECOND ＡＢＣ辞典.",
            Assert.Throws<EpwingException>(() => EpwingBook.Open(WriteTwoSubbooks()).SelectSubbooks("2")).Message
        );

    [Fact]
    public void A_subbook_without_its_text_file_is_empty()
    {
        string book = WriteTwoSubbooks();
        Directory.Delete(Path.Combine(book, "DICT"), recursive: true);

        Assert.Equal([1], Read(book, Options).Select(entry => entry.SubbookIndex));
        Assert.Empty(Errors);
        Assert.Contains("no HONMON file for DICT", Assert.Single(Warnings));
    }

    [Theory]
    [InlineData("")]
    [InlineData("00")]
    [InlineData("0000")]
    [InlineData("0004")]
    public void A_language_file_that_names_no_code_means_jis(string content)
    {
        string book = Write(Numbered(1));
        File.WriteAllBytes(Path.Combine(book, "LANGUAGE"), Bytes.Hex(content));

        Assert.Equal(["語00000\n本文\n"], Texts(book));
    }

    [Theory]
    [InlineData("Test", "even")]
    [InlineData("Go!!", "two words")]
    [InlineData("Odd", "#1")]
    public void A_latin_disc_stays_latin_though_some_of_it_reads_as_pairs(string title, string text)
    {
        var subbook = new SubbookPlan([new Article("word", text, "word")]) { Title = title };

        Assert.Equal([$"word\n{text}"], Texts(Write(new BookPlan(subbook) { IsEb = true, Language = 1 })));
    }

    [Theory]
    [InlineData("和英辞典")]
    [InlineData("ENG/JAN")]
    public void A_disc_that_wrongly_says_it_is_latin_is_known_by_its_bytes(string title)
    {
        string book = Write(new BookPlan(new SubbookPlan(Numbered(1)) { Title = title }) { IsEb = true, Language = 2 });
        Patch(Path.Combine(book, "LANGUAGE"), 0, 0, 1);

        Assert.Equal("jisx0208", EpwingBook.Open(book).CharCode);
        Assert.Equal(["語00000\n本文\n"], Texts(book));
    }

    [Fact]
    public void What_is_not_a_book_is_named_with_what_to_do()
    {
        (string zip, string iso, string text, string empty) = (
            NewPath(".zip"),
            NewPath(".iso"),
            NewPath(".txt"),
            Directory.CreateDirectory(NewPath()).FullName
        );
        ZipFile.CreateFromDirectory(Sample, zip);
        File.WriteAllBytes(iso, [.. new byte[0x8001], .. "CD001"u8]);
        File.WriteAllText(text, "hello");
        string book = CopyOf(Sample);

        AssertRefused(zip, EpwingError.NotABook, "a zip archive. Extract it");
        AssertRefused(iso, EpwingError.NotABook, "an ISO disc image. Mount or extract it");
        AssertRefused(text, EpwingError.NotABook, "not part of an EPWING or EB book");
        AssertRefused(empty, EpwingError.NotABook, "this folder is empty");
        AssertRefused(
            AppendixWriter.Write(NewPath(), stopCode: null),
            EpwingError.NotABook,
            "this is an appendix, not a book"
        );
        AssertRefused(Folder, EpwingError.NotABook, $"has books further down. Give one of these: {book}");
        AssertRefused(NewPath(), EpwingError.PathNotFound, "no such file or folder");
        AssertRefused("", EpwingError.PathNotFound, "no such file or folder");
    }

    [Theory]
    [InlineData(257, "7573746172", "", "a tar archive")]
    [InlineData(0, "44494354", ".tar", "a tar archive")]
    [InlineData(0, "1F8B08", ".tgz", "a gzip archive")]
    [InlineData(0, "FD377A585A00", "", "an xz archive")]
    [InlineData(0, "377ABCAF271C", "", "a 7-Zip archive")]
    [InlineData(0, "526172211A07", "", "a RAR archive")]
    [InlineData(2, "2D6C68352D", "", "an LHA archive")]
    public void An_archive_is_named_as_one(int position, string signature, string ending, string kind)
    {
        string archive = NewPath(ending);
        File.WriteAllBytes(archive, [.. new byte[position], .. Bytes.Hex(signature)]);

        AssertRefused(archive, EpwingError.NotABook, kind);
    }

    [Fact]
    public void A_LogoVista_package_is_named_as_one()
    {
        string index = Path.Combine(Directory.CreateDirectory(Path.Combine(Folder, "_DCT_X")).FullName, "X.idx");
        File.WriteAllText(index, "SSEDINFO and more");

        Assert.All(
            [index, Path.GetDirectoryName(index)!, Folder],
            path => AssertRefused(path, EpwingError.NotABook, "LogoVista")
        );
    }

    [Fact]
    public void A_directory_name_in_the_catalog_cannot_lead_outside_the_book()
    {
        string outer = Write(Numbered(1));
        string inner = Path.Combine(outer, "DICT", "inner");
        CatalogWriter.Write(
            new BookPlan(new SubbookPlan([]) { Directory = ".." }, new SubbookPlan([]) { Directory = "../." }),
            inner
        );

        Assert.Empty(Read(inner));
    }

    private static void AssertRefused(string path, EpwingError kind, string advice)
    {
        EpwingException error = Assert.Throws<EpwingException>(() => EpwingBook.Open(path));
        Assert.Equal(kind, error.Error);
        Assert.Contains(advice, error.Message);
    }

    private static void AssertSameAsSample(string book) =>
        Assert.Equal(Export(Sample, Everything), Export(book, Everything));

    private string WriteTwoSubbooks() =>
        Write(
            new BookPlan(
                new SubbookPlan(Numbered(1)),
                new SubbookPlan(Numbered(1)) { Directory = "SECOND", Title = "ABC辞典" }
            )
        );
}
