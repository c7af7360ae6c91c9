using CrashCurve.Calendars;

namespace CrashCurve.Scheduling;

/// <summary>
/// Which activity passes units of a limited resource on to which, in a levelled schedule. As long as each taker follows
/// its givers, the limits hold however the dates move. Of the many ways, this looks for one that costs little float.
/// </summary>
internal static class CrewMoves
{
    /// <summary>Pairs of activities.</summary>
    /// <param name="pricing">It has the limits.</param>
    /// <param name="modes">Those of the schedule.</param>
    /// <param name="evaluator">Its last schedule keeps the limits.</param>
    /// <param name="lateSpanOf">An activity's late times by the links alone.</param>
    public static (int From, int To)[] Of(
        Pricing pricing,
        int[] modes,
        Evaluator evaluator,
        Func<int, Interval> lateSpanOf
    )
    {
        var rules = pricing.Resources!;
        var users = (
            from activity in Enumerable.Range(0, modes.Length)
            from need in rules.NeedsOf(activity, modes[activity])
            let user = new User(activity, evaluator.WorkingSpanOf(activity), lateSpanOf(activity))
            {
                Parts = need.Parts,
            }
            orderby user.Span.Start
            select (need.Resource, User: user)
        ).ToLookup(use => use.Resource, use => use.User);
        return
        [
            .. rules.Limited.SelectMany(resource => Follow(rules.LimitOf(resource)!.Value, users[resource])).Distinct(),
        ];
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

    private static IEnumerable<(int From, int To)> Follow(long unused, IEnumerable<User> byStart)
    {
        var running = new PriorityQueue<User, long>();
        var done = new SortedSet<(long LateFinish, int Activity)>();
        Dictionary<int, User> users = [];
        foreach (var taker in byStart)
        {
            while (running.TryPeek(out var finished, out var finish) && finish <= taker.Span.Start)
            {
                done.Add((finished.Late.Finish, running.Dequeue().Activity));
            }

            // First a giver that is done in time even at its latest, as a predecessor is; then units that nobody has
            // used; then the giver that loses least float.
            var missing = taker.Parts;
            while (missing > 0)
            {
                var hasOneInTime = done.Count > 0 && done.Min.LateFinish <= taker.Late.Start;
                if (!hasOneInTime && (unused > 0 || done.Count == 0))
                {
                    var fresh = done.Count == 0 ? missing : Math.Min(missing, unused);
                    unused -= fresh;
                    missing -= fresh;
                    continue;
                }

                var key = hasOneInTime ? done.GetViewBetween(done.Min, (taker.Late.Start, int.MaxValue)).Max : done.Min;
                var giver = users[key.Activity];
                var taken = Math.Min(missing, giver.Parts);
                missing -= taken;
                giver.Parts -= taken;
                if (giver.Parts == 0)
                {
                    done.Remove(key);
                }

                yield return (giver.Activity, taker.Activity);
            }

            users[taker.Activity] = taker;
            running.Enqueue(taker, taker.Span.Finish);
        }
    }

    private sealed record User(int Activity, Interval Span, Interval Late)
    {
        /// <summary>The units that it holds, and has not passed on yet.</summary>
        public long Parts { get; set; }
    }
}
