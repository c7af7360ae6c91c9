using CrashCurve.Calendars;
using CrashCurve.Formats.Schedules;
using CrashCurve.Scheduling;

namespace CrashCurve.Formats.MicrosoftProject;

/// <summary>
/// Puts a plan into the Project XML file that it came from. A value changes only if the plan changes it.
/// </summary>
internal sealed class XmlWriteBack
{
    /// <summary>The Type of an assignment's day-by-day remaining work.</summary>
    private const int RemainingWork = 1;

    private readonly ProjectXmlReader file;
    private readonly Replan plan;
    private readonly XmlEdits edits;
    private readonly XmlHolds holds;
    private readonly XmlCrews? crews;

    public XmlWriteBack(ProjectXmlReader file, Replan plan)
    {
        this.file = file;
        this.plan = plan;
        edits = new XmlEdits(file.File);
        holds = new XmlHolds(file.File.Root, plan, edits);
        crews = plan.Crews is null ? null : new XmlCrews(file, plan, plan.Crews, edits);
    }

    public void Write(Stream output)
    {
        if (plan.MovesFinish)
        {
            edits.Set(file.File.Root, "FinishDate", XmlValues.Instant(plan.After.Finish));
        }

        // Children come after their summary, so going backwards has them ready for it.
        var results = new Dictionary<OutlineRow, Result>();
        foreach (var row in Enumerable.Reverse(file.Outline.Rows))
        {
            if (row.Task is { } task)
            {
                results[row] = WriteTask(row, task);
            }
            else if (
                row.Children.Where(results.ContainsKey).Select(child => results[child]).ToList() is [_, ..] children
            )
            {
                results[row] = WriteSummary(row, children);
            }
        }

        holds.WriteProject();
        crews?.Complete();
        file.File.Faults.ThrowIfAny();
        edits.Write(output);
    }

    private static TaskDates Cover(IEnumerable<TaskDates> children, WorkCalendar calendar)
    {
        var (early, late) = children
            .Select(child => (child.Early, child.Late))
            .Aggregate((a, b) => (a.Early.Cover(b.Early), a.Late.Cover(b.Late)));
        return new TaskDates(
            early,
            late,
            Math.Min(calendar.Between(early.Start, late.Start), calendar.Between(early.Finish, late.Finish)),
            0
        );
    }

    private Result WriteTask(OutlineRow row, SourceTask task)
    {
        var item = row.Item;
        var change = DurationChangeOf(row, task);
        var gained = crews?.Write(row, task) ?? default;
        var result = new Result(
            plan.Before.Of(task).WithActuals(task),
            plan.After.Of(task).WithActuals(task),
            plan.PremiumOf(task),
            plan.Moves(task),
            gained.Work
        );
        WriteCommon(item, result, task.Calendar, change);

        // Project prices work by its rates, and the fixed cost makes up the difference to the plan's price.
        var fixedCost = result.Premium - (item.Money("Cost") is null ? 0 : gained.Cost);
        if (fixedCost != 0)
        {
            edits.AddFixedCost(item, fixedCost);
        }

        holds.Write(row, task);
        if (plan.Assumed.Contains(task))
        {
            edits.AddNote(item, XmlValues.AssumedNote);
        }

        if (result.After.FreeFloat != result.Before.FreeFloat)
        {
            edits.SetSlack(item, "FreeSlack", result.After.FreeFloat);
        }

        if (!plan.Moves(task) && crews?.Changes(row, task) != true)
        {
            return result;
        }

        MoveResume(item, task);
        foreach (
            var assignment in file.Assignments.Of(row).Where(assignment => assignment.Child("ActualFinish") is null)
        )
        {
            WriteAssignment(assignment, task, change, plan.StretchOf(task));
        }

        return result;
    }

    /// <summary>What the plan adds to the task's Duration, which is not always the time between its dates.</summary>
    private long DurationChangeOf(OutlineRow row, SourceTask task)
    {
        var item = row.Item;
        var change = plan.ChangeOf(task);
        var stated = item.Duration("Duration") - task.Done;
        if (crews?.Replaces(row, task) == true && !row.IsManual && stated is not null)
        {
            // Its old assignments no longer stretch it, so its Duration alone must give the plan's dates.
            return task.Work + change - stated.Value;
        }

        if (change == 0)
        {
            return 0;
        }

        if (task.Calendar == WorkCalendar.RoundTheClock && !XmlValues.IsElapsed(item.Integer("DurationFormat")))
        {
            // It is kept in elapsed time only because its dates fit no calendar, and its Duration is working time.
            var end = plan.Before[task].Start + task.Work;
            change = plan.Source.Calendar.Between(end, end + change);
        }

        // More may come off its dates than its Duration has, and it must not become a milestone.
        var stretch = plan.StretchOf(task);
        return stretch > 0 && stated is { } left && left + change <= 0
            ? (long)(left * (stretch - 1) / 60) * 60
            : change;
    }

