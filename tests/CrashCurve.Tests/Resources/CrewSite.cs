namespace CrashCurve.Tests.Resources;

/// <summary>
/// A seeded project in whole periods, kept as plain numbers so that it can be checked without the library.
/// </summary>
internal sealed class CrewSite
{
    private static readonly string[] Names = ["Crane", "Crew"];

    /// <param name="random">The draws.</param>
    /// <param name="count">Of activities.</param>
    /// <param name="longest">Of their durations.</param>
    /// <param name="isPlain">Whether to keep to finish-to-start links without leads.</param>
    public CrewSite(Random random, int count, int longest, bool isPlain = false)
    {
        CrashWith = random.Next(3) == 0 ? CrashWith.Crew : CrashWith.Hours;
        Limits = [random.Next(1, 3), random.Next(6, 12) / 2.0];
        var builder = new ProjectBuilder().AddResource(Names[0], Limits[0]).AddResource(Names[1]);
        for (var index = 0; index < count; index++)
        {
            NotBefore.Add(random.Next(6) == 0 ? random.Next(4) : 0);
            Offers.Add(random.Next(2) == 0 ? AddRange(builder, random, longest) : AddModes(builder, random, longest));
            foreach (var before in Enumerable.Range(0, index).Where(_ => random.Next(count) < 2))
            {
                var type = isPlain || random.Next(2) == 0 ? LinkType.FinishToStart : (LinkType)random.Next(4);
                var lag = random.Next(2) * random.Next(isPlain ? 0 : -4, 3);
                Links.Add((before, index, type, lag));
                builder.AddLink($"A{before}", $"A{index}", type, lag);
            }
        }

        Project = builder.Build();
    }

    public Project Project { get; }

    public CrashWith CrashWith { get; }

    public double[] Limits { get; }

    /// <summary>By activity, in the order of their mode numbers.</summary>
    public List<Offer[]> Offers { get; } = [];

    public List<int> NotBefore { get; } = [];

    public List<(int From, int To, LinkType Type, int Lag)> Links { get; } = [];

    /// <summary>One limit comes from the project, and one by name.</summary>
    public ResourceOptions Resources =>
        new()
        {
            Level = true,
            Limits = new Dictionary<string, double> { ["crew"] = Limits[1] },
            CrashWith = CrashWith,
        };

    /// <summary>The earliest start that an activity's links allow, given those before it.</summary>
    public int Earliest(int activity, Offer[] chosen, int[] starts) =>
        Links
            .Where(link => link.To == activity)
            .Select(link =>
                starts[link.From]
                + link.Lag
                + (link.Type is LinkType.FinishToStart or LinkType.FinishToFinish ? chosen[link.From].Duration : 0)
                - (link.Type is LinkType.FinishToFinish or LinkType.StartToFinish ? chosen[activity].Duration : 0)
            )
            .Append(NotBefore[activity])
            .Max();

    /// <summary>Whether an activity finds room beside those before it, in each of its periods.</summary>
    public bool HasRoom(int activity, Offer[] chosen, int[] starts)
    {
        for (var period = starts[activity]; period < starts[activity] + chosen[activity].Duration; period++)
        {
            for (var resource = 0; resource < Limits.Length; resource++)
            {
                double units = 0;
                for (var other = 0; other <= activity; other++)
                {
                    var isRunning = starts[other] <= period && period < starts[other] + chosen[other].Duration;
                    units += isRunning ? chosen[other].Needs[resource] : 0;
                }

                if (units > Limits[resource] + 1e-9)
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>The plain check of links and limits. It returns the schedule's direct cost.</summary>
    public double AssertKeeps(Schedule schedule)
    {
        Offer[] chosen = [.. schedule.Activities.Select((item, index) => Offers[index][item.ModeNumber - 1])];
        int[] starts = [.. schedule.Activities.Select(item => item.EarlyStart)];
        foreach (var (index, item) in schedule.Activities.Index())
        {
            Assert.Equal(chosen[index].Duration, item.Duration);
            Assert.Equal(starts[index] - Earliest(index, chosen, starts), item.Wait);
            Assert.True(item.Wait >= 0, "A link is broken.");
            Assert.True(HasRoom(index, chosen, starts), "A limit is passed.");
        }

        // Its float is real: the late starts keep the links and the limits too.
        int[] late = [.. schedule.Activities.Select(item => item.LateStart)];
        Assert.All(Enumerable.Range(0, late.Length), index =>
            Assert.True(
                late[index] >= Math.Max(starts[index], Earliest(index, chosen, late)) && HasRoom(index, chosen, late),
                "Float passes a limit."
            )
        );
        return chosen.Sum(offer => offer.Cost);
    }

    private static double[] Needs(Random random) => [random.Next(2), random.Next(0, 7) / 2.0];

    private Offer[] AddRange(ProjectBuilder builder, Random random, int longest)
    {
        var id = $"A{Offers.Count}";
        var normal = random.Next(1, longest + 1);
        var saved = random.Next(Math.Min(normal + 1, 3));
        var rate = random.Next(0, 40);
        var delay = random.Next(4) == 0 ? 1 : 0;
        var needs = Needs(random);
        builder.AddActivity(
            id,
            new Mode(normal, 100),
            new Mode(normal - saved, 100 + (saved * rate)),
            new Mode(normal + delay, 100 - (delay * rate)),
            notBefore: NotBefore[^1]
        );
        builder.AddNeed(id, Names[0], needs[0]).AddNeed(id, Names[1], needs[1]);
        double Crews(int duration) => CrashWith == CrashWith.Crew && duration > 0 ? normal / (double)duration : 1;
        return
        [
            .. Enumerable
                .Range(normal - saved, saved + 1 + delay)
                .Select(duration => new Offer(
                    duration,
                    100 + ((normal - duration) * rate),
                    [.. needs.Select(units => units * Crews(duration))]
                )),
        ];
    }

    private Offer[] AddModes(ProjectBuilder builder, Random random, int longest)
    {
        var id = $"A{Offers.Count}";
        Offer[] offers =
        [
            .. Enumerable
                .Range(0, random.Next(1, 4))
                .Select(_ => new Offer(random.Next(longest + 1), random.Next(60, 140), Needs(random))),
        ];
        builder.AddActivityWithModes(
            id,
            offers.Select(offer => new Mode(offer.Duration, offer.Cost)),
            notBefore: NotBefore[^1]
        );
        foreach (var (index, offer) in offers.Index())
        {
            builder.AddNeed(id, Names[0], offer.Needs[0], index + 1).AddNeed(id, Names[1], offer.Needs[1], index + 1);
        }

        return offers;
    }

    internal sealed record Offer(int Duration, double Cost, double[] Needs);
}
