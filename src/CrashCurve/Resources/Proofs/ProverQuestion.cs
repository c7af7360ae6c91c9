using CrashCurve.Exact.Curves;
using CrashCurve.Proving;
using CrashCurve.Resources.Plans;
using CrashCurve.Resources.Work;

namespace CrashCurve.Resources.Proofs;

/// <summary>
/// One open run as a model for a general solver: the cheapest plan within its last duration or, where no plan is that
/// short yet, the shortest of all.
/// </summary>
internal sealed class ProverQuestion
{
    private const int MostNodes = 500;
    private const int MostOptions = 5000;

    private readonly Workload work;
    private readonly OpenRun run;

    /// <summary>By option: whether it is chosen. By node: its start and its finish.</summary>
    private readonly int[] picks;
    private readonly int[] starts;
    private readonly int[] finishes;

    public ProverQuestion(Standings standings, OpenRun run)
    {
        work = standings.Work;
        this.run = run;
        Model = run.Known is null
            ? new IntegerModel
            {
                Cutoff = run.To + 1,
                Tolerance = 0.1,
                MostUnits = run.To,
                CostStep = 1,
            }
            : new IntegerModel
            {
                Cutoff = run.Known.Premium - work.LeastPremium,
                Tolerance = standings.Tolerance / 2,
                MostUnits = work.Choosers.Length,
                CostStep = Divisors.OfCosts([
                    .. work.Choosers.SelectMany(node => work.OptionsOf(node).Select(option => ExtraOf(node, option))),
                ]),
            };
        var time = work.Pricing.Time;
        var last = time.FinishAt < 0 ? run.To : (int)work.Horizon;
        var nodes = Enumerable.Range(0, work.Count).ToList();
        picks =
        [
            .. nodes.SelectMany(node => work.OptionsOf(node).Select(option => Model.Add(0, 1, ExtraOf(node, option)))),
        ];
        starts = [.. nodes.Select(node => Model.Add(Math.Min(work.Pricing.Network.NotBefore[node], last), last))];
        finishes = [.. nodes.Select(_ => Model.Add(0, last))];
        var end = Model.Add((int)standings.Floor.Shortest, run.To, run.Known is null ? 1 : 0);
        foreach (var node in time.FinishAt < 0 ? nodes : [time.FinishAt])
        {
            Model.Rows.Add((new LinearSum().Plus(end).Plus(finishes[node], -1), false));
        }

        foreach (var (activity, latest) in time.LatestFinishes)
        {
            Model.Rows.Add((new LinearSum(latest).Plus(finishes[activity], -1), false));
        }

        AddCapacities([.. nodes.Select(AddNode)]);
    }

    public IntegerModel Model { get; }

    public static bool Suits(Workload work) =>
        work is { IsOnClock: false, Count: <= MostNodes, Options.Length: <= MostOptions }
        && work.Horizon <= CrashCurve.Model.Limits.Horizon
        && work.Capacities.All(units => units <= int.MaxValue);

    /// <summary>Offers any plan in an answer.</summary>
    public void Offer(Proof proof, PlanMaker maker)
    {
        if (proof.Values is not { } values)
        {
            return;
        }

        var nodes = Enumerable.Range(0, work.Count).ToList();
        int[] choice = [.. nodes.Select(node => work.OptionsOf(node).First(option => values[picks[option]] == 1))];
        long[] times = [.. nodes.Select(node => values[starts[node]])];

        // The model lets all work wait. Where some cannot, its bounds still hold, but its plan is only a suggestion.
        if (nodes.Exists(node => work.Competes(node) && !work.Graph.MayWait[node]))
        {
            maker.Try(choice, times);
        }
        else
        {
            maker.Keep(choice, [.. nodes.Select(node => work.Competes(node) ? times[node] : 0)]);
        }
    }

    /// <summary>Raises the floor by what an answer shows.</summary>
    public void Bound(Proof proof, PremiumFloor floor)
    {
        var found = proof.Values?.Select((value, variable) => value * Model.Variables[variable].Cost).Sum();
        var bound = proof.IsComplete ? found ?? Model.Cutoff : Math.Min(proof.Bound, Model.Cutoff);
        if (run.Known is not null)
        {
            floor.Raise(run.To, work.LeastPremium + bound);
        }
        else if (bound > 0)
        {
            floor.Raise((int)Math.Ceiling(bound - Model.Tolerance) - 1, double.PositiveInfinity);
        }
    }

    private double ExtraOf(int node, int option) =>
        run.Known is null ? 0 : Math.Max(work.Options[option].Premium - work.Options[work.Cheapest[node]].Premium, 0);

    /// <summary>Returns the variable of its length.</summary>
    private int AddNode(int node)
    {
        var one = new LinearSum(-1);
        foreach (var option in work.OptionsOf(node))
        {
            one.Plus(picks[option]);
        }

        var length = AddChosen(node, option => option.Length);
        Model.Rows.Add((one, true));
        Model.Rows.Add((new LinearSum().Plus(starts[node]).Plus(length).Plus(finishes[node], -1), true));
        Model.Rows.Add((new LinearSum(-work.Pricing.Network.NotBefore[node]).Plus(starts[node]), false));
        foreach (var link in work.Pricing.Network.LinksInto(node))
        {
            var held = link.EntersFinish ? finishes[node] : starts[node];
            var holding = link.LeavesFinish ? finishes[link.Predecessor] : starts[link.Predecessor];
            Model.Rows.Add((new LinearSum(-link.Lag).Plus(held).Plus(holding, -1), false));
        }

        return length;
    }

    private void AddCapacities(int[] lengths)
    {
        foreach (var (row, capacity) in work.Capacities.Index())
        {
            var spans =
                from node in Enumerable.Range(0, work.Count)
                where work.OptionsOf(node).Any(option => work.Options[option].UnitsOf(row) > 0)
                select new HeldSpan(
                    starts[node],
                    lengths[node],
                    finishes[node],
                    AddChosen(node, option => option.UnitsOf(row))
                );
            Model.Capacities.Add(((int)capacity, [.. spans]));
        }
    }

    /// <summary>A variable that has the value of a node's chosen option.</summary>
    private int AddChosen(int node, Func<Option, long> valueOf)
    {
        var values = work.OptionsOf(node).Select(option => (int)valueOf(work.Options[option])).ToList();
        var variable = Model.Add(values.Min(), values.Max());
        var sum = new LinearSum().Plus(variable, -1);
        foreach (var (option, value) in work.OptionsOf(node).Zip(values))
        {
            sum.Plus(picks[option], value);
        }

        Model.Rows.Add((sum, true));
        return variable;
    }
}