    private Result WriteSummary(OutlineRow row, List<Result> children)
    {
        var calendar = plan.Source.Calendar;
        var before = Cover(children.Select(child => child.Before), calendar);
        var result = new Result(
            before,
            row.IsManual ? before : Cover(children.Select(child => child.After), calendar),
            children.Sum(child => child.Premium),
            !row.IsManual && children.Exists(child => child.IsOutOfDate),
            children.Sum(child => child.Work)
        );
        WriteCommon(row.Item, result, calendar, SpanChange(result));
        return result;
    }

    private long SpanChange(Result result) =>
        plan.Source.Calendar.Between(result.After.Early.Start, result.After.Early.Finish)
        - plan.Source.Calendar.Between(result.Before.Early.Start, result.Before.Early.Finish);

    private void WriteCommon(XmlItem item, Result result, WorkCalendar calendar, long change)
    {
        var (before, after, premium, _, work) = result;
        edits.AddWork(item, work);
        edits.AddDuration(item, "Duration", change);
        edits.AddDuration(item, "ManualDuration", change);
        edits.AddDuration(item, "RemainingDuration", change);
        edits.AddMoney(item, "Cost", premium);
        edits.AddMoney(item, "RemainingCost", premium);
        if (
            change != 0
            && item.Duration("ActualDuration") is > 0 and var done
            && item.Duration("Duration") + change is > 0 and var whole
        )
        {
            edits.Set(item, "PercentComplete", XmlValues.Number(Math.Clamp(Math.Round(100.0 * done / whole), 0, 99)));
        }

        if (after.Early != before.Early || result.IsOutOfDate)
        {
            edits.SetDates(item, "", after.Early);
            edits.SetDates(item, "Early", after.Early);
            edits.SetDates(item, "Manual", after.Early);
        }

        if (after != before || result.IsOutOfDate)
        {
            edits.SetDates(item, "Late", after.Late);
            edits.SetSlack(item, "TotalSlack", after.TotalFloat);
            edits.SetSlack(item, "StartSlack", calendar.Between(after.Early.Start, after.Late.Start));
            edits.SetSlack(item, "FinishSlack", calendar.Between(after.Early.Finish, after.Late.Finish));
            edits.Set(item, "Critical", XmlValues.Flag(after.TotalFloat <= 0));
        }
    }

    private void MoveResume(XmlItem item, SourceTask task)
    {
        if (task.ActualStart is not null && plan.After[task].Start != plan.Before[task].Start)
        {
            edits.Set(item, "Resume", XmlValues.Instant(plan.After[task].Start));
        }
    }

    /// <summary>
    /// On opening the file, Project works a task's duration out again from its assignments, so they must agree with it.
    /// Without limits, work and cost stay and the units change. The day-by-day work would hold the old dates, and
    /// Project spreads it anew.
    /// </summary>
    private void WriteAssignment(XmlItem assignment, SourceTask task, long change, double stretch)
    {
        MoveResume(assignment, task);
        if (assignment.Child("ActualStart") is null && assignment.Instant("Start") is { } start)
        {
            edits.Set(assignment, "Start", XmlValues.Instant(plan.Carry(task, start, isFinish: false)));
        }

        if (assignment.Instant("Finish") is { } finish)
        {
            edits.Set(assignment, "Finish", XmlValues.Instant(plan.Carry(task, finish, isFinish: true)));
        }

        if (file.Assignments.IsPlaceholder(assignment) && assignment.Duration("Work") > 0)
        {
            edits.AddWork(assignment, change);
        }
        else if (
            change != 0
            && stretch > 0
            && file.Assignments.IsWork(assignment)
            && crews?.Counts(assignment, task) != true
            && assignment.Number("Units") is { } units
        )
        {
            edits.Set(assignment, "Units", XmlValues.Number(units / stretch));
        }

        // Project would start the work after its old delay, and so finish it after the task.
        foreach (var name in crews is null ? ["Delay"] : (string[])["Delay", "LevelingDelay"])
        {
            if (change != 0 && assignment.Number(name) is > 0 and var delay)
            {
                edits.Set(assignment, name, XmlValues.Number(Math.Floor(delay * stretch)));
            }
        }

        foreach (var days in assignment.Children("TimephasedData").Where(days => days.Integer("Type") == RemainingWork))
        {
            edits.Remove(days);
        }
    }

    private readonly record struct Result(
        TaskDates Before,
        TaskDates After,
        double Premium,
        bool IsOutOfDate,
        long Work
    );
}
