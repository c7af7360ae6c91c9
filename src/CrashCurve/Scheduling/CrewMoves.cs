using CrashCurve.Model;

namespace CrashCurve.Scheduling;

/// <summary>
/// Which activity passes units of a limited resource on to which, in a levelled schedule. As long as each taker follows
/// its givers, the limits hold however the dates move.
/// </summary>
internal sealed class CrewMoves
{
    private readonly Network network;
    private readonly Evaluator evaluator;
    private readonly HashSet<(int From, int To)> moves = [];

    private CrewMoves(Network network, Evaluator evaluator)
    {
        this.network = network;
        this.evaluator = evaluator;
    }

    /// <summary>Pairs of activities, in the evaluator's last schedule. It must keep the limits.</summary>
    public static (int From, int To)[] Of(Pricing pricing, int[] modes, Evaluator evaluator)
    {
        var rules = pricing.Resources!;
        var needs = Enumerable
            .Range(0, modes.Length)
            .OrderBy(activity => evaluator.WorkingSpanOf(activity).Start)
            .SelectMany(activity => rules.NeedsOf(activity, modes[activity]), (activity, need) => (activity, need))
            .ToLookup(use => use.need.Resource, use => (use.activity, use.need.Parts));
        var found = new CrewMoves(pricing.Network, evaluator);
        foreach (var resource in rules.Limited)
        {
            found.Follow(rules.LimitOf(resource)!.Value, needs[resource]);
        }

        return [.. found.moves];
    }

    /// <summary>
    /// A backward pass with moves as well as links. No one order need suit both, so it goes through the work, the
    /// latest first, until the late times stay as they are.
    /// </summary>
    public static void Settle<TWork, TTime>(List<TWork> latestFirst, TTime[] lateTimes, Action<TWork> update)
    {
        TTime[] before;
        do
        {
            before = [.. lateTimes];
            latestFirst.ForEach(update);
        } while (!before.SequenceEqual(lateTimes));
    }

    private void Follow(long unused, IEnumerable<(int Activity, long Parts)> byStart)
    {
        List<Holder> holders = [];
        foreach (var (activity, parts) in byStart)
        {
            // A giver that it follows anyway takes no float from anyone. Of the others, the first to finish takes
            // least.
            var span = evaluator.WorkingSpanOf(activity);
            var done = holders
                .Where(holder => holder.Finish <= span.Start)
                .ToLookup(holder => Follows(activity, holder.Activity));
            var missing = Take(activity, parts, done[true]);
            var fresh = Math.Min(missing, unused);
            unused -= fresh;
            Take(activity, missing - fresh, done[false].OrderBy(holder => holder.Finish));
            holders.RemoveAll(holder => holder.Parts == 0);
            holders.Add(new Holder(activity, span.Finish) { Parts = parts });
        }
    }

    /// <summary>Returns what is still missing.</summary>
    private long Take(int taker, long missing, IEnumerable<Holder> givers)
    {
        foreach (var giver in givers.TakeWhile(_ => missing > 0))
        {
            var taken = Math.Min(missing, giver.Parts);
            giver.Parts -= taken;
            missing -= taken;
            moves.Add((giver.Activity, taker));
        }

        return missing;
    }

    private bool Follows(int activity, int other)
    {
        foreach (var link in network.LinksInto(activity))
        {
            if (link is { LeavesFinish: true, EntersFinish: false, Lag: >= 0 } && link.Predecessor == other)
            {
                return true;
            }
        }

        return moves.Contains((other, activity));
    }

    /// <summary>An activity whose units have not all gone on yet.</summary>
    private sealed record Holder(int Activity, long Finish)
    {
        public long Parts { get; set; }
    }
}
