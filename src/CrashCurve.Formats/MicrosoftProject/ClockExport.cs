using CrashCurve.Calendars;
using CrashCurve.Formats.Input;
using CrashCurve.Formats.Schedules;
using CrashCurve.Model;
using CrashCurve.Scheduling;

namespace CrashCurve.Formats.MicrosoftProject;

/// <summary>
/// Puts a plan that was scheduled by another program's rules into Project's, with the same dates. Each task keeps its
/// calendar. Where Project's links alone would start or finish it sooner, it gets a date of its own.
/// </summary>
internal static class ClockExport
{
    public static SourceSchedule Of(ProjectFile file, Schedule plan)
    {
        var clock = file.Project.Clock!;
        var planned = plan.Dated!.Placed;
        var source = new SourceSchedule
        {
            Path = file.Path,
            Format = file.Format,
            Rules = ProjectXmlReader.Rules,
            Calendar = clock.Days.Calendar,
            Start = Math.Min(
                clock.Days.StartOf(0),
                clock.Tasks.Min(task => task.IsComplete ? Clock.End : planned[task].Start)
            ),
        };
        var copies = plan.Activities.ToDictionary(
            item => clock.Tasks[item.Activity.Index],
            item => source.Add(TaskOf(item, clock.Tasks[item.Activity.Index], planned, source.Start.Value))
        );
        foreach (var item in plan.Activities)
        {
            source.Tasks[item.Activity.Index].IsAssumed = file.IsAssumed(item);
        }

        foreach (var (task, copy) in copies.Where(pair => !pair.Key.IsComplete))
        {
            var dates = planned[task];
            var reached = source.Rules.ByStart(copy, copy.Work, copy.NotBefore);
            var links = clock.Network.Into(task).Where(link => IsOpen(link) && copies.ContainsKey(link.Predecessor));
            foreach (var original in links)
            {
                var from = original.EndOf(planned[original.Predecessor]);
                var link = LinkOf(original, copies[original.Predecessor], copy, from, dates);
                reached = DatesBy(link, from) is var by && by.Start > reached.Start ? by : reached;
                source.Links.Add(link);
            }

            var earliest = planned.Early.WithoutWait(task).Start;
            var waitsForResources = plan.IsLevelled && earliest < planned.Early[task].Start;
            var unlevelled = waitsForResources ? earliest : dates.Start;
            if (reached.Start < unlevelled)
            {
                copy.NotBefore = unlevelled;
            }

            if (waitsForResources)
            {
                copy.HoldUnstated(dates.Start);
            }

            // Primavera lets a finish wait for the next morning, and Project does so only for a constraint.
            if (copy.Calendar.Add(dates.Start, copy.Work) < dates.Finish)
            {
                copy.FinishNotBefore = dates.Finish;
            }
        }

        return source;
    }

    /// <summary>Project would count the lag of an end that is past from its actual date.</summary>
    private static bool IsOpen(ClockLink link) =>
        link.LeavesFinish ? !link.Predecessor.IsComplete : link.Predecessor.ActualStart is null;

    private static SourceTask TaskOf(ScheduledActivity item, ClockTask task, ClockSchedule planned, long start)
    {
        var work = planned.Early.Work[task.Index];
        var resume = task.ActualFinish ?? planned[task].Start;
        var actualStart = task.ActualStart is { } actual ? Math.Min(actual, resume) : (long?)null;
        return new SourceTask
        {
            Id = item.Activity.Id,
            Name = item.Activity.Name,
            Place = "",
            Calendar = task.Calendar,
            Kind = work > 0 ? TaskKind.Work : TaskKind.Moment,
            Work = work,
            Done = actualStart is { } begun ? task.Calendar.Between(begun, resume) : 0,
            Cost = item.Activity.Normal.Cost + item.Premium,
            ActualStart = actualStart,
            ActualFinish = task.ActualFinish,
            NotBefore = start,
            FinishBy = task.FinishBy,
        };
    }

    /// <summary>
    /// Project runs a lag on its successor's calendar, so one on another is measured at the plan's dates. Where that
    /// would hold the successor past its own dates, the lag is the elapsed time to them.
    /// </summary>
    private static SourceLink LinkOf(
        ClockLink link,
        SourceTask predecessor,
        SourceTask successor,
        long from,
        Interval dates
    )
    {
        var bound = link.BoundFrom(from, predecessor.Work);
        var working = successor.Calendar.Between(from, bound);
        var usual = new SourceLink(predecessor, successor, link.Type, working, successor.Calendar, "");
        var (start, finish) = DatesBy(usual, from);
        if (start <= dates.Start && finish <= dates.Finish)
        {
            return usual;
        }

        var elapsed = Math.Min(bound, link.EntersFinish ? dates.Finish : dates.Start) - from;
        return new SourceLink(predecessor, successor, link.Type, elapsed, WorkCalendar.RoundTheClock, "");
    }

    /// <summary>Where Project would put a link's successor, given the predecessor's linked end.</summary>
    private static Interval DatesBy(ClockLink link, long from)
    {
        var bound = link.BoundFrom(from, link.Predecessor.Work);
        return link.EntersFinish
            ? ProjectXmlReader.Rules.ByFinish(link.Successor, link.Successor.Work, bound)
            : ProjectXmlReader.Rules.ByStart(link.Successor, link.Successor.Work, bound);
    }
}
