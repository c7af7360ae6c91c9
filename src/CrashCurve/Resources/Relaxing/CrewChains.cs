using CrashCurve.Model;
using CrashCurve.Resources.Passes;
using CrashCurve.Resources.Plans;
using CrashCurve.Resources.Work;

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
        var activityOf = work.Graph.ActivityOf;
        var list = new ListSorter(work).ByTime(plan.Starts);
        var handovers = Handovers(work, plan.Choice, list)
            .Select(pair => (From: activityOf[pair.From], To: activityOf[pair.To]))
            .ToList();
        var links = project.Links.AddRange(
            handovers.Select(pair => new Link(
                project.Activities[pair.From],
                project.Activities[pair.To],
                LinkType.FinishToStart,
                0
            ))
        );
        int[] order = [.. list.Select(node => activityOf[node]).Where(activity => activity >= 0)];
        var chained = new Project(project.Activities, links, new Network(project.Activities, links, order));
        return chained.WithDates(project.Timeline, project.Clock is { } clock ? Chained(clock, handovers) : null);
    }

    /// <summary>Who passes units on to whom. Each pair is in the order of the list, so they form no loop.</summary>
    private static HashSet<(int From, int To)> Handovers(Workload work, int[] choice, int[] list)
    {
        var pass = SerialPass.For(work);
        pass.Forward(list, choice);
        HashSet<(int From, int To)> handovers = [];
        var unused = (long[])work.Capacities.Clone();
        var holders = work.Rows.Select(_ => new Dictionary<int, long>()).ToArray();
        foreach (var node in list)
        {
            foreach (var (row, units) in work.Options[choice[node]].Uses)
            {
                // A giver that it follows anyway costs no freedom; of the others, the first to finish costs least.
                bool IsFollowed(int giver) =>
                    handovers.Contains((giver, node)) || work.Graph.Before[node].Contains(giver);
                var done = holders[row].Keys.Where(giver => pass.Finishes[giver] <= pass.Starts[node]).ToList();
                var missing = units;
                void TakeFrom(IEnumerable<int> givers)
                {
                    foreach (var giver in givers.TakeWhile(_ => missing > 0))
                    {
                        var taken = Math.Min(missing, holders[row][giver]);
                        missing -= taken;
                        handovers.Add((giver, node));
                        if ((holders[row][giver] -= taken) == 0)
                        {
                            holders[row].Remove(giver);
                        }
                    }
                }

                var followed = done.FindAll(IsFollowed);
                TakeFrom(followed);
                var fresh = Math.Min(missing, unused[row]);
                unused[row] -= fresh;
                missing -= fresh;
                TakeFrom(done.Except(followed).OrderBy(giver => pass.Finishes[giver]));
                holders[row][node] = units - missing;
            }
        }

        return handovers;
    }

    private static ProjectClock Chained(ProjectClock clock, List<(int From, int To)> handovers)
    {
        var graph = clock.Network;
        var added = handovers.Select(pair => new ClockLink(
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
