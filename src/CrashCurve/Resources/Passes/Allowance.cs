using CrashCurve.Running;

namespace CrashCurve.Resources.Passes;

/// <summary>What one job may spend. Counted in passes, it is the same on every machine. For one thread.</summary>
/// <param name="passes">For a timed job, only a guess at those that fit.</param>
/// <param name="nodes">In each pass.</param>
/// <param name="control">It ends the job in any case.</param>
/// <param name="isTimed">Whether the job is to fill the control's time instead.</param>
internal sealed class Allowance(long passes, int nodes, SearchControl control, bool isTimed = false)
{
    private const int NodesBetweenLooks = 2000;

    private readonly List<SearchControl> steps = [];
    private long nextLook;

    public long Passes => passes;

    public SearchControl Control => control;

    public bool IsTimed => isTimed;

    public long Spent { get; private set; }

    /// <summary>From 0 to 1, as of the last call of <see cref="IsSpent"/>.</summary>
    public double ShareSpent { get; private set; }

    /// <summary>Whether the clock has decided how far the job got.</summary>
    public bool HasHeededTheClock => isTimed || steps.Exists(step => step.HasStopped);

    /// <summary>
    /// For work that cannot be counted in passes: a share of the time left or, in a timed job, half of it.
    /// </summary>
    public SearchControl Step(double share)
    {
        steps.Add(control.Within(control.SecondsLeft * (isTimed ? 0.5 : share)));
        return steps[^1];
    }

    public void Spend(int count) => Spent += count;

    public bool IsSpent()
    {
        if (Spent >= nextLook)
        {
            nextLook = Spent + (NodesBetweenLooks / nodes);
            var elapsed = control.Elapsed.TotalSeconds;
            var share = isTimed ? elapsed / (elapsed + Math.Max(control.SecondsLeft, 1e-9)) : Spent / (double)passes;
            ShareSpent = control.ShouldStop() ? 1 : Math.Min(share, 1);
        }

        return ShareSpent >= 1;
    }
}
