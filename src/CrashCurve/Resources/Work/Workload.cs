using System.Numerics;
using CrashCurve.Calendars;
using CrashCurve.Running;
using CrashCurve.Scheduling;

namespace CrashCurve.Resources.Work;

/// <summary>
/// A project as the levelling searches see it. Immutable.
/// </summary>
internal sealed class Workload
{
    private const double Trifle = 1e-7;

    /// <exception cref="InvalidProjectException">Some work cannot keep the limits, whatever the rest does.</exception>
    public Workload(Pricing pricing)
    {
        Pricing = pricing;
        Graph = new WorkGraph(pricing);
        var usable = Shortages.UsableModesOf(pricing);
        var rows = new ScarceRows(pricing.Resources!, usable);
        Capacities = rows.Capacities;

        List<Option> options = [];
        First = new int[Count + 1];
        foreach (var (node, activity) in Graph.ActivityOf.Index())
        {
            foreach (var mode in activity < 0 ? [0] : usable[activity])
            {
                options.Add(
                    OptionOf(node, mode, activity < 0 ? [] : rows.UsesOf(pricing.Resources!.NeedsOf(activity, mode)))
                );
            }

            First[node + 1] = options.Count;
        }

        Options = [.. options];
        Choosers = [.. Enumerable.Range(0, Count).Where(HasChoice)];
        Cheapest = ForEachNode(node => OptionsOf(node).MinBy(option => Options[option].Price));
        Normal = ForEachNode(NormalOf);
        Fastest = ForEachNode(node => First[node]);
        LeastPremium = PremiumOf(Cheapest);
        Horizon = IsOnClock ? Model.Limits.Horizon : PeriodsInSeries();
    }

    public Pricing Pricing { get; }

    public WorkGraph Graph { get; }

    public int Count => Graph.Count;

    public bool IsOnClock => !Pricing.Time.IsWholePeriods;

    /// <summary>About the time that a period takes.</summary>
    public long PeriodLength => IsOnClock ? Clock.Day : 1;

    /// <summary>One for each of its <see cref="ScarceRows"/>.</summary>
    public long[] Capacities { get; }

    /// <summary>Those of all nodes, each node's shortest first. A choice is one position in it for each node.</summary>
    public Option[] Options { get; }

    /// <summary>Where each node's options begin, and then their number.</summary>
    public int[] First { get; }

    /// <summary>The nodes that have several options.</summary>
    public int[] Choosers { get; }

    public bool HasChoices => Choosers.Length > 0;

    /// <summary>The choice as it stands. Where that does not fit the limits, it has the cheapest option.</summary>
    public int[] Normal { get; }

    /// <summary>The activities whose normal mode exceeds a limit by itself.</summary>
    public List<Activity> NormalMisfits =>
        [
            .. ModesOf(Normal)
                .Index()
                .Where(mode => mode.Item != Pricing.Modes.NormalModes[mode.Index])
                .Select(mode => Pricing.Project.Activities[mode.Index]),
        ];

    public int[] Cheapest { get; }

    public int[] Fastest { get; }

    public double LeastPremium { get; }

    /// <summary>In periods. No schedule is longer, unless it waits for nothing.</summary>
    public long Horizon { get; }

    public bool HasChoice(int node) => First[node + 1] - First[node] > 1;

    /// <summary>Whether any option of a node needs a resource that can run short.</summary>
    public bool Competes(int node) => OptionsOf(node).Any(option => Options[option].Uses.Length > 0);

    public IEnumerable<int> OptionsOf(int node) => Enumerable.Range(First[node], First[node + 1] - First[node]);

    /// <summary>Another of a node's options, of which it has several: mostly one of about the same length.</summary>
    public int OtherOption(int node, int current, ref RandomStream random)
    {
        var reach = 2 << BitOperations.TrailingZeroCount(random.NextBits() | (1 << 20));
        var first = Math.Max(First[node], current - reach);
        var other = first + random.Next(Math.Min(First[node + 1] - 1, current + reach) - first);
        return other < current ? other : other + 1;
    }

    /// <summary>What a node's dearest option costs more than its cheapest.</summary>
    public double StakeOf(int node) =>
        OptionsOf(node).Max(option => Options[option].Premium) - Options[Cheapest[node]].Premium;

    public double PriceOf(int[] choice) => choice.Sum(option => Options[option].Price);

    public double PremiumOf(int[] choice) => choice.Sum(option => Options[option].Premium);

    /// <summary>The same choice as one mode for each activity.</summary>
    public int[] ModesOf(int[] choice) => ByActivity(node => Options[choice[node]].Mode);

    /// <summary>The reverse of that. Each mode fits within the limits.</summary>
    public int[] ChoiceOf(int[] modes) =>
        ForEachNode(node =>
            OptionsOf(node).First(option => !HasChoice(node) || Options[option].Mode == modes[Graph.ActivityOf[node]])
        );

    /// <summary>For modes of another table: each node's first option that is no shorter, or else its longest.</summary>
    public int[] ChoiceNear(ModeTable table, int[] modes) =>
        ForEachNode(node =>
        {
            var activity = Graph.ActivityOf[node];
            var low = First[node];
            var high = First[node + 1] - 1;
            while (low < high)
            {
                var middle = (low + high) / 2;
                var isShorter =
                    Pricing.Modes.OfferOf(activity, Options[middle].Mode).Length
                    < table.OfferOf(activity, modes[activity]).Length - Mode.SameLength;
                (low, high) = isShorter ? (middle + 1, high) : (low, middle);
            }

            return low;
        });

    public T[] ByActivity<T>(Func<int, T> ofNode)
    {
        var values = new T[Pricing.Network.Count];
        foreach (var (node, activity) in Graph.ActivityOf.Index().Where(pair => pair.Item >= 0))
        {
            values[activity] = ofNode(node);
        }

        return values;
    }

    private int[] ForEachNode(Func<int, int> optionOf) => [.. Enumerable.Range(0, Count).Select(optionOf)];

    private Option OptionOf(int node, int mode, Use[] uses)
    {
        var activity = Graph.ActivityOf[node];
        var modes = Pricing.Modes;
        var length = IsOnClock ? Pricing.Time.Offers!.Work[node][mode] : modes.DurationsOf(activity)[mode];
        var premium = activity < 0 ? 0 : modes.PremiumsOf(activity)[mode];
        var isChange = activity >= 0 && mode != modes.NormalModes[activity];
        return new Option(mode, length, premium, premium + (isChange ? Trifle : 0), length == 0 ? [] : uses);
    }

    private int NormalOf(int node) =>
        Graph.ActivityOf[node] is >= 0 and var activity
            ? OptionsOf(node)
                .FirstOrDefault(option => Options[option].Mode == Pricing.Modes.NormalModes[activity], Cheapest[node])
            : First[node];

    private long PeriodsInSeries()
    {
        var network = Pricing.Network;
        long periods = network.NotBefore.Max();
        for (var node = 0; node < Count; node++)
        {
            var lags = network.LinksInto(node).ToArray().Select(link => link.Lag);
            periods += Options[First[node + 1] - 1].Length + lags.Append(0).Max();
        }

        return periods;
    }
}
