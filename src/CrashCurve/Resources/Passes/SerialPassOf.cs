using System.Runtime.CompilerServices;
using CrashCurve.Calendars;
using CrashCurve.Resources.Work;
using CrashCurve.Running;

namespace CrashCurve.Resources.Passes;

/// <summary>The pass itself. Its two parts are structs, so that it is compiled for each pair of them.</summary>
internal sealed class SerialPass<TTiming, TProfile>(Workload work, TTiming timing, TProfile profile, ulong seed)
    : SerialPass(work)
    where TTiming : struct, ITiming
    where TProfile : struct, IProfile
{
    private RandomStream random = new(seed);

    /// <summary>Where the last backward pass counted from.</summary>
    private long end;
    private long lastFinish;

    public override PassResult Forward(int[] list, int[] choice, Steering steering = default)
    {
        timing.BeginForward();
        var (overloads, price) = Place(list, choice, steering, isForward: true);
        var (duration, lateness, faults) = EndForward();
        return new PassResult(duration, lateness, faults + overloads, price);
    }

    public override void Backward(int[] list, int[] choice, int duration, Steering steering = default)
    {
        BeginBackward(duration);
        Place(list, choice, steering, isForward: false);
    }

    public override Finish Unlimited(int[] choice, long[] notBefore)
    {
        timing.BeginForward();
        PlaceUnlimited(Work.Graph.Order, choice, notBefore);
        return EndForward();
    }

    public override long[] LatestStarts(int[] choice)
    {
        var never = new long[Work.Count];
        BeginBackward(Unlimited(choice, never).Duration);
        PlaceUnlimited([.. Work.Graph.Order.Reverse()], choice, never);
        return Array.ConvertAll(Finishes, finish => -finish);
    }

    private Finish EndForward()
    {
        // Work may go on after the activity whose finish is the project's.
        lastFinish = Work.Pricing.Time.FinishAt >= 0 ? Finishes.Max() : 0;
        return timing.Finish;
    }

    private void BeginBackward(int duration)
    {
        duration = (int)Math.Clamp(duration, 0, Work.Horizon);
        end = Math.Max(timing.EndOf(duration), lastFinish);
        timing.BeginBackward(end, duration);
    }

    private void PlaceUnlimited(int[] list, int[] choice, long[] notBefore)
    {
        foreach (var node in list)
        {
            var length = Work.Options[choice[node]].Length;
            var earliest = timing.Earliest(node, length);
            Put(
                node,
                earliest,
                notBefore[node] > earliest.Start ? timing.From(node, length, notBefore[node]) : earliest
            );
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Put(int node, Interval earliest, Interval span)
    {
        timing.Put(node, span);
        Starts[node] = span.Start;
        Finishes[node] = span.Finish;
        Waits[node] = span.Start - earliest.Start;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Overloads, double Price) Place(int[] list, int[] choice, Steering steering, bool isForward)
    {
        var options = Work.Options;
        var mayWait = Work.Graph.MayWait;
        var overloads = 0;
        double price = 0;
        profile.Clear();
        foreach (var node in list)
        {
            if (steering.Chance > 0 && Work.HasChoice(node) && random.NextFraction() <= steering.Chance)
            {
                choice[node] = Better(node, choice[node], steering.PeriodPrice);
            }

            ref readonly var option = ref options[choice[node]];
            var earliest = timing.Earliest(node, option.Length);
            var span = earliest;
            if (option.Uses.Length > 0)
            {
                span = profile.Fit(ref timing, node, choice[node], earliest);
                if (!mayWait[node] && isForward && span != earliest)
                {
                    span = earliest;
                    overloads++;
                }

                profile.Book(choice[node], span);
            }

            Put(node, earliest, span);
            price += option.Price;
        }

        return (overloads, price);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Better(int node, int current, double periodPrice)
    {
        var due = end - Starts[node];
        var late = Math.Max(SpanOf(node, current).Finish - due, 0);

        // Most work that is not late has room for its cheapest option.
        var triesCheapest = late == 0 && random.Next(2) == 0;
        var other = triesCheapest ? Work.Cheapest[node] : Work.OtherOption(node, current, ref random);
        var extra = Work.Options[other].Price - Work.Options[current].Price;
        if (other == current || (late == 0 && extra > 0))
        {
            return current;
        }

        var later = Math.Max(SpanOf(node, other).Finish - due, 0) - late;
        return extra + (periodPrice * later / Work.PeriodLength) <= 0 ? other : current;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Interval SpanOf(int node, int option)
    {
        var earliest = timing.Earliest(node, Work.Options[option].Length);
        return Work.Options[option].Uses.Length > 0 ? profile.Fit(ref timing, node, option, earliest) : earliest;
    }
}
