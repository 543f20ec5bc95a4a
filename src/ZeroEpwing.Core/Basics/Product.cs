namespace ZeroEpwing;

internal static class Product
{
    /// <summary>The version that the module's manifest has, such as 1.1.0.</summary>
    public static string Version => typeof(Product).Assembly.GetName().Version!.ToString(3);
}
