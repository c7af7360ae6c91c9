using CrashCurve.Formats.Input;
using CrashCurve.Reports.Runs;
using CrashCurve.Scheduling;

namespace CrashCurve.Reports.PlainText;

/// <summary>Milestones and the file's deadlines, with the dates that schedules give them.</summary>
internal static class TargetView
{
    /// <summary>Writes nothing if there are none. The last two schedules are left out if they are null.</summary>
    public static void Write(
        ProjectFile file,
        List<DateTarget> targets,
        Schedule asItStands,
        Page page,
        Schedule? levelled = null,
        Schedule? plan = null
    )
    {
        if (targets.Count == 0)
        {
            return;
        }

        page.Heading(
            plan is null || targets.TrueForAll(target => target.IsKept)
                ? "Deadlines:"
                : "Deadlines (the file's own bind the plan only with --keep-deadlines):"
        );
        page.Line();
        new TextTable<DateTarget>(targets)
            .Text("Id", target => target.Id)
            .Text("Name", target => target.Name, mayShrink: true)
            .Text("Is to", target => TargetWording.Demand(target, file))
            .Text("As it stands", target => TargetWording.Reached(target, asItStands, file))
            .Text("Levelled", target => levelled is null ? "" : TargetWording.Reached(target, levelled, file))
            .Text("The plan", target => plan is null ? "" : TargetWording.Reached(target, plan, file))
            .Write(page);
    }
}
