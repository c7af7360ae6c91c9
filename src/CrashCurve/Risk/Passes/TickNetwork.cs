using CrashCurve.Calendars;
using CrashCurve.Model;
using CrashCurve.Risk.Drawing;
using CrashCurve.Scheduling;
using static System.FormattableString;

namespace CrashCurve.Risk.Passes;

/// <summary>
/// A project's network in ticks, which are small parts of a period. It is exact for a project in periods. For one on
/// calendars it holds only near the schedule as it stands, and serves only to propose plans. Immutable.
/// </summary>
internal sealed class TickNetwork
{
    /// <summary>No time is later, which leaves room for sums of a few.</summary>
    private const int MostTicks = 1 << 28;

    /// <summary>A second of a working day.</summary>
    private const int FinestGrain = 8 * Clock.Hour;

    private const int CoarsestGrain = 16;

    private readonly Pricing pricing;

    /// <summary>The periods that each activity spans as it stands.</summary>
    private readonly int[] spans;

    /// <summary>The periods in one of each activity's own days.</summary>
    private readonly double[] rates;

    /// <param name="pricing">The project.</param>
    /// <param name="model">Its uncertainty.</param>
    /// <param name="lastWait">The latest period until which a plan waits under free timing.</param>
    /// <exception cref="InvalidProjectException">A run could last longer than ticks can count.</exception>
    public TickNetwork(Pricing pricing, RiskModel model, int lastWait)
    {
        this.pricing = pricing;
        var project = pricing.Project;
        var network = pricing.Network;
        var standing = new Evaluator(pricing);
        standing.Evaluate(pricing.Modes.NormalModes);
        spans = new int[network.Count];
        rates = new double[network.Count];
        IsEnding = new bool[network.Count];
        for (var activity = 0; activity < network.Count; activity++)
        {
            spans[activity] = standing.FinishOf(activity) - standing.StartOf(activity);
            rates[activity] = project.Clock is { } clock ? RateOf(clock.Tasks[activity], clock.Days.Calendar) : 1;
            IsEnding[activity] = pricing.Time.FinishAt < 0 || pricing.Time.FinishAt == activity;
        }

        var worst = WorstFinish(model.WorstDurations(project)) + lastWait;
        if (!(worst <= MostTicks / CoarsestGrain))
        {
            var cause = Invariant($"A run could last more than {MostTicks / CoarsestGrain:N0} periods.");
            throw new InvalidProjectException([new ProjectProblem(cause, "Check the estimates and the risks.", [])]);
        }

        TicksPerPeriod = (int)Math.Min(MostTicks / worst, FinestGrain);
        Links = new IncomingLink[network.Count][];
        for (var activity = 0; activity < network.Count; activity++)
        {
            Links[activity] = network.LinksInto(activity).ToArray();
            foreach (ref var link in Links[activity].AsSpan())
            {
                // What finishes before something else does cannot be the last.
                IsEnding[link.Predecessor] &= pricing.Time.FinishAt >= 0 || !link.LeavesFinish || link.Lag < 0;
                link = link with { Lag = TicksOf(link.Lag) };
            }
        }
    }

    public int TicksPerPeriod { get; }

    public Network InPeriods => pricing.Network;

    public int[] Order => pricing.Network.Order;

    public int[] NotBefore => pricing.Network.NotBefore;

    /// <summary>The links into each activity, with their lags in ticks.</summary>
    public IncomingLink[][] Links { get; }

    /// <summary>Whether an activity's finish can be the project's.</summary>
    public bool[] IsEnding { get; }

    public int TicksOf(double periods) => (int)Math.Clamp(Math.Round(periods * TicksPerPeriod), -MostTicks, MostTicks);

    public TickLength LengthOf(int activity, int mode)
    {
        var offered = pricing.Project.Activities[activity];
        var own = pricing.Project.Clock is null
            ? pricing.Modes.DurationsOf(activity)[mode]
            : offered.Offer(mode, CostCurve.Linear).Length;
        var day = rates[activity] * TicksPerPeriod;
        var periods = spans[activity] + ((own - offered.Normal.Length) * rates[activity]);
        return new TickLength(TicksOf(periods), (float)(own * day), (float)day);
    }

    private static double RateOf(ClockTask task, WorkCalendar main)
    {
        var ownWeek = task.Calendar.Week.Sum(hours => hours.Seconds);
        var mainWeek = main.Week.Count(hours => hours.Seconds > 0);
        return ownWeek == 0 || mainWeek == 0 ? 1 : task.DayLength * mainWeek / (double)ownWeek;
    }

    /// <summary>
    /// Takes every link to hold back a start, so that no run is longer.
    /// </summary>
    private double WorstFinish(double[] durations)
    {
        var times = new double[2 * durations.Length];
        double last = 1;
        foreach (var activity in Order)
        {
            double start = NotBefore[activity];
            foreach (var link in pricing.Network.LinksInto(activity))
            {
                start = Math.Max(start, times[link.Event] + link.Lag);
            }

            times[2 * activity] = start;
            times[(2 * activity) + 1] = start + Math.Max(durations[activity] * rates[activity], spans[activity]);
            last = Math.Max(last, times[(2 * activity) + 1]);
        }

        return last;
    }
}
