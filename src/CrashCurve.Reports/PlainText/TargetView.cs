using CrashCurve.Formats.Input;
using CrashCurve.Reports.Runs;
using CrashCurve.Scheduling;

namespace CrashCurve.Reports.PlainText;

/// <summary>Milestones and the file's deadlines, with the dates that schedules give them, if there are any.</summary>
internal static class TargetView
{
    public static void WriteCheck(ProjectFile file, Schedule asItStands, Page page) =>
        Write("Deadlines:", file, DateTarget.Of(file.Project, Commitments.None), [("As it stands", asItStands)], page);

    public static void WritePlan(Run run, Schedule plan, Page page)
    {
        var heading =
            run.Options.Confidence is not null ? $"Deadlines, {TargetWording.WithoutDelays}:"
            : run.Targets.TrueForAll(target => target.IsKept) ? "Deadlines:"
            : "Deadlines (the file's own bind the plan only with --keep-deadlines):";
        List<(string, Schedule)> schedules = [("As it stands", run.AsInTheFile), ("The plan", plan)];
        if (run.IsStandingLevelled)
        {
            schedules.Insert(1, ("Levelled", run.AsItStands));
        }

        Write(heading, run.File, run.Targets, schedules, page);
    }

    private static void Write(
        string heading,
        ProjectFile file,
        List<DateTarget> targets,
        List<(string Title, Schedule Schedule)> schedules,
        Page page
    )
    {
        if (targets.Count == 0)
        {
            return;
        }

        page.Heading(heading);
        page.Line();
        var table = new TextTable<DateTarget>(targets)
            .Text("Id", target => target.Id)
            .Text("Name", target => target.Name, mayShrink: true)
            .Text("Is to", target => TargetWording.Demand(target, file));
        foreach (var (title, schedule) in schedules)
        {
            table.Text(title, target => TargetWording.Reached(target, schedule, file));
        }

        table.Write(page);
    }
}
