using System.Runtime.CompilerServices;
using CrashCurve.Calendars;
using CrashCurve.Model;

namespace CrashCurve.Scheduling;

/// <summary>
/// The plain evaluator: it defines every reported number, and every fast path is tested against it. An instance keeps
/// the times of its last schedule, so it serves one thread.
/// </summary>
/// <param name="pricing">The project and its costs.</param>
/// <param name="keepsToTheClock">
/// Whether to use a project's calendars even where whole periods give the same times.
/// </param>
internal sealed class Evaluator(Pricing pricing, bool keepsToTheClock = false)
{
    private readonly Network network = pricing.Network;
    private readonly int[] eventTimes = new int[2 * pricing.Network.Count];

    /// <summary>Null where whole periods serve.</summary>
    public ClockPass? OnTheClock { get; } =
        pricing.Time.Offers is not null && (keepsToTheClock || !pricing.Time.IsWholePeriods)
            ? new ClockPass(pricing.Time)
            : null;

    /// <summary>What the last schedule really waits for; null if nothing.</summary>
    public HeldTimes? Held { get; private set; }

    public int StartOf(int activity) =>
        OnTheClock is null ? eventTimes[2 * activity] : OnTheClock.TimesOf(activity).Start;

    public int FinishOf(int activity) =>
        OnTheClock is null ? eventTimes[(2 * activity) + 1] : OnTheClock.TimesOf(activity).Finish;

    /// <summary>
    /// When the activity could start with this duration, given its predecessors' times in whole periods.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int EarliestStart(int activity, int duration)
    {
        var start = network.NotBefore[activity];
        foreach (var link in network.LinksInto(activity))
        {
            start = Math.Max(start, eventTimes[link.Event] + link.Lag - (link.EntersFinish ? duration : 0));
        }

        return start;
    }

    /// <summary>The periods by which an activity starts later than its links allow.</summary>
    public int WaitOf(int activity) =>
        OnTheClock?.WaitOf(activity)
        ?? (
            Held?.Starts[activity] is > 0 and var start
                ? start - EarliestStart(activity, eventTimes[(2 * activity) + 1] - start)
                : 0
        );

    /// <summary>When an activity holds its resources: in instants on the clock, and otherwise in periods.</summary>
    public Interval WorkingSpanOf(int activity) =>
        OnTheClock?.WorkingSpanOf(activity) ?? new Interval(StartOf(activity), FinishOf(activity));

    /// <summary>Starts every activity as early as it can, and prices the result (Eqs. 9 and 10).</summary>
    /// <param name="modes">One for each activity.</param>
    /// <param name="held">Only with free timing or resource limits: the times to wait for.</param>
    public Evaluation Evaluate(ReadOnlySpan<int> modes, HeldTimes? held = null)
    {
        Held = held is { Instants: null } ? Binding(held, lastFinish: PlaceInPeriods(modes, held.Starts)) : held;
        if (pricing.Time.Waits is not null)
        {
            OnTheClock?.Hold(Held);

            // Without held times it is the schedule in the file, not a levelled one.
            OnTheClock?.Early.KeptEarly = held is null ? null : pricing.Time.Waits.KeptEarly;
        }

        var finish = OnTheClock?.Run(modes) ?? PlaceInPeriods(modes, Held?.Starts);
        var end = Math.Max(finish, Held?.End ?? 0);
        return Price(modes, end) with
        {
            LastDay = end > finish ? 0 : OnTheClock?.LastDay ?? 0,
            Lateness = OnTheClock?.Lateness ?? Lateness(),
            WaitAtEnd = end - finish,
            IsOverloaded = pricing.IsLevelled && IsOverloaded(modes),
        };
    }

    /// <summary>Keeps the held times that the links would not give anyway.</summary>
    private HeldTimes? Binding(HeldTimes held, int lastFinish)
    {
        var starts = new int[held.Starts.Length];
        for (var activity = 0; activity < starts.Length; activity++)
        {
            var start = eventTimes[2 * activity];
            starts[activity] = start > EarliestStart(activity, eventTimes[(2 * activity) + 1] - start) ? start : 0;
        }

        return held.End > lastFinish || starts.AsSpan().ContainsAnyExcept(0) ? held with { Starts = starts } : null;
    }

    private int PlaceInPeriods(ReadOnlySpan<int> modes, int[]? heldStarts)
    {
        var times = eventTimes;
        var rows = pricing.Modes.First;
        var durations = pricing.Modes.Durations;
        var end = 0;
        foreach (var activity in network.Order)
        {
            var duration = durations[rows[activity] + modes[activity]];
            var start = Math.Max(EarliestStart(activity, duration), heldStarts?[activity] ?? 0);
            times[2 * activity] = start;
            times[(2 * activity) + 1] = start + duration;
            end = Math.Max(end, start + duration);
        }

        return pricing.Time.FinishAt >= 0 ? times[(2 * pricing.Time.FinishAt) + 1] : end;
    }

    private bool IsOverloaded(ReadOnlySpan<int> modes) =>
        ResourceLoad.Of(pricing, modes, this).Any(load => load.BreaksLimit);

    private int Lateness()
    {
        long late = 0;
        foreach (var (activity, time) in pricing.Time.LatestFinishes)
        {
            late += Math.Max((long)FinishOf(activity) - time, 0);
        }

        return (int)Math.Min(late, int.MaxValue);
    }

    private Evaluation Price(ReadOnlySpan<int> modes, int end)
    {
        var costs = pricing.Costs;
        var rows = pricing.Modes.First;
        var durations = pricing.Modes.Durations;
        var normalModes = pricing.Modes.NormalModes;
        double premiums = 0;
        double tiedUp = 0;
        long crashed = 0;
        long delayed = 0;
        for (var activity = 0; activity < modes.Length; activity++)
        {
            if (modes[activity] == normalModes[activity])
            {
                continue;
            }

            var chosen = rows[activity] + modes[activity];
            var premium = pricing.Modes.Premiums[chosen];
            var change = OnTheClock is null
                ? durations[chosen] - durations[rows[activity] + normalModes[activity]]
                : OnTheClock.ChangeOf(activity);
            premiums += premium;
            tiedUp += costs.InterestRate == 0 ? 0 : premium * Math.Max(end - StartOf(activity), 0);
            crashed += Math.Max(-change, 0);
            delayed += Math.Max(change, 0);
        }

        // Adding zero turns a negative zero into the zero that people expect to read.
        var cost = new CostBreakdown(
            direct: pricing.NormalDirectCost + premiums,
            overhead: costs.IndirectCost * end,
            interest: (tiedUp * costs.InterestRate) + 0,
            contract: costs.Contract?.CostAt(end) ?? 0
        );
        return new Evaluation(end, cost, crashed, delayed);
    }
}
