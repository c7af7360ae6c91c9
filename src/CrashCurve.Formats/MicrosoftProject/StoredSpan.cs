using CrashCurve.Calendars;

namespace CrashCurve.Formats.MicrosoftProject;

/// <summary>Finds the calendar on which a task's stored dates were worked.</summary>
internal static class StoredSpan
{
    /// <summary>
    /// That of the resource which finishes last, if it fits, since that one also ends the task once it has moved.
    /// Elapsed time if none fits.
    /// </summary>
    /// <param name="dates">The stored ones.</param>
    /// <param name="work">The task's stated duration, which a sole calendar should explain.</param>
    /// <param name="own">The task's calendar, which is all that some other programs heed.</param>
    /// <param name="ofResources">Each with the last finish of its assignments.</param>
    public static WorkCalendar CalendarOf(
        Interval dates,
        long work,
        WorkCalendar own,
        List<(WorkCalendar Calendar, long Finish)> ofResources
    )
    {
        var fitting = ofResources
            .OrderByDescending(each => each.Calendar.PreviousFinish(dates.Finish) == dates.Finish)
            .ThenByDescending(each => each.Finish)
            .ThenByDescending(each => Trimmed(dates, each.Calendar) == dates)
            .ThenByDescending(each => each.Calendar == own)
            .Select(each => each.Calendar)
            .Append(own)
            .Where(calendar => Fits(dates, calendar))
            .ToList();
        var explaining =
            ofResources.Count == 1 ? fitting.Find(each => each.Between(dates.Start, dates.Finish) == work) : null;
        return explaining ?? fitting.FirstOrDefault(WorkCalendar.RoundTheClock);
    }

    /// <summary>Whether work on a calendar can begin and end on these days.</summary>
    public static bool Fits(Interval dates, WorkCalendar calendar) =>
        dates.Finish <= dates.Start || Trimmed(dates, calendar).Dates == dates.Dates;

    private static Interval Trimmed(Interval dates, WorkCalendar calendar) =>
        new(calendar.NextStart(dates.Start), calendar.PreviousFinish(dates.Finish));
}
