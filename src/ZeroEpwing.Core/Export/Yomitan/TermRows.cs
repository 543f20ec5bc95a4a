using System.Runtime.CompilerServices;
using ZeroEpwing.Export.Dictionaries;
using ZeroEpwing.Words;

namespace ZeroEpwing.Export.Yomitan;

/// <summary>The rows that some entries give for the term banks and the pitch banks, each separated by commas.</summary>
/// <param name="isPlain">Whether definitions are text, and not already JSON.</param>
internal sealed class TermRows(bool isPlain) : IDictionaryBatch
{
    public JsonWriter Terms { get; } = new(new ByteBuffer());

    public JsonWriter Pitches { get; } = new(new ByteBuffer());

    public int Count { get; private set; }

    /// <summary>What to add to the number of an entry to get its sequence number, which joins its terms.</summary>
    public int FirstSequence { get; private set; }

    /// <summary>The sequence number after that of the last entry; 0 if there is none.</summary>
    public int NextSequence { get; private set; }

    public TermRows Reset(int firstSequence)
    {
        Terms.Clear();
        Pitches.Clear();
        (Count, FirstSequence, NextSequence) = (0, firstSequence, 0);
        return this;
    }

    [MethodImpl(Platform.Hot)]
    public void Add(int number, EntryWords words, ReadOnlySpan<byte> definition)
    {
        for (int i = 0; i < words.Terms.Count; i++)
        {
            Term term = words.Terms[i];
            AddTerm(term, definition, FirstSequence + number);
            if (words.Accents.Count > 0 && !term.IsOrigin && (!term.IsForeign || term.Reading.Length > 0))
            {
                AddPitches(term, words.Accents);
            }
        }

        (Count, NextSequence) = (Count + words.Terms.Count, FirstSequence + number + 1);
    }

    /// <summary>
    /// A row is the word, its reading, definition tags, rules, a score, definitions, a sequence, and term tags.
    /// </summary>
    [MethodImpl(Platform.Hot)]
    private void AddTerm(Term term, ReadOnlySpan<byte> definition, int sequence)
    {
        Terms.BeginArray();
        Terms.String(term.Word);
        Terms.String(term.Reading);
        Terms.Raw("\"\""u8);
        Terms.String(term.Rules);
        Terms.Raw("0"u8);
        Terms.BeginArray();
        if (isPlain)
        {
            Terms.String(definition);
        }
        else
        {
            Terms.Raw(definition);
        }

        Terms.EndArray();
        Terms.Number(sequence);
        Terms.Raw("\"\""u8);
        Terms.EndArray();
    }

    private void AddPitches(Term term, IReadOnlyList<int> accents)
    {
        Pitches.BeginArray();
        Pitches.String(term.Word);
        Pitches.String("pitch"u8);
        Pitches.BeginObject();
        Pitches.Name("reading"u8).String(term.ReadingOrWord);
        Pitches.Name("pitches"u8).BeginArray();
        foreach (int accent in accents)
        {
            Pitches.BeginObject();
            Pitches.Name("position"u8).Number(accent);
            Pitches.EndObject();
        }

        Pitches.EndArray();
        Pitches.EndObject();
        Pitches.EndArray();
    }
}
