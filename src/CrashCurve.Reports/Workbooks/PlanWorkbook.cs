using CrashCurve.Formats.Input;
using CrashCurve.Formats.Text;
using CrashCurve.Formats.Workbooks;
using CrashCurve.Reports.Runs;
using Column = CrashCurve.Formats.Workbooks.SheetColumn<CrashCurve.ScheduledActivity>;

namespace CrashCurve.Reports.Workbooks;

/// <summary>The chosen plan as a workbook: what to change, the schedule that follows, and its critical path.</summary>
internal static class PlanWorkbook
{
    public static void Write(Run run, Stream output)
    {
        var point = run.Chosen ?? throw new ArgumentException("No point was chosen.", nameof(run));
        var file = run.File;
        var plan = point.GetSchedule();
        var amounts = AmountFormat.For(plan.Cost.Total, [.. plan.Activities.Select(item => item.Premium)]);
        var byStart = plan.Activities.OrderBy(item => item.EarlyStart).ThenBy(item => item.EarlyFinish).ToList();
        var changes = byStart.FindAll(item => item.IsChanged || ChangeWording.Waits(item, plan));
        var critical = byStart.FindAll(item => ScheduleFacts.IsCritical(file, item));
        var unit = $"Time is in {file.Period}s" + (file.HasOwnDays ? ", and each duration in its own days." : ".");
        var caveat = run.HasLimits ? " " + ResourceWording.FloatNote : "";
        using var workbook = SheetWriter.NewWorkbook(file);
        SheetWriter.Add(
            workbook,
            "Plan",
            $"The plan for {file.Title}",
            Summary(run, point, changes.Count),
            [.. ChangeColumns(file, changes, amounts), .. ResourceColumns(plan, changes)],
            changes
        );
        SheetWriter.AddFilter(
            SheetWriter.Add(
                workbook,
                "Schedule",
                "The schedule",
                [$"{unit} Float is how far an activity can slip without delaying the finish.{caveat}"],
                [
                    .. ScheduleColumns(file, plan.Activities),
                    .. FloatColumns(file),
                    .. ResourceColumns(plan, plan.Activities),
                ],
                plan.Activities
            )
        );
        SheetWriter.Add(
            workbook,
            "Critical path",
            "The critical path",
            [$"{unit} These activities have no float. They are in order of start.{caveat}"],
            ScheduleColumns(file, critical),
            critical
        );
        DeadlineSheet.Add(workbook, run, plan);
        ResourceSheet.Add(workbook, run, plan);
        PriceSheet.Add(workbook, run);
        AboutSheet.Add(workbook, run);
        workbook.SaveAs(output);
    }

    private static string[] Summary(Run run, FrontPoint point, int changes)
    {
        string Amount(double value) => Wording.Amount(run.Amounts.Round(value), run.File.Currency);
        var cost = point.Cost;
        var (shift, more) = PlanDifference.Of(run, point);
        var time = shift ?? "the same finish";
        var money = more == 0 ? "the same cost" : $"{Amount(Math.Abs(more))} {(more > 0 ? "more" : "less")}";
        (double Amount, string Name)[] parts =
        [
            (cost.Direct, "direct"),
            (cost.Overhead, "overhead"),
            (cost.Interest, "interest"),
            (cost.Contract, cost.Contract > 0 ? "penalty" : "bonus"),
        ];
        var shown = parts.Where(part => part.Amount != 0).Select(part => $"{Amount(part.Amount)} {part.Name}").ToList();
        return
        [
            AboutSheet.Standing(run),
            $"The plan: {AboutSheet.Outcome(run, point.Evaluation)}: {time}, {money}."
                + (shown.Count > 1 ? $" Its cost is {string.Join(", ", shown)}." : ""),
            ResultWording.Proof(run, point) + (run.Risk is { } risk ? $" Its risk: {RiskWording.OfPlan(risk)}." : ""),
            (
                changes == 0
                    ? "No activity changes. "
                    : $"Change {Wording.Count(changes, "activity", "activities")}, as below. "
            )
                + (point.Evaluation.WaitAtEnd is > 0 and var wait ? ResultWording.WaitAtEnd(wait, run.File) + " " : "")
                + AboutSheet.Notice(run),
        ];
    }

    private static Column[] ChangeColumns(ProjectFile file, List<ScheduledActivity> changes, AmountFormat amounts) =>
        [
            .. ActivityColumns.Labels(changes),
            Column.Text("Action", changes, ActionOf),
            Column.Length($"By ({file.OwnPeriod}s)", item => Math.Abs(item.OwnChange)) with
            {
                Width = 19,
            },
            Column.Length("Normal duration", item => item.Activity.Normal.Length) with
            {
                Width = 18,
            },
            Column.Length("New duration", item => item.OwnDuration),
            Column.Amount("Extra cost", amounts, file.Currency, item => item.Premium),
            .. PriceColumns(file),
            .. WaitColumns(file, changes),
            .. ActivityColumns.Dates(file),
        ];

    private static Column[] PriceColumns(ProjectFile file) =>
        file.HasAssumptions ? [Column.Text("Price", [], item => file.IsAssumed(item) ? "Assumed" : "Given")] : [];

    private static string ActionOf(ScheduledActivity item)
    {
        var action = ChangeWording.Action(item);
        return char.ToUpperInvariant(action[0]) + action[1..];
    }

    private static IEnumerable<Column> ResourceColumns(Schedule plan, IReadOnlyList<ScheduledActivity> rows)
    {
        if (rows.Any(item => ChangeWording.NeedsModeNumber(item, plan)))
        {
            yield return Column.Whole("Mode", item =>
                ChangeWording.NeedsModeNumber(item, plan) ? item.ModeNumber : null
            );
        }

        if (plan.Resources is not null)
        {
            yield return Column.Text("Needs", rows, item => ResourceWording.Needs(item.Needs));
        }
    }

    /// <summary>How much later than its links allow each activity starts, if any does.</summary>
    private static Column[] WaitColumns(ProjectFile file, IReadOnlyList<ScheduledActivity> rows) =>
        rows.Any(item => item.Wait > 0)
            ? [Column.Whole($"Wait ({file.Period}s)", item => item.Wait > 0 ? item.Wait : null)]
            : [];

    private static Column[] ScheduleColumns(ProjectFile file, IReadOnlyList<ScheduledActivity> rows) =>
        [
            .. ActivityColumns.Labels(rows),
            Column.Length($"Duration ({file.OwnPeriod}s)", item => item.OwnDuration),
            Column.Length("Change", item => item.OwnChange is not 0 and var change ? change : null) with
            {
                Format = "+General;-General",
                Width = 12,
            },
            .. WaitColumns(file, rows),
            .. ActivityColumns.Dates(file),
            Column.Whole("Early start", item => item.EarlyStart),
            Column.Whole("Early finish", item => item.EarlyFinish),
        ];

    private static Column[] FloatColumns(ProjectFile file) =>
        [
            Column.Whole("Late start", item => ScheduleFacts.IsComplete(file, item.Activity) ? null : item.LateStart),
            Column.Whole("Late finish", item => ScheduleFacts.IsComplete(file, item.Activity) ? null : item.LateFinish),
            ActivityColumns.Float(file),
            Column.Text("Critical", [], item => ScheduleFacts.IsCritical(file, item) ? "Yes"
                : ScheduleFacts.IsComplete(file, item.Activity) ? "Complete"
                : ""),
        ];
}
