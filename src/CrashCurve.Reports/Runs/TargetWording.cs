using CrashCurve.Formats.Input;
using CrashCurve.Formats.Text;
using CrashCurve.Scheduling;

namespace CrashCurve.Reports.Runs;

/// <summary>How every output words milestones and the file's deadlines.</summary>
internal static class TargetWording
{
    /// <summary>At a confidence, where every other finish has the delays in it.</summary>
    public const string WithoutDelays = "on the planned dates, without delays (risk gives each one's chance)";

    /// <summary>The same as a sentence; null without a confidence.</summary>
    public static string? Basis(Run run) => run.Options.Confidence is null ? null : $"These are {WithoutDelays}.";

    /// <summary>"A120 (Roof on)".</summary>
    public static string Label(DateTarget target) =>
        target switch
        {
            { Id: "" } => target.Name,
            { Name: "" } => target.Id,
            _ => $"{target.Id} ({target.Name})",
        };

    /// <summary>The date, or else the periods.</summary>
    public static string When(TimeAndDate moment, ProjectFile file) =>
        moment.Date is { } date ? Wording.Date(date) : Wording.Periods(moment.Time, file.Period);

    /// <summary>"finish by 2027-06-30".</summary>
    public static string Demand(DateTarget target, ProjectFile file) =>
        $"{(target.IsOnStart ? "start" : "finish")} by {When(target.Due, file)}";

    /// <summary>"2027-07-02, late".</summary>
    public static string Reached(DateTarget target, Schedule schedule, ProjectFile file)
    {
        var (when, isMet) = target.In(schedule);
        return When(when, file) + (isMet ? "" : ", late");
    }

    /// <summary>A sentence for each deadline that a plan misses by more than the schedule as it stands does.</summary>
    public static IEnumerable<string> Broken(Run run, Schedule plan) =>
        from target in run.Targets
        let before = target.In(run.AsInTheFile)
        let after = target.In(plan)
        where !after.IsMet && (before.IsMet || after.When.Date > before.When.Date)
        select $"The plan breaks a deadline in the file: {Label(target)} is to {Demand(target, run.File)}, "
            + $"and moves from {When(before.When, run.File)} to {When(after.When, run.File)}."
            + (run.Options.Confidence is null ? " To keep the file's deadlines, add --keep-deadlines." : "");
}
