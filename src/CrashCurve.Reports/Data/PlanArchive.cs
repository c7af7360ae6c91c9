using CrashCurve.Calendars;
using CrashCurve.Reports.Runs;

namespace CrashCurve.Reports.Data;

/// <summary>
/// The evaluator's schedules, packed for the page's plans.js. A plan is nine columns of one integer an activity, each
/// stored as its difference from the plan before. The first plan of a block is stored against the schedule as it
/// stands, which itself comes first, against zeros; so no plan needs more than a block to be read.
/// </summary>
internal sealed class PlanArchive
{
    /// <summary>The most plans times activities. It keeps a report small enough to send, and quick to write.</summary>
    public const int MostRows = 5_000_000;

    public const int BlockSize = 32;

    private const int Columns = 9;

    private readonly RunLengthWriter writer = new();
    private readonly Timeline? timeline;

    public PlanArchive(Run run, int mostRows)
    {
        timeline = run.File.Timeline;
        Targets = new PageTargets(run);
        var front = run.Front.Points;
        var count = run.AsItStands.Activities.Length;
        Modes = new ModesInUse(count);
        Loads = run.File.Project.Needs is null ? null : LoadArchive.For(run);
        Points = Choose(run, Math.Max(mostRows / Math.Max(count, 1), 2));

        int[] original = new int[Columns * count],
            previous = new int[original.Length],
            current = new int[original.Length];
        Fill(original, run.AsItStands, run.AsItStands);
        writer.WriteDifference(original, previous);
        (int Point, Schedule Schedule)? last = null;
        foreach (var (position, point) in Points.Index())
        {
            if (position % BlockSize == 0)
            {
                BlockOffsets.Add(writer.Bytes.Length);
                original.CopyTo(previous, 0);
            }

            var schedule = front[point].GetSchedule();
            Targets.Add(schedule);
            Loads?.Add(schedule);
            var faster =
                point == 0 ? schedule
                : last?.Point == point - 1 ? last.Value.Schedule
                : front[point - 1].GetSchedule();
            Fill(current, schedule, faster);
            writer.WriteDifference(current, previous);
            (previous, current, last) = (current, previous, (point, schedule));
        }
    }

    /// <summary>The positions on the front of the plans that are held, ascending.</summary>
    public IReadOnlyList<int> Points { get; }

    public PageTargets Targets { get; }

    public List<int> BlockOffsets { get; } = [];

    public ModesInUse Modes { get; }

    /// <summary>Null if no work needs a resource.</summary>
    public LoadArchive? Loads { get; }

    /// <summary>The latest time in any plan that is held.</summary>
    public int LastTime { get; private set; }

    public ReadOnlySpan<byte> Bytes => writer.Bytes;

    /// <summary>
    /// All the points if they fit; otherwise an even spread from end to end, and those that the page names.
    /// </summary>
    private static int[] Choose(Run run, int most)
    {
        var front = run.Front.Points;
        FrontPoint[] named = [run.Front.Pick(Preference.Compromise), run.Chosen ?? front[0]];
        return [.. Spread.Of(front.Length, most).Union(named.Select(point => front.IndexOf(point))).Order()];
    }

    /// <param name="columns">
    /// The mode, start, float, its change to the next faster plan, two corrections to dates, the periods spanned,
    /// their change, and the wait, which is −1 if it is less than a period.
    /// </param>
    /// <param name="schedule">The plan.</param>
    /// <param name="faster">The next faster plan, or the same one if there is none.</param>
    private void Fill(int[] columns, Schedule schedule, Schedule faster)
    {
        var count = schedule.Activities.Length;
        for (var index = 0; index < count; index++)
        {
            var activity = schedule.Activities[index];
            columns[index] = Modes.Note(activity, schedule);
            columns[count + index] = activity.EarlyStart;
            columns[(2 * count) + index] = activity.TotalFloat;
            columns[(3 * count) + index] = Modes.Note(faster.Activities[index], faster) - columns[index];
            columns[(6 * count) + index] = activity.Duration;
            columns[(7 * count) + index] = activity.Change;
            columns[(8 * count) + index] =
                activity.Wait == 0 && ChangeWording.Waits(activity, schedule) ? -1 : activity.Wait;
            LastTime = Math.Max(LastTime, Math.Max(schedule.Duration, activity.LateFinish));
            if (timeline is not null)
            {
                // Zero but for milestones, actual dates and other calendars, so they take almost no room.
                var (start, finish) = activity.Dates!.Value;
                columns[(4 * count) + index] = start.DayNumber - timeline.StartDate(activity.EarlyStart).DayNumber;
                columns[(5 * count) + index] = finish.DayNumber - timeline.FinishDate(activity.EarlyFinish).DayNumber;
            }
        }
    }
}
