using System.Globalization;
using CrashCurve.Formats.Text;
using CrashCurve.Model;
using CrashCurve.Scheduling;

namespace CrashCurve.Reports.Runs;

/// <summary>How every output words resources, their limits and what passes them.</summary>
internal static class ResourceWording
{
    public const string FloatNote = "Float and the critical path follow the crews as well as the links.";

    public const string WhyNoRisk = "a simulation does not pass a delay on through a crew";

    public const string GainCaveat = "The gains from one more unit are what a search found, and are not proven.";

    /// <summary>To follow the figures of the schedule as it stands, levelled.</summary>
    public const string Levelled = ", by waiting alone. Plans are compared with this";

    private const int MostNamed = 4;

    /// <summary>"2", "1.25"; empty for none.</summary>
    public static string Figure(double? units) => units?.ToString("#,##0.####", CultureInfo.InvariantCulture) ?? "";

    /// <summary>Beside limits that are kept, one that the file only states is marked.</summary>
    public static string Limit(ResourceLoad load, bool areOthersKept) =>
        Figure(load.Limit) + (areOthersKept && load is { IsKept: false, Limit: not null } ? ", in the file" : "");

    /// <summary>"3", or "3, over".</summary>
    public static string Peak(ResourceLoad? load) => Figure(load?.Peak) + (load?.IsOverLimit == true ? ", over" : "");

    /// <summary>"Crane; Fitter[3]", as a table lists them.</summary>
    public static string Needs(IEnumerable<(Resource Resource, double Units)> needs) =>
        string.Join(
            "; ",
            needs.Select(need => need.Resource.Name + (need.Units == 1 ? "" : $"[{Figure(need.Units)}]"))
        );

    /// <summary>Those of an activity's needs that are limited, and so what it may wait for.</summary>
    public static string LimitedNeeds(ScheduledActivity item, Schedule schedule) =>
        Needs(item.Needs.Where(need => schedule.Loads[need.Resource.Index].IsKept));

    /// <summary>"the limit of Crane", "the limits of Crane and Crew"; null if no limit in force is exceeded.</summary>
    public static string? LimitsExceeded(Schedule schedule)
    {
        var exceeded = schedule.Loads.Where(load => load.BreaksLimit).ToList();
        return exceeded.Count == 0
            ? null
            : $"the limit{(exceeded.Count == 1 ? "" : "s")} of {Some(exceeded.ConvertAll(load => load.Resource.Name))}";
    }

    /// <summary>"Crane 1 and Crew 6", for a list of assumptions.</summary>
    public static string LimitsInForce(Run run)
    {
        const int MostListed = 12;
        var kept = ResourceUse.ByWeight(ResourceUse.Of(run, null)).FindAll(use => use.Before.IsKept);
        return kept.Count == 0
            ? "Only of resources that no work needs"
            : Some(kept.ConvertAll(use => $"{use.Resource.Name} {Figure(use.Before.Limit)}"), MostListed);
    }

    public static string Crashing(ResourceOptions options) =>
        options.CrashWith == CrashWith.Crew ? "keeps its work, and needs a larger crew" : "keeps its crew";

    /// <summary>A warning if a plan passes limits of the file that the schedule as it stands keeps.</summary>
    public static IEnumerable<string> NewlyExceeded(Run run, Schedule plan)
    {
        var exceeded = ResourceUse.ByWeight(ResourceUse.Of(run, plan)).FindAll(use => use.IsNewlyOver);
        if (exceeded is not [var first, ..])
        {
            yield break;
        }

        var option =
            "--limit " + ShellWord.Of(FormattableString.Invariant($"{first.Resource.Name}={first.Before.Limit}"));
        var figures = Some(exceeded.ConvertAll(use => Excess(use.Planned!)));
        yield return exceeded.Count == 1
            ? $"The plan newly exceeds a limit in the file: {figures}. "
                + $"To keep it, add {option}, or --level for all of the file's limits."
            : $"The plan newly exceeds {Wording.Number(exceeded.Count)} limits in the file: {figures}. "
                + $"To keep them, add one like {option} for each, or --level for all of the file's limits.";
    }

    /// <summary>Whether a schedule that is only checked keeps its limits. Nothing if it has none.</summary>
    public static IEnumerable<string> Verdict(IReadOnlyList<ResourceUse> inUse, bool hasGivenLimits)
    {
        var loads = inUse.Select(use => use.Before).ToList();
        var given = loads.FindAll(load => load.BreaksLimit).ConvertAll(Excess);
        var own = loads.FindAll(load => load is { IsKept: false, IsOverLimit: true }).ConvertAll(Excess);
        if (given.Count > 0)
        {
            yield return $"{Exceeded(given.Count, "")}: {Some(given)}.";
        }
        else if (hasGivenLimits || (own.Count == 0 && loads.Exists(load => load.Limit is not null)))
        {
            yield return own.Count == 0 ? "No resource limit is exceeded." : "No limit that was given is exceeded.";
        }

        if (own.Count > 0)
        {
            yield return $"{Exceeded(own.Count, " of the file")}: {Some(own)}. "
                + "Plans keep the file's limits only with --level, or those given with --limit.";
        }
    }

    /// <summary>A sentence on which limits bind the chosen plan; null if that was not searched.</summary>
    public static string? Binding(Run run)
    {
        var names = run.Gains.Where(gain => gain.Binds).Select(gain => gain.Resource.Name).ToList();
        return run.Gains.Count == 0 ? null
            : names.Count == 0 ? "No resource limit was found to bind this plan."
            : names.Count == 1 ? $"The limit of {names[0]} binds this plan."
            : $"The limits of {Some(names)} bind this plan.";
    }

    /// <summary>The same, for an output that has the gains in a table.</summary>
    public static string? BindingWithCaveat(Run run) =>
        run.Gains.Any(gain => gain.Binds) ? $"{Binding(run)} {GainCaveat}" : Binding(run);

    /// <summary>"saves 4,000, or finishes 2 days sooner"; empty for a resource that does not bind.</summary>
    public static string OneMore(ResourceGain? gain, Run run)
    {
        if (gain is not { Binds: true })
        {
            return "";
        }

        var saving = run.Amounts.Round(gain.Saving);
        var saves = $"saves {Wording.Amount(saving, run.File.Currency)}";
        var sooner = $"finishes {Wording.Periods(gain.PeriodsSooner, run.File.Period)} sooner";
        return (saving > 0, gain.PeriodsSooner > 0) switch
        {
            (true, true) => $"{saves}, or {sooner}",
            (true, false) => saves,
            (false, true) => sooner,
            _ => gain.WasTried ? "no gain found" : "not tried in the time limit",
        };
    }

    private static string Exceeded(int count, string whose) =>
        $"{Wording.Count(count, "limit")}{whose} {(count == 1 ? "is" : "are")} exceeded";

    private static string Excess(ResourceLoad load) =>
        $"{load.Resource.Name} (peak {Figure(load.Peak)}, limit {Figure(load.Limit)})";

    private static string Some(List<string> items, int most = MostNamed) =>
        ResultWording.List(
            items.Count <= most + 1 ? items : [.. items[..most], $"{Wording.Number(items.Count - most)} more"]
        );
}
