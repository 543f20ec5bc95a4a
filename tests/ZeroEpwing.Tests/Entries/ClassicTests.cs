using System.Text;
using System.Text.Json.Nodes;
using ZeroEpwing.Entries.Classic;
using ZeroEpwing.Indexes;
using ZeroEpwing.Text;

namespace ZeroEpwing.Tests;

public class ClassicTests : BookTest
{
    [Fact]
    public void A_web_address_stays_hidden_as_libeb_hides_it() =>
        Assert.Equal(
            "一\n甲\n",
            (string)ClassicEntries(Write(new Article("一", "甲⟦1F3B⟧a.jp⟦1F5B⟧\n", "一")))[0]!["text"]!
        );

    [Fact]
    public void A_repeated_text_is_replaced_by_the_last_record()
    {
        string path = Write(
            new Article("甲", "", "1", "2"),
            new Article("乙", "", "3"),
            new Article("丙", "", "4"),
            new Article("丁", "", "5"),
            new Article("索引なし", "")
        );

        Assert.Equal(["甲", "丁", "乙", "丙"], ClassicEntries(path).Select(entry => (string)entry!["heading"]!));
    }

    [Fact]
    public void Threads_keep_the_order_of_the_index()
    {
        Article[] articles = Numbered(20_000);
        Article[] shuffled = [.. articles];
        new Random(5).Shuffle(shuffled);

        Assert.Equal(
            articles.Select(article => article.Heading),
            ClassicEntries(Write(shuffled)).Select(entry => (string)entry!["heading"]!)
        );
    }

    [Fact]
    public void An_entry_past_the_limit_of_the_original_is_whole_with_a_warning()
    {
        string body = new('長', 600_000);

        Assert.Equal(
            $"語\n{body}",
            (string)
                ClassicEntries(Write(new Article("語", body, "1"), new Article("次", "", "2")), Options)[0]!["text"]!
        );
        Assert.Contains("1024000 bytes", Assert.Single(Warnings));
    }

    [Fact]
    public void Entries_run_on_as_in_the_original_unless_that_passes_its_limit()
    {
        string body = new('文', 100_000);
        JsonArray entries = ClassicEntries(Write(Numbered(8, body, opening: "1F09 0001")), Options);

        Assert.Equal([1, 1, 1, 5, 4, 3, 2, 1], entries.Select(entry => ((string)entry!["text"]!).Length / body.Length));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void One_pass_finds_the_entries_that_run_on_so_that_none_is_read_to_the_limit(bool hasKeywordsThatNeverRecur)
    {
        Article[] articles =
        [
            .. Enumerable
                .Range(0, 300)
                .Select(i => new Article("語", new string('文', 5000), $"{i}")
                {
                    Opening = hasKeywordsThatNeverRecur ? $"1F41 {i:X4}" : "",
                }),
        ];
        using SubbookReader subbook = Open(Write(articles));
        HeadwordTable headwords = subbook.Source!.Headwords.Read(withKeys: false, new ProblemLog());

        Assert.Equal(
            Enumerable.Range(0, 300).Select(i => (299 - i) * 10_003 > OriginalLimit.Bytes),
            new OriginalLimit(subbook.Source, TextFormat.Plain).Survey(headwords)
        );
    }

    [Theory]
    [InlineData(0)]
    [InlineData(100_000)]
    [InlineData(int.MaxValue)]
    public void Parcels_come_back_whole_from_memory_and_from_the_temporary_file(int memory)
    {
        // Every seventh slot stays empty, and every fiftieth parcel is too large for a bucket.
        static string? TextOf(int slot) =>
            slot % 7 == 0 ? null : new string((char)('a' + (slot % 26)), slot % 50 == 1 ? 40_000 + slot : slot);
        int[] slots = [.. Enumerable.Range(0, 1000)];
        new Random(1).Shuffle(slots);
        using var reorder = new ReorderBuffer(slots.Length, memory);
        var parcels = new ByteBuffer();
        foreach (int slot in slots.Where(slot => TextOf(slot) is not null))
        {
            int start = SlottedText.Begin(parcels, slot, position: 2 * slot);
            parcels.Append(TextOf(slot)!);
            SlottedText.End(parcels, start);
        }

        reorder.Add(parcels.Span);
        for (int slot = 0; slot < slots.Length; slot++)
        {
            if (slot % reorder.SlotsPerBucket == 0)
            {
                reorder.Open(slot / reorder.SlotsPerBucket);
            }

            bool isFilled = reorder.TryGet(slot, out RawText rendered);
            Assert.Equal(TextOf(slot), isFilled ? Encoding.UTF8.GetString(rendered.Bytes) : null);
            Assert.Equal(isFilled ? 2 * slot : 0, rendered.Start);
        }
    }
}
