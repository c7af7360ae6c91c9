using CrashCurve.Calendars;
using static CrashCurve.Formats.MicrosoftProject.NewElement;

namespace CrashCurve.Formats.MicrosoftProject;

/// <summary>A new base calendar.</summary>
internal static class CalendarElement
{
    public static NewElement For(WorkCalendar calendar, long uid, string name) =>
        Of(
            "Calendar",
            [
                Of("UID", uid),
                Of("Name", XmlValues.Fit(name, 512)),
                Of("IsBaseCalendar", 1),
                Of("BaseCalendarUID", -1),
                Of("WeekDays", Enumerable.Range(1, 7).Select(number => WeekDay(calendar, number))),
                Of("Exceptions", calendar.Exceptions.Select(day => Exception(day.Key, day.Value))),
            ]
        );

    private static NewElement WeekDay(WorkCalendar calendar, int number) =>
        Of("WeekDay", [Of("DayType", number), .. Hours(calendar.Week[Clock.WeekdayFromSunday(number)])]);

    private static NewElement Exception(int day, WorkingHours hours)
    {
        var from = Of("FromDate", XmlValues.Instant(Clock.Midnight(day)));
        var to = Of("ToDate", XmlValues.Instant(Clock.Midnight(day + 1) - 60));
        return Of("Exception", [Of("TimePeriod", [from, to]), Of("Occurrences", 1), Of("Type", 1), .. Hours(hours)]);
    }

    private static NewElement[] Hours(WorkingHours hours) =>
        [Of("DayWorking", XmlValues.Flag(hours.Seconds > 0)), Of("WorkingTimes", hours.Shifts.Select(Shift))];

    private static NewElement Shift((int From, int To) shift) =>
        Of("WorkingTime", [Of("FromTime", TimeOfDay(shift.From)), Of("ToTime", TimeOfDay(shift.To))]);

    private static string TimeOfDay(int seconds) => XmlValues.Instant(seconds)[^8..];
}
