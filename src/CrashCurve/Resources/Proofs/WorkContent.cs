using CrashCurve.Resources.Work;

namespace CrashCurve.Resources.Proofs;

/// <summary>A resource cannot do its work in less time than with every unit busy throughout.</summary>
internal static class WorkContent
{
    /// <summary>
    /// No plan is shorter. It is 0 on the clock, and where work may go on after the project's finish.
    /// </summary>
    public static int Shortest(Workload work)
    {
        if (work.IsOnClock || work.Pricing.Time.FinishAt >= 0)
        {
            return 0;
        }

        Int128 shortest = 0;
        foreach (var (row, capacity) in work.Capacities.Index())
        {
            Int128 content = 0;
            for (var node = 0; node < work.Count; node++)
            {
                content += work.OptionsOf(node)
                    .Min(option => work.Options[option].Length * work.Options[option].UnitsOf(row));
            }

            shortest = Int128.Max(shortest, (content + capacity - 1) / capacity);
        }

        return int.CreateSaturating(shortest);
    }
}
