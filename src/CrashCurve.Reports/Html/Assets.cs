namespace CrashCurve.Reports.Html;

/// <summary>The files of page/ and vendor/, which are embedded in the assembly under their bare names.</summary>
internal static class Assets
{
    private const string LicenceSuffix = ".LICENSE.txt";

    /// <summary>Later sheets override earlier ones.</summary>
    private static readonly string[] Sheets =
    [
        "base.css",
        "answer.css",
        "curve.css",
        "plan.css",
        "resources.css",
        "risk.css",
        "gantt.css",
        "network.css",
        "print.css",
    ];

    public static string Style() => string.Concat(Sheets.Select(Read));

    public static string[] Libraries(bool withGraphLayout) =>
        withGraphLayout ? [Read("chart.min.js"), Read("dagre.min.js")] : [Read("chart.min.js")];

    /// <summary>Every report is a copy of the libraries, so it must carry their licences.</summary>
    public static IEnumerable<string> Licences() =>
        typeof(Assets)
            .Assembly.GetManifestResourceNames()
            .Where(name => name.EndsWith(LicenceSuffix, StringComparison.Ordinal))
            .Order(StringComparer.Ordinal)
            .Select(Read);

    /// <summary>
    /// A browser hashes inline code after turning CR LF into LF, so the policy's hashes must see it likewise.
    /// </summary>
    public static string Read(string name)
    {
        using var reader = new StreamReader(
            typeof(Assets).Assembly.GetManifestResourceStream(name)
                ?? throw new InvalidOperationException($"{name} is not embedded.")
        );
        return reader.ReadToEnd().Replace("\r\n", "\n", StringComparison.Ordinal);
    }
}
