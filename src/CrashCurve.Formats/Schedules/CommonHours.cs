using CrashCurve.Calendars;

namespace CrashCurve.Formats.Schedules;

/// <summary>The time in which two calendars both work.</summary>
internal static class CommonHours
{
    public static WorkCalendar Of(WorkCalendar one, WorkCalendar other)
    {
        var unusualDays = one.Exceptions.Concat(other.Exceptions).Select(day => day.Key).Distinct();
        return new WorkCalendar(
            $"{one.Name} and {other.Name}",
            [.. one.Week.Zip(other.Week, Of)],
            unusualDays.Select(day => KeyValuePair.Create(day, Of(one.HoursOn(day), other.HoursOn(day))))
        );
    }

    private static WorkingHours Of(WorkingHours one, WorkingHours other) =>
        WorkingHours.Of(
            one.Shifts.SelectMany(
                    _ => other.Shifts,
                    (a, b) => (From: Math.Max(a.From, b.From), To: Math.Min(a.To, b.To))
                )
                .Where(overlap => overlap.To > overlap.From)
        );
}
