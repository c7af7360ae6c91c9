namespace CrashCurve.Formats.MicrosoftProject;

/// <summary>An element that is yet to be written, into a new file or an old one.</summary>
/// <param name="Name">Without a namespace.</param>
/// <param name="Value">Not escaped. Empty if it has children.</param>
/// <param name="Children">In the schema's order.</param>
internal sealed record NewElement(string Name, string Value, IReadOnlyList<NewElement> Children)
{
    public static NewElement Of(string name, string value) => new(name, value, []);

    public static NewElement Of(string name, double value) => Of(name, XmlValues.Number(value));

    /// <summary>Children that are empty are left out.</summary>
    public static NewElement Of(string name, IEnumerable<NewElement> children) =>
        new(name, "", [.. children.Where(child => !child.IsEmpty)]);

    public bool IsEmpty => Value.Length == 0 && Children.Count == 0;
}
