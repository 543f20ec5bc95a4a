using System.Security.Cryptography;

namespace ZeroEpwing.Tests;

internal static class Seeds
{
    /// <summary>Evenly spaced seeds would give Random nearly the same first numbers, and so the same choices.</summary>
    public static Random NewRandom(int seed) => new(BitConverter.ToInt32(SHA256.HashData(BitConverter.GetBytes(seed))));
}
