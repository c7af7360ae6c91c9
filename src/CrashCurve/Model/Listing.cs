namespace CrashCurve.Model;

/// <summary>Names in a message.</summary>
internal static class Listing
{
    /// <summary>"A, B and 3 more".</summary>
    public static string Of(IEnumerable<string> names, int most = 5)
    {
        var all = names.ToList();
        var rest = all.Count > most ? FormattableString.Invariant($" and {all.Count - most:N0} more") : "";
        return string.Join(", ", all.Take(most)) + rest;
    }
}
