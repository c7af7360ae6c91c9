using CrashCurve.Formats.Input;
using CrashCurve.Formats.Text;
using CrashCurve.Reports.Runs;

namespace CrashCurve.Reports.PlainText;

/// <summary>What a plan changes, and what it holds back. Never shortened: it is the answer.</summary>
internal static class ChangeView
{
    public static void Write(ProjectFile file, Schedule plan, Page page)
    {
        var changed = plan.Activities.Where(item => item.IsChanged).ToList();
        var waiting = plan.Activities.Where(item => ChangeWording.Waits(item, plan)).ToList();
        if (changed.Count == 0 && waiting.Count == 0 && plan.WaitAtEnd == 0)
        {
            page.Heading("Change nothing: every activity keeps its normal duration.");
            return;
        }

        WriteChanges(file, plan, changed, page);
        WriteWaits(file, plan, waiting, page);
        if (plan.WaitAtEnd > 0)
        {
            page.Heading(ResultWording.WaitAtEnd(plan.WaitAtEnd, file));
        }

        page.Heading("The schedule:");
    }

    private static void WriteChanges(ProjectFile file, Schedule plan, List<ScheduledActivity> changed, Page page)
    {
        if (changed.Count == 0)
        {
            page.Heading("Every activity keeps its normal duration.");
            return;
        }

        var amounts = AmountFormat.For(plan.Cost.Total, [.. changed.Select(item => item.Premium)]);
        var unit = file.HasOwnDays ? ", each in days of its own calendar" : "";
        page.Heading($"Change {Wording.Count(changed.Count, "activity", "activities")}{unit}:");
        page.Line();
        ScheduleView
            .Activities(changed)
            .Text("Action", ChangeWording.Action)
            .Figure("By", item => item.OwnChange == 0 ? "" : Wording.Length(Math.Abs(item.OwnChange)))
            .Figure("From", item => Wording.Length(item.Activity.Normal.Length))
            .Figure("To", item => Wording.Length(item.OwnDuration))
            .Figure("Mode", item => ChangeWording.NeedsModeNumber(item, plan) ? Wording.Number(item.ModeNumber) : "")
            .Figure("Extra cost", item => amounts.Text(item.Premium))
            .Text("Price", item => file.IsAssumed(item) ? "assumed" : "")
            .Text("Needs", item => plan.IsLevelled ? ResourceWording.LimitedNeeds(item, plan) : "", mayShrink: true)
            .Write(page);
    }

    private static void WriteWaits(ProjectFile file, Schedule plan, List<ScheduledActivity> waiting, Page page)
    {
        if (waiting.Count == 0)
        {
            return;
        }

        var reason = ChangeWording.ReasonToWait(plan.IsLevelled);
        page.Heading($"Hold back {Wording.Count(waiting.Count, "activity", "activities")}, {reason}:");
        page.Line();
        var table = ScheduleView
            .Activities(plan.IsLevelled ? [.. waiting.OrderBy(item => item.EarlyStart)] : waiting)
            .Figure("Wait", item => item.Wait == 0 ? "under 1" : Wording.Number(item.Wait));
        table = file.Timeline is null
            ? table.Figure("Start", item => Wording.Number(item.EarlyStart))
            : table.Text("Start", item => Wording.Date(item.Dates!.Value.Start));
        table
            .Text("Needs", item => plan.IsLevelled ? ResourceWording.LimitedNeeds(item, plan) : "", mayShrink: true)
            .Write(page);
    }
}
