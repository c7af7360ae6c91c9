namespace CrashCurve.Reports.Runs;

/// <summary>How every output words what a plan does to one activity.</summary>
internal static class ChangeWording
{
    /// <summary>In lower case.</summary>
    public static string Action(ScheduledActivity item) =>
        item switch
        {
            { OwnChange: < 0 } => "shorten",
            { OwnChange: > 0 } => "lengthen",
            { IsChanged: true } => "change mode",
            _ => "wait",
        };

    /// <summary>Whether a duration does not tell which mode is meant, so that its number must be shown.</summary>
    public static bool NeedsModeNumber(ScheduledActivity item, Schedule schedule) =>
        schedule.IsLevelled && item.Activity.Listed.Length > item.Activity.Modes.Length;

    /// <summary>
    /// Whether it starts later than its links allow, which on calendars may be by less than a period.
    /// </summary>
    public static bool Waits(ScheduledActivity item, Schedule schedule)
    {
        if (
            item.Wait > 0
            || schedule is not { IsLevelled: true, Dated: { Early: { HeldUntil: { } held } early } dated }
        )
        {
            return item.Wait > 0;
        }

        var task = dated.TaskOf(item.Activity.Index);
        return held[task.Index] > 0 && early[task].Start > early.WithoutWait(task).Start;
    }

    /// <summary>Why activities start later than their links allow, to follow a comma.</summary>
    public static string ReasonToWait(bool hasLimits) => hasLimits ? "to keep the resource limits" : "to save interest";
}
