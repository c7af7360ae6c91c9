using CrashCurve.Calendars;
using CrashCurve.Formats.Input;
using CrashCurve.Formats.MicrosoftProject;
using CrashCurve.Scheduling;

namespace CrashCurve.Formats.Tests.Schedules;

/// <summary>Plans under limits that no search has made, so that a writer meets every kind of wait.</summary>
internal static class Levelling
{
    /// <summary>These activities start no earlier than a day of 2027, and those in the given modes, from 0.</summary>
    public static Schedule Levelled(
        this ProjectFile file,
        ResourceOptions options,
        (string Id, string Day)[] starts,
        params (string Id, int Mode)[] changes
    )
    {
        var pricing = new Pricing(file.Project, new CostOptions(), null, options);
        int[] modes = [.. pricing.Modes.NormalModes];
        var held = Unheld(file);
        foreach (var (id, mode) in changes)
        {
            modes[file.Project.Find(id)!.Index] = mode;
        }

        foreach (var (id, day) in starts)
        {
            held.Instants![file.Project.Find(id)!.Index] = Clock.Midnight(Reading.Date("2027-" + day).DayNumber);
        }

        return CriticalPath.ScheduleOf(pricing, modes, held);
    }

    /// <summary>
    /// Random modes and waits, with limits that are the plan's own peaks, so that any slip in a file overloads it.
    /// </summary>
    public static Schedule RandomLevelled(this ProjectFile file, Random random)
    {
        var resources = file.Project.Resources;
        var options = new ResourceOptions
        {
            Limits = resources.ToDictionary(resource => resource.Name, _ => Model.Units.Most),
            CrashWith = random.Pick(CrashWith.Hours, CrashWith.Crew),
        };
        var pricing = new Pricing(file.Project, new CostOptions(), null, options);
        int[] modes =
        [
            .. pricing.Modes.NormalModes.Select(
                (normal, activity) => random.Next(2) == 0 ? normal : random.Next(pricing.Modes.CountOf(activity))
            ),
        ];
        var early = CriticalPath.ScheduleOf(pricing, modes, null);
        var held = Unheld(file);
        foreach (var activity in Enumerable.Range(0, modes.Length).Where(pricing.Time.Waits!.MayWait))
        {
            var hours = random.Next(2) * random.Next(200);
            if (early.Dated is { } dated)
            {
                held.Instants![activity] = dated.Early[dated.TaskOf(activity)].Start + (hours * 3600);
            }
            else
            {
                held.Starts[activity] = early.Activities[activity].EarlyStart + (hours / 24);
            }
        }

        var loads = CriticalPath.ScheduleOf(pricing, modes, held).Loads;
        var limits = loads.ToDictionary(load => load.Resource.Name, load => load.Peak + 0.0001);
        return CriticalPath.ScheduleOf(
            new Pricing(file.Project, new CostOptions(), null, options with { Limits = limits }),
            modes,
            held
        );
    }

    public static byte[] Export(this ProjectFile file, Schedule plan)
    {
        using var output = new MemoryStream();
        ProjectXmlWriter.Write(file, plan, output);
        return output.ToArray();
    }

    /// <summary>The written file, scheduled afresh, has the plan's dates, cost and units, and no overload.</summary>
    public static void AssertKept(Schedule plan, byte[] bytes, string what = "")
    {
        var written = Reading.Read(bytes).With();
        foreach (var (planned, read) in plan.Activities.Zip(written.Activities))
        {
            var dates = plan.Dated is null ? AsATableShows(written.Dated!, read) : read.Dates;
            Assert.Equal((what, planned.Activity.Id, planned.Dates), (what, planned.Activity.Id, dates));
            Assert.Equal((what, planned.Activity.Id, Spelt(planned)), (what, planned.Activity.Id, Spelt(read)));
        }

        Assert.Equal((what, plan.FinishDate), (what, written.FinishDate));
        Assert.Equal(plan.Activities.Length, written.Activities.Length);
        Assert.Equal(plan.Cost.Total, written.Cost.Total, 0.1 + (0.005 * plan.Activities.Length));
        Assert.All(written.Loads, load => Assert.False(load.IsOverLimit, $"{what}: {load.Resource.Name}"));
    }

    /// <summary>
    /// A table has every finish on the evening of the work before it, and Project may have the next morning.
    /// </summary>
    private static (DateOnly Start, DateOnly Finish)? AsATableShows(DatedSchedule written, ScheduledActivity item)
    {
        var task = written.TaskOf(item.Activity.Index);
        var (start, finish) = written.Placed[task];
        var isAtTheOutset = task.Calendar.Between(written.Early.Graph.Start!.Value, finish) == 0;
        var evening = isAtTheOutset ? finish : task.Calendar.PreviousFinish(finish);
        return new Interval(Math.Min(start, evening), evening).Dates;
    }

    private static string Spelt(ScheduledActivity item) =>
        string.Join(
            ' ',
            item.Needs.Select(need => FormattableString.Invariant($"{need.Resource.Name}={need.Units + 1e-5:0.##}"))
                .Order()
        );

    private static HeldTimes Unheld(ProjectFile file) =>
        new(new int[file.Project.Activities.Length], 0)
        {
            Instants = file.Project.Clock is null ? null : new long[file.Project.Activities.Length],
        };
}
