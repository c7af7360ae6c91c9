using CrashCurve.Calendars;
using static CrashCurve.Formats.MicrosoftProject.NewElement;

namespace CrashCurve.Formats.MicrosoftProject;

/// <summary>A new Resource or Assignment.</summary>
internal static class ResourceElements
{
    public static NewElement OfResource(long uid, long id, string name, double? limit) =>
        Of(
            "Resource",
            [
                Of("UID", uid),
                Of("ID", id),
                Of("Name", XmlValues.Fit(name, 255)),
                Of("Type", 1),
                Of("MaxUnits", limit is { } most ? XmlValues.Number(most) : ""),
            ]
        );

    /// <summary>One for the remaining work alone, which is <paramref name="work"/> seconds of one unit.</summary>
    public static NewElement OfAssignment(
        long uid,
        string task,
        string resource,
        double units,
        long work,
        Interval dates,
        double cost
    ) =>
        Of(
            "Assignment",
            [
                Of("UID", uid),
                Of("TaskUID", task),
                Of("ResourceUID", resource),
                Of("Cost", XmlValues.Money(cost)),
                Of("Finish", XmlValues.Instant(dates.Finish)),
                Of("RegularWork", XmlValues.Duration(work)),
                Of("RemainingWork", XmlValues.Duration(work)),
                Of("Start", XmlValues.Instant(dates.Start)),
                Of("Units", units),
                Of("Work", XmlValues.Duration(work)),
            ]
        );
}
