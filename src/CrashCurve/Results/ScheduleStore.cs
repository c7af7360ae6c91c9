using CrashCurve.Calendars;
using CrashCurve.Scheduling;
using CrashCurve.Searching;

namespace CrashCurve.Results;

/// <summary>
/// Rebuilds the schedules of one front, on any thread. It keeps a cursor, as callers mostly read points in turn.
/// </summary>
internal sealed class ScheduleStore(Pricing pricing, IScheduleSource source)
{
    private IScheduleCursor? idle;

    public Timeline? Timeline => pricing.Project.Timeline;

    public Project Project => pricing.Project;

    public bool IsLevelled => pricing.IsLevelled;

    public (int[] Modes, HeldTimes? Held) PlanOf(int index)
    {
        var cursor = Interlocked.Exchange(ref idle, null) ?? source.OpenCursor();
        var plan = (cursor.ModesOf(index).ToArray(), cursor.HeldOf(index));
        Volatile.Write(ref idle, cursor);
        return plan;
    }

    public Schedule ScheduleOf(int index)
    {
        var (modes, held) = PlanOf(index);
        return CriticalPath.ScheduleOf(pricing, modes, held);
    }

    public void CopyTimes(int index, int[] durations, int[] starts, int[]? waits)
    {
        var (modes, held) = PlanOf(index);
        var evaluator = new Evaluator(pricing, keepsToTheClock: pricing.Project.Clock?.Network.HasLateWork == true);
        evaluator.Evaluate(modes, held);
        for (var activity = 0; activity < starts.Length; activity++)
        {
            starts[activity] = evaluator.StartOf(activity);
            durations[activity] = evaluator.FinishOf(activity) - starts[activity];
            waits?[activity] = evaluator.WaitOf(activity);
        }
    }

    public double[] OwnDurationsOf(int index) =>
        ForEachActivity(index, (activity, mode) => pricing.Modes.OfferOf(activity, mode).Length);

    public double[] PremiumsOf(int index) =>
        ForEachActivity(index, (activity, mode) => pricing.Modes.PremiumsOf(activity)[mode]);

    public int[] ModeNumbersOf(int index) => ForEachActivity(index, pricing.Modes.NumberOf);

    private T[] ForEachActivity<T>(int index, Func<int, int, T> valueOf) =>
        [.. PlanOf(index).Modes.Select((mode, activity) => valueOf(activity, mode))];
}
