#nullable enable
using System.Text.Json;

namespace RegretDsl.Compatibility.Tests.Release7f31d02;

internal static class Stored
{
    public static string At(string path) => Path.Join(AppContext.BaseDirectory, "Releases", "7f31d02", path);

    public static double Regret(string result) => JsonElement.Parse(File.ReadAllText(At($"written/{result}.json"))).GetProperty("regret").GetDouble();

    public static string Explanation(string model) => File.ReadAllText(At($"written/{model}-explained.txt"));
}
