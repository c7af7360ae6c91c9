using CrashCurve.Resources.Passes;
using CrashCurve.Resources.Work;
using CrashCurve.Running;

namespace CrashCurve.Resources.Plans;

/// <summary>Makes plans of what other searches propose, and offers them to a shelf. For one thread.</summary>
internal sealed class PlanMaker(Workload work, PlanShelf shelf, SearchControl control)
{
    private const int MostPackings = 2;
    private const int MostMisses = 8;

    private readonly SerialPass pass = SerialPass.For(work);
    private readonly ListSorter sorter = new(work);

    /// <summary>With the most urgent work first.</summary>
    public void Try(int[] choice) => Try(choice, pass.LatestStarts(choice));

    /// <summary>Tries one choice after another, until several in a row have been of no use.</summary>
    /// <param name="choices">What to try.</param>
    /// <param name="times">For the order of all; null for each one's most urgent work first.</param>
    /// <param name="step">Ends it sooner.</param>
    public void TryEach(IEnumerable<int[]> choices, long[]? times, SearchControl step)
    {
        var misses = 0;
        foreach (var choice in choices.TakeWhile(_ => misses < MostMisses && !step.ShouldStop()))
        {
            var before = shelf.Additions;
            Try(choice, times ?? pass.LatestStarts(choice));
            var isOfUse = shelf.Additions > before || !pass.Waits.Any(wait => wait > 0);
            misses = isOfUse ? 0 : misses + 1;
        }
    }

    /// <summary>In the order of some times, and then packed backward and forward while that shortens it.</summary>
    public void Try(int[] choice, long[] times)
    {
        var list = sorter.ByTime(times);
        var turned = new int[list.Length];
        var shortest = int.MaxValue;
        for (var packing = 0; ; packing++)
        {
            var result = pass.Forward(list, choice);
            shelf.Offer(pass, choice, result);
            if (
                result.Duration >= shortest
                || packing == MostPackings
                || control.ShouldStop()
                || !pass.Waits.Any(wait => wait > 0)
            )
            {
                return;
            }

            shortest = result.Duration;
            sorter.Turn(pass, list, turned, isForward: false);
            pass.Backward(turned, choice, shortest);
            sorter.Turn(pass, turned, list, isForward: true);
        }
    }

    /// <summary>
    /// A plan that is known to keep the limits. No list may give it, if work starts before its predecessor.
    /// </summary>
    /// <param name="choice">Its options.</param>
    /// <param name="notBefore">By node: the time until which it waits.</param>
    public void Keep(int[] choice, long[] notBefore)
    {
        // A list comes first, since it leaves out any needless wait.
        pass.Unlimited(choice, notBefore);
        Try(choice, [.. pass.Starts]);
        var (duration, lateness, faults) = pass.Unlimited(choice, notBefore);
        shelf.Offer(pass, choice, new PassResult(duration, lateness, faults, work.PriceOf(choice)));
    }
}
