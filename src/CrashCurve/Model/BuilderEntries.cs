namespace CrashCurve.Model;

/// <summary>An activity as it was added, unchecked. A range's modes are its crash, normal and delayed points.</summary>
internal sealed record ActivityEntry(
    string Id,
    string Name,
    Mode[] Modes,
    double? NormalLength,
    bool IsRange,
    int NotBefore
);

/// <summary>A link as it was added, unchecked.</summary>
internal readonly record struct LinkEntry(string Predecessor, string Successor, LinkType Type, int Lag);

/// <summary>A resource as it was added, unchecked.</summary>
internal sealed record ResourceEntry(string Name, double? Limit, string? Code = null);

/// <summary>A need as it was added, unchecked.</summary>
internal sealed record NeedEntry(string Activity, string Resource, double Units, int? Mode);
