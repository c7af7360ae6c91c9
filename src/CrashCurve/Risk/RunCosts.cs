using CrashCurve.Risk.Drawing;

namespace CrashCurve.Risk;

/// <summary>What one plan costs in each run: its price at that run's finish, and the risks that happen.</summary>
/// <param name="price">The plan's.</param>
/// <param name="risks">The register.</param>
/// <param name="strikes">By block, then by risk: the runs in which it happens.</param>
internal sealed class RunCosts(PlanPrice price, RiskEvent[] risks, ulong[][] strikes)
{
    private readonly Dictionary<int, double> totalsByPeriod = [];

    /// <param name="finishes">Of the first runs.</param>
    /// <param name="without">A risk whose cost is left out; −1 for none.</param>
    public double[] Of(RunFinishes finishes, int without = -1)
    {
        var costs = new double[finishes.Runs];
        for (var run = 0; run < costs.Length; run++)
        {
            costs[run] = TotalAt(RunFinishes.PeriodOf(finishes.Times[run]));
            var (block, place) = Math.DivRem(run, DrawBlock.Size);
            for (var risk = 0; risk < risks.Length; risk++)
            {
                if (risk != without && DrawBlock.Has(strikes[block][risk], place))
                {
                    costs[run] += risks[risk].Cost;
                }
            }
        }

        return costs;
    }

    private double TotalAt(int period) =>
        totalsByPeriod.TryGetValue(period, out var total) ? total : totalsByPeriod[period] = price.At(period).Total;
}
