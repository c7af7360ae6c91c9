using CrashCurve.Calendars;
using CrashCurve.Formats.Schedules;

namespace CrashCurve.Formats.Primavera;

/// <summary>Puts a plan into the XER file that it came from. A cell changes only if the plan changes it.</summary>
internal sealed class XerWriteBack(XerReader file, Replan plan)
{
    private readonly XerEdits edits = new(file.Document);

    /// <summary>The hammocks that move, by task_id, with how their duration is scaled.</summary>
    private readonly Dictionary<string, (Interval Dates, double Stretch)> hammocks = [];

    public void Write(Stream output)
    {
        if (plan.MovesFinish)
        {
            edits[file.Projects.Chosen].Date("scd_end_date", plan.After.Finish);
        }

        var holds = new XerHolds(file, plan, edits);
        foreach (var (row, task) in file.Activities)
        {
            WriteActivity(edits[row], row, task);
            holds.Write(row, task);
        }

        WriteHammocks();
        var crews = plan.Crews is null ? null : new XerCrews(file, plan, plan.Crews, edits);
        foreach (var row in file.Document.Rows("TASKRSRC").Where(row => row["act_end_date"].IsEmpty))
        {
            if (file.TaskOf(row, "task_id") is { IsComplete: false } task)
            {
                WriteAssignment(edits[row], row, task, keepsItsUnits: crews?.TryWrite(row, task) != true);
            }
            else if (hammocks.TryGetValue(row.Key("task_id") ?? "", out var hammock))
            {
                WriteAssignment(edits[row], row, hammock.Dates, hammock.Stretch, keepsItsUnits: true);
            }
        }

        crews?.Complete();
        XerExpenses.Write(file, plan, edits);
        edits.Write(output);
    }

    /// <summary>
    /// The remaining dates, and the planned ones, which Primavera keeps equal to them until the work starts.
    /// </summary>
    private static void WriteRemaining(XerRowEdit edit, Interval dates, bool hasStarted)
    {
        edit.Dates("restart_date", "reend_date", dates);
        if (!hasStarted)
        {
            edit.Dates("target_start_date", "target_end_date", dates);
        }
    }

    /// <summary>Where the units stay, so does their cost: the same work is done at another rate.</summary>
    private static void WriteAssignment(XerRowEdit edit, XerRow row, Interval dates, double stretch, bool keepsItsUnits)
    {
        var hasStarted = !row["act_start_date"].IsEmpty;
        WriteRemaining(edit, dates, hasStarted);
        if (stretch is not (> 0 and not 1 and < double.PositiveInfinity))
        {
            return;
        }

        Scale("relag_drtn_hr_cnt", "target_lag_drtn_hr_cnt", lag => lag * stretch);
        if (keepsItsUnits)
        {
            Scale("remain_qty_per_hr", "target_qty_per_hr", rate => rate / stretch);
        }

        void Scale(string remaining, string planned, Func<double, double> change)
        {
            edit.Number(remaining, change);
            if (!hasStarted)
            {
                edit.Number(planned, change);
            }
        }
    }

    private void WriteActivity(XerRowEdit edit, XerRow row, SourceTask task)
    {
        var before = plan.Before.Of(task);
        var after = plan.After.Of(task);

        // An expected finish may have given the task another remaining duration than its cell has.
        var listed = task.ExpectedFinish is null ? task.Work : row.Hours("remain_drtn_hr_cnt") ?? task.Work;
        if (plan.ChangeOf(task) + task.Work - listed is not 0 and var change)
        {
            // The cells count on the activity's calendar, even where its resources work on another.
            var listedChange = change * file.Calendars.DayLengthOf(row.Key("clndr_id")) / task.DayLength;
            edit.AddHours("remain_drtn_hr_cnt", listedChange);
            edit.AddHours("target_drtn_hr_cnt", listedChange);
        }

        if (plan.Moves(task))
        {
            edit.Dates("early_start_date", "early_end_date", after.Early);
            WriteRemaining(edit, after.Early, task.ActualStart is not null);
        }

        // Primavera would work the duration out again from this date, and so undo the plan.
        if (!task.IsComplete && (plan.Moves(task) || plan.ChangeOf(task) != 0))
        {
            edit.Date("expect_end_date", plan.After.Early[task].Finish);
        }

        if (after != before || plan.Moves(task))
        {
            edit.Dates("late_start_date", "late_end_date", after.Late);
            edit.Dates("rem_late_start_date", "rem_late_end_date", after.Late);
            edit.Hours("total_float_hr_cnt", after.TotalFloat);
            edit.Hours("free_float_hr_cnt", after.FreeFloat);
        }
    }

    private void WriteAssignment(XerRowEdit edit, XerRow row, SourceTask task, bool keepsItsUnits)
    {
        var before = plan.Before.Of(task);
        var after = plan.After.Of(task);
        if (plan.Moves(task) || plan.ChangeOf(task) != 0)
        {
            var dates = (row.Instant("restart_date"), row.Instant("reend_date")) is ({ } start, { } finish)
                ? new Interval(plan.Carry(task, start, isFinish: false), plan.Carry(task, finish, isFinish: true))
                : after.Early;
            WriteAssignment(edit, row, dates, plan.StretchOf(task), keepsItsUnits);
        }

        if (after.Late != before.Late)
        {
            edit.Dates("rem_late_start_date", "rem_late_end_date", after.Late);
        }
    }

    private void WriteHammocks()
    {
        var spans = new XerHammocks(file);
        foreach (var (row, before, after) in file.Hammocks.Zip(spans.DatesIn(plan.Before), spans.DatesIn(plan.After)))
        {
            if (before is not { } old || after is not { } dates || dates == old || row["status_code"] is "TK_Complete")
            {
                continue;
            }

            var calendar = file.Calendars.Of(row.Key("clndr_id"));
            var was = calendar.Between(old.Start, old.Finish);
            var length = calendar.Between(dates.Start, dates.Finish);
            var slack = row.Hours("total_float_hr_cnt") ?? 0;
            var late = new Interval(
                calendar.NextStart(calendar.Add(dates.Start, slack)),
                calendar.PreviousFinish(calendar.Add(dates.Finish, slack))
            );
            hammocks[row.Key("task_id") ?? ""] = (dates, (double)length / was);
            var edit = edits[row];
            edit.AddHours("remain_drtn_hr_cnt", length - was);
            edit.AddHours("target_drtn_hr_cnt", length - was);
            edit.Dates("early_start_date", "early_end_date", dates);
            edit.Dates("late_start_date", "late_end_date", late);
            edit.Dates("rem_late_start_date", "rem_late_end_date", late);
            WriteRemaining(edit, dates, !row["act_start_date"].IsEmpty);
        }
    }
}
