using CrashCurve.Model;
using CrashCurve.Resources.Passes;
using CrashCurve.Resources.Plans;
using CrashCurve.Resources.Work;
using CrashCurve.Scheduling;

namespace CrashCurve.Resources.Relaxing;

/// <summary>
/// Turns the order in which a plan's crews take their work into links. Those keep the limits at any durations, as long
/// as no activity needs more, so the exact engines can crash the chains of crews as they do the critical path.
/// </summary>
internal static class CrewChains
{
    public static Project ProjectOf(Workload work, LevelledPlan plan)
    {
        var project = work.Pricing.Project;
        var schedule = CriticalPath.ScheduleOf(work.Pricing, work.ModesOf(plan.Choice), plan.HeldIn(work));

        // Work can start before its predecessor, so a move may go against the links. Those are left out.
        var list = new ListSorter(work).ByTime(plan.Starts);
        int[] order = [.. list.Select(node => work.Graph.ActivityOf[node]).Where(activity => activity >= 0)];
        var places = order.Index().ToDictionary(place => place.Item, place => place.Index);
        var moves = Array.FindAll(schedule.CrewMoves, move => places[move.From] < places[move.To]);
        var links = project.Links.AddRange(
            moves.Select(pair => new Link(
                project.Activities[pair.From],
                project.Activities[pair.To],
                LinkType.FinishToStart,
                0
            ))
        );
        var chained = new Project(project.Activities, links, new Network(project.Activities, links, order));
        return chained.WithDates(project.Timeline, project.Clock is { } clock ? Chained(clock, moves) : null);
    }

    private static ProjectClock Chained(ProjectClock clock, (int From, int To)[] moves)
    {
        var graph = clock.Network;
        var added = moves.Select(pair => new ClockLink(
            clock.Tasks[pair.From],
            clock.Tasks[pair.To],
            LinkType.FinishToStart,
            0,
            graph.Calendar
        ));
        var network = new ClockNetwork(graph.Tasks, [.. graph.Tasks.SelectMany(graph.Into), .. added])
        {
            Rules = graph.Rules,
            Calendar = graph.Calendar,
            Start = graph.Start,
            MustFinishBy = graph.MustFinishBy,
            Deadlines = graph.Deadlines,
        };
        return clock with { Network = network };
    }
}
