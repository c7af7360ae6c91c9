using System.Diagnostics;
using CrashCurve.Benchmarks.Cases;
using CrashCurve.Scheduling;
using Google.OrTools.Sat;

namespace CrashCurve.Benchmarks.Resources;

/// <summary>
/// The usual model for CP-SAT, with its default settings: an interval for each activity, a switch for each mode, and a
/// cumulative constraint for each resource. Links are finish-to-start, and costs and units are whole.
/// </summary>
internal sealed class PlainCpSat
{
    private readonly CpModel model = new();
    private readonly IntVar end;
    private readonly LinearExprBuilder cost = LinearExpr.NewBuilder();
    private readonly List<IntervalVar> intervals;
    private readonly int horizon;
    private readonly int threads;
    private readonly List<Point> found = [];

    /// <summary>The variables' values in each solution that was found, for hints.</summary>
    private readonly List<long[]> solutions = [];

    public PlainCpSat(LimitedTable table, int threads)
    {
        this.threads = threads;
        var project = table.Project;
        horizon = project.Activities.Sum(activity => activity.LongestDuration);
        end = model.NewIntVar(0, horizon, "");
        var limits = ResourceRules.LimitsOf(project, table.Resources);
        var cumulatives = Array.ConvertAll(limits, limit => model.AddCumulative((long)limit!.Value));
        intervals = [.. project.Activities.Select(activity => Add(project, activity, cumulatives))];
        foreach (var link in project.Links)
        {
            model.Add(
                intervals[link.Successor.Index].StartExpr() >= intervals[link.Predecessor.Index].EndExpr() + link.Lag
            );
        }
    }

    /// <summary>The shortest plan and, with modes, the cheapest plan for each duration from there up.</summary>
    public (List<Point> Front, bool IsProven) Run(double seconds, bool hasModes)
    {
        var clock = Stopwatch.StartNew();
        double Left() => seconds - clock.Elapsed.TotalSeconds;
        var isProven = Solve(end, horizon, hasModes ? seconds / 8 : seconds);
        if (hasModes && found.Count > 0)
        {
            // The other end comes first, so that the time can be shared evenly among the durations between.
            var shortest = found[0].Duration;
            isProven &= Solve((cost * horizon) + end, horizon, seconds / 8);
            for (int deadline = shortest, longest = found[^1].Duration; deadline < longest; deadline++)
            {
                isProven &= Solve(cost, deadline, Left() / (longest - deadline));
            }
        }

        return (Point.Undominated(found), isProven);
    }

    private IntervalVar Add(Project project, Activity activity, CumulativeConstraint[] cumulatives)
    {
        var modes = activity.Listed;
        var picks = modes.Select(_ => model.NewBoolVar("")).ToList();
        model.AddExactlyOne(picks);
        IntVar Chosen(Func<int, long> valueOf)
        {
            var variable = model.NewIntVarFromDomain(
                Google.OrTools.Util.Domain.FromValues([.. picks.Select((_, mode) => valueOf(mode))]),
                ""
            );
            foreach (var (mode, pick) in picks.Index())
            {
                model.Add(variable == valueOf(mode)).OnlyEnforceIf(pick);
            }

            return variable;
        }

        var finish = model.NewIntVar(0, horizon, "");
        var interval = model.NewIntervalVar(
            model.NewIntVar(0, horizon, ""),
            Chosen(mode => modes[mode].Duration),
            finish,
            ""
        );
        model.Add(end >= finish);
        cost.AddWeightedSum(picks, modes.Select(mode => (long)mode.Cost));
        foreach (var needs in project.Needs!.NeedsOf(activity.Index).GroupBy(need => need.Resource))
        {
            var units = Chosen(mode =>
                (long)needs.Where(need => (need.Mode ?? mode + 1) == mode + 1).Sum(need => need.Units)
            );
            cumulatives[needs.Key.Index].AddDemand(interval, units);
        }

        return interval;
    }

    /// <summary>Starts from the cheapest solution within the deadline, and returns whether it proved its own.</summary>
    private bool Solve(LinearExpr objective, int deadline, double seconds)
    {
        model.ClearHints();
        if (
            found.Index().Where(plan => plan.Item.Duration <= deadline).OrderBy(plan => plan.Item.Cost).ToList()
            is [var best, ..]
        )
        {
            var values = solutions[best.Index];
            model.Model.SolutionHint = new() { Vars = { Enumerable.Range(0, values.Length) }, Values = { values } };
        }

        model.Model.Variables[end.Index].Domain[1] = deadline;
        model.Minimize(objective);
        using var solver = new CpSolver();
        solver.StringParameters = FormattableString.Invariant(
            $"num_workers:{threads} max_time_in_seconds:{Math.Max(seconds, 0.01)}"
        );
        var status = solver.Solve(model);
        if (status is CpSolverStatus.Optimal or CpSolverStatus.Feasible)
        {
            // The end is only held down by an objective or a deadline, so the real one is the last finish.
            var last = intervals.Max(interval => solver.Value(interval.EndExpr()));
            found.Add(new Point((int)last, solver.Value(cost)));
            long[] values = [.. solver.Response!.Solution];
            values[end.Index] = last;
            solutions.Add(values);
        }

        return status == CpSolverStatus.Optimal;
    }
}
