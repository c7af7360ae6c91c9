using CrashCurve.Calendars;

namespace CrashCurve.Formats.MicrosoftProject;

/// <summary>The children of a new Resource or Assignment, in the schema's order.</summary>
internal static class ResourceElements
{
    public static List<(string Name, string Value)> OfResource(long uid, long id, string name, double? limit) =>
        [
            ("UID", XmlValues.Number(uid)),
            ("ID", XmlValues.Number(id)),
            ("Name", XmlValues.Fit(name, 255)),
            ("Type", "1"),
            .. limit is { } most ? [("MaxUnits", XmlValues.Number(most))] : Array.Empty<(string, string)>(),
        ];

    /// <summary>One for the remaining work alone, which is <paramref name="work"/> seconds of one unit.</summary>
    public static List<(string Name, string Value)> OfAssignment(
        long uid,
        string task,
        string resource,
        double units,
        long work,
        Interval dates,
        double cost
    ) =>
        [
            ("UID", XmlValues.Number(uid)),
            ("TaskUID", task),
            ("ResourceUID", resource),
            ("Cost", XmlValues.Money(cost)),
            ("Finish", XmlValues.Instant(dates.Finish)),
            ("RegularWork", XmlValues.Duration(work)),
            ("RemainingWork", XmlValues.Duration(work)),
            ("Start", XmlValues.Instant(dates.Start)),
            ("Units", XmlValues.Number(units)),
            ("Work", XmlValues.Duration(work)),
        ];
}
