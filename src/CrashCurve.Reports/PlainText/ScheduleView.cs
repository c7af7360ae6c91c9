using CrashCurve.Formats.Input;
using CrashCurve.Formats.Text;
using Table = CrashCurve.Reports.PlainText.TextTable<CrashCurve.ScheduledActivity>;

namespace CrashCurve.Reports.PlainText;

/// <summary>A schedule for people: times or dates, float, and the critical path.</summary>
internal static class ScheduleView
{
    public static void Write(ProjectFile file, Schedule schedule, Page page, bool withLateTimes)
    {
        var shown = RowsOf(file, schedule, page);
        page.Line();
        if (withLateTimes && WithFloat(WithLate(WithEarly(shown))) is var whole && whole.Fits(page))
        {
            whole.Write(page);
        }
        else
        {
            WithFloat(WithEarly(shown)).Write(page);
            if (withLateTimes)
            {
                page.Line();
                WithLate(Activities(shown)).Write(page);
            }
        }

        page.Line();
        if (shown.Count < schedule.Activities.Length)
        {
            page.Shortened(shown.Count, schedule.Activities.Length, "activities, those with the least float");
        }

        if (file.HasOwnDays)
        {
            page.Line("Each duration is in days of the activity's own calendar, and float in those of the main one.");
        }

        var critical = ScheduleFacts.CriticalPath(file, schedule).Select(activity => activity.Id).ToList();
        var listed = page.Shortens(critical.Count) ? Page.KeptRows : critical.Count;
        page.Line(
            $"Critical path, in order of start: {(listed > 0 ? string.Join(", ", critical.Take(listed)) : "none")}"
                + (listed < critical.Count ? $" and {Wording.Number(critical.Count - listed)} more" : "")
        );

        Table WithEarly(IReadOnlyList<ScheduledActivity> items)
        {
            var table = Activities(items).Figure("Duration", item => Wording.Length(item.OwnDuration));
            return file.Timeline is null
                ? table
                    .Figure("Start", item => Wording.Number(item.EarlyStart))
                    .Figure("Finish", item => Wording.Number(item.EarlyFinish))
                : table
                    .Text("Start", item => Wording.Date(item.Dates!.Value.Start))
                    .Text("Finish", item => Wording.Date(item.Dates!.Value.Finish));
        }

        Table WithLate(Table table) =>
            file.Timeline is null
                ? table
                    .Figure("Late start", item => Wording.Number(item.LateStart))
                    .Figure("Late finish", item => Wording.Number(item.LateFinish))
                : table
                    .Text("Late start", item => Wording.Date(item.LateDates!.Value.Start))
                    .Text("Late finish", item => Wording.Date(item.LateDates!.Value.Finish));

        Table WithFloat(Table table) =>
            table.Figure("Float", item =>
                ScheduleFacts.IsComplete(file, item.Activity) ? "done" : Wording.Number(item.TotalFloat)
            );
    }

    /// <summary>A table that begins with each activity's id and name.</summary>
    public static Table Activities(IReadOnlyList<ScheduledActivity> items) =>
        new Table(items).Text("Id", item => item.Activity.Id).Text("Name", item => item.Activity.Name, mayShrink: true);

    /// <summary>In the file's order, but for Primavera's, whose rows have none that a planner would know.</summary>
    private static List<ScheduledActivity> RowsOf(ProjectFile file, Schedule schedule, Page page)
    {
        var rows = !page.Shortens(schedule.Activities.Length)
            ? schedule.Activities
            : schedule
                .Activities.OrderBy(item =>
                    ScheduleFacts.IsComplete(file, item.Activity) ? int.MaxValue : item.TotalFloat
                )
                .ThenBy(item => item.EarlyStart)
                .Take(Page.KeptRows);
        return file.Origin?.Extension == ".xer"
            ? [.. rows.OrderBy(item => item.Dates!.Value.Start)]
            : [.. rows.OrderBy(item => item.Activity.Index)];
    }
}
