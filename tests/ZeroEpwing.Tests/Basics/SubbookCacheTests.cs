namespace ZeroEpwing.Tests;

public class SubbookCacheTests : BookTest
{
    private int _reads;

    [Fact]
    public void A_second_reader_does_not_read_the_text_again_until_the_file_or_the_map_changes()
    {
        var plan = new BookPlan(new SubbookPlan([new Article("ねこ【⟦B121⟧】", "本文\n", "ねこ")]));
        string book = Write(plan);
        var options = new ReadOptions { Cache = new SubbookCache() };

        Assert.Equal(("ねこ", "ねこ", 1), (Find(book, options), Find(book, options), _reads));
        Assert.Equal(("猫", 2), (Find(book, options with { GaijiMap = GaijiMap.From([new("w_45345", "猫")]) }), _reads));

        new BookPlan(new SubbookPlan([new Article("たこ【蛸】", "本文\n", "たこ")])).Write(book);
        File.SetLastWriteTimeUtc(TextFile(book), DateTime.UtcNow.AddMinutes(1));
        Assert.Equal(("蛸", 3), (Find(book, options), _reads));
    }

    [Fact]
    public void What_was_used_longest_ago_goes_first_and_what_is_too_large_is_not_kept()
    {
        var cache = new SubbookCache(capacity: 2 << 20);
        cache.Add("a", "A", 1 << 20);
        cache.Add("b", "B", 1 << 20);
        cache.Find<string>("a");
        cache.Add("c", "C", 1 << 20);
        cache.Add("d", "D", 3 << 20);

        Assert.Equal(["A", null, "C", null], "abcd".Select(key => cache.Find<string>($"{key}")));
    }

    [Fact]
    public void Damage_is_not_remembered()
    {
        var scope = new CacheScope(new SubbookCache());
        int Learn(ProblemLog log)
        {
            log.Error(new EpwingException(EpwingError.ReadFailed, "file", "a bad sector"));
            return ++_reads;
        }

        Assert.Equal((1, 2), (scope.Recall("x", Learn, _ => 0).Value, scope.Recall("x", Learn, _ => 0).Value));
    }

    private string Find(string book, ReadOptions options)
    {
        using SubbookReader subbook = Open(
            book,
            options with
            {
                OnProgress = (_, percent) => _reads += percent == 0 ? 1 : 0,
            }
        );
        return subbook.FindWords("*こ").Single().Word;
    }
}
