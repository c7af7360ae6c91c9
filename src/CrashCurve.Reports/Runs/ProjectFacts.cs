using CrashCurve.Formats.Input;

namespace CrashCurve.Reports.Runs;

/// <summary>What decides the report's words and which of its parts appear.</summary>
internal static class ProjectFacts
{
    public static bool HasChoices(ProjectFile file) => file.Project.Activities.Any(activity => activity.OfferCount > 1);

    /// <summary>Under resource limits, the order of the work is a choice too.</summary>
    public static bool HasChoices(Run run) => run.HasLimits || HasChoices(run.File);

    /// <summary>Whether work began before time 0, which is then the date of the last progress update.</summary>
    public static bool IsUnderWay(ProjectFile file, Schedule schedule) =>
        file.Timeline is { } timeline
        && schedule.Activities.Any(item => item.Dates!.Value.Start < timeline.StartDate(0));
}
