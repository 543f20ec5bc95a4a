namespace ZeroEpwing.Trainer;

/// <summary>Short ways to ask a seeded generator.</summary>
internal static class Chance
{
    extension(Random random)
    {
        public bool Happens(double chance) => random.NextDouble() < chance;

        public double Between(double low, double high) => low + (random.NextDouble() * (high - low));

        public T Pick<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];

        /// <summary>One of the fonts, by their weights, or null if there are none.</summary>
        public Typeface? PickFont(IEnumerable<Typeface> fonts)
        {
            (Typeface? chosen, double total) = (null, 0);
            foreach (Typeface font in fonts)
            {
                chosen = random.Happens(font.Weight / (total += font.Weight)) ? font : chosen;
            }

            return chosen;
        }

        /// <summary>Every disc with gaiji has the 16-dot font, and few have those over 24.</summary>
        public int PickHeight() =>
            random.NextDouble() switch
            {
                < 0.68 => 16,
                < 0.95 => 24,
                < 0.98 => 30,
                _ => 48,
            };

        /// <summary>
        /// A start that puts a length in the middle of a room, rounded either way and sometimes off by one.
        /// </summary>
        public int Centre(int length, int room) =>
            Math.Clamp(
                ((room - length + random.Next(2)) / 2) + random.Pick([-1, 0, 0, 0, 0, 0, 1]),
                0,
                Math.Max(0, room - length)
            );
    }
}
