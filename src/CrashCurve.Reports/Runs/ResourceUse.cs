using CrashCurve.Scheduling;

namespace CrashCurve.Reports.Runs;

/// <summary>One resource in the schedules that an output compares.</summary>
/// <param name="Before">In the schedule as it stands, without levelling.</param>
/// <param name="Levelled">In that schedule once it is levelled; null if it was not.</param>
/// <param name="Planned">In the plan; null if there is none.</param>
/// <param name="Gain">What one more unit would do for the plan; null if that was not searched.</param>
internal sealed record ResourceUse(
    ResourceLoad Before,
    ResourceLoad? Levelled = null,
    ResourceLoad? Planned = null,
    ResourceGain? Gain = null
)
{
    public Resource Resource => Before.Resource;

    /// <summary>Whether the plan passes a limit that the schedule as it stands keeps.</summary>
    public bool IsNewlyOver => Planned is { IsOverLimit: true } && !Before.IsOverLimit;

    /// <summary>Real files list many resources that no unfinished work needs.</summary>
    public bool IsInUse => Highest > 0;

    private double Highest => Math.Max(Before.Peak, Planned?.Peak ?? 0);

    /// <summary>Every resource, in the project's order.</summary>
    public static List<ResourceUse> Of(Schedule asItStands) =>
        [.. asItStands.Loads.Select(load => new ResourceUse(load))];

    /// <summary>Every resource, in the project's order.</summary>
    /// <param name="run">It gives the schedule as it stands, and the gains of its chosen plan.</param>
    /// <param name="plan">Null for none.</param>
    public static List<ResourceUse> Of(Run run, Schedule? plan) =>
        [
            .. run.AsInTheFile.Loads.Select(
                (load, index) =>
                    new ResourceUse(
                        load,
                        run.Unlevelled is null ? null : run.AsItStands.Loads[index],
                        plan?.Loads[index],
                        run.Gains.FirstOrDefault(gain => gain.Resource == load.Resource)
                    )
            ),
        ];

    /// <summary>Those that are in use, with the ones that a planner has to act on first.</summary>
    public static List<ResourceUse> ByWeight(IEnumerable<ResourceUse> all) =>
        [
            .. all.Where(use => use.IsInUse)
                .OrderByDescending(use => use.Gain?.Binds == true)
                .ThenByDescending(use => use.Before.BreaksLimit)
                .ThenByDescending(use => use.IsNewlyOver)
                .ThenByDescending(use => use.Before.IsKept)
                .ThenByDescending(use => use.Highest / use.Before.Limit ?? 0)
                .ThenByDescending(use => use.Highest),
        ];

    /// <summary>The same, followed by those that are not in use.</summary>
    public static List<ResourceUse> ByWeightThenIdle(List<ResourceUse> all) =>
        [.. ByWeight(all), .. all.Where(use => !use.IsInUse)];
}
