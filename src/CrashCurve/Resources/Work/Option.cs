namespace CrashCurve.Resources.Work;

/// <summary>A mode that fits within the limits.</summary>
/// <param name="Mode">Its position in the activity's row of the mode table.</param>
/// <param name="Length">Periods or, on the clock, seconds of work.</param>
/// <param name="Premium">What it adds to the direct cost.</param>
/// <param name="Price">The premium, and a trifle for being a change, so that searches make no needless one.</param>
/// <param name="Uses">Of the resources that can run short.</param>
internal readonly record struct Option(int Mode, long Length, double Premium, double Price, Use[] Uses)
{
    public long UnitsOf(int row)
    {
        foreach (var use in Uses)
        {
            if (use.Row == row)
            {
                return use.Units;
            }
        }

        return 0;
    }
}

/// <summary>So much of one of a workload's resources.</summary>
internal readonly record struct Use(int Row, long Units);
