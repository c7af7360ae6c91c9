using CrashCurve.Exact.Curves;
using CrashCurve.Scheduling;

namespace CrashCurve.Resources.Work;

/// <summary>
/// A row for each resource that can run short, counted in the largest step that divides all of its needs.
/// </summary>
internal sealed class ScarceRows
{
    private readonly Dictionary<Resource, int> rowOf;
    private readonly Dictionary<Resource, long> stepOf = [];

    /// <summary>Modes that share their needs share their uses too.</summary>
    private readonly Dictionary<(Resource Resource, long Parts)[], Use[]> known = [];

    /// <param name="rules">The needs and the limits.</param>
    /// <param name="usable">By activity: the modes that may be chosen.</param>
    public ScarceRows(ResourceRules rules, int[][] usable)
    {
        // What would be in use if all work ran at once, each in its hungriest mode.
        Dictionary<Resource, long> demands = [];
        foreach (var (activity, modes) in usable.Index())
        {
            var needs = modes.Select(mode => rules.NeedsOf(activity, mode)).Distinct().SelectMany(ofMode => ofMode);
            foreach (var amounts in needs.GroupBy(need => need.Resource, need => need.Parts))
            {
                demands[amounts.Key] = demands.GetValueOrDefault(amounts.Key) + amounts.Max();
                stepOf[amounts.Key] = amounts.Aggregate(stepOf.GetValueOrDefault(amounts.Key), Divisors.Greatest);
            }
        }

        var scarce = Array.FindAll(rules.Limited, resource =>
            demands.GetValueOrDefault(resource) > rules.LimitOf(resource)
        );
        Capacities = [.. scarce.Select(resource => rules.LimitOf(resource)!.Value / stepOf[resource])];
        rowOf = scarce.Index().ToDictionary(row => row.Item, row => row.Index);
    }

    public long[] Capacities { get; }

    public Use[] UsesOf((Resource Resource, long Parts)[] needs)
    {
        if (!known.TryGetValue(needs, out var uses))
        {
            var scarce = needs.Where(need => rowOf.ContainsKey(need.Resource));
            known[needs] = uses = [
                .. scarce.Select(need => new Use(rowOf[need.Resource], need.Parts / stepOf[need.Resource])),
            ];
        }

        return uses;
    }
}
