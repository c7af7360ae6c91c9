using CrashCurve.Formats.Input;
using static System.FormattableString;

namespace CrashCurve.Formats.Tests.Schedules;

/// <summary>Whatever a file holds, scheduling the written one must give the plan again.</summary>
public class RandomRoundTripTests
{
    private const int Projects = 250;

    [Fact]
    public void A_plan_written_back_into_an_XER_file_has_its_dates() =>
        AssertKept(random => RandomXer.Of(random).Bytes(), Reading.WriteBack);

    [Fact]
    public void A_plan_written_back_into_a_Project_file_has_its_dates() =>
        AssertKept(random => RandomXml.Of(random).Bytes(), Reading.WriteBack);

    [Fact]
    public void A_plan_for_an_XER_file_has_its_dates_as_a_new_Project_file() =>
        AssertKept(random => RandomXer.Of(random).Bytes(), Levelling.Export);

    private static void AssertKept(Func<Random, byte[]> fileOf, Func<ProjectFile, Schedule, byte[]> write)
    {
        var compared = 0;
        for (var seed = 0; seed < Projects; seed++)
        {
            var random = new Random(seed);
            var file = Reading.Flexible(fileOf(random));
            var plan = RandomPlan(file, random);

            // No search offers a plan that breaks a mandatory date.
            if (plan.Evaluation.Lateness > 0)
            {
                continue;
            }

            // Half are read as check reads them, and half as solve does.
            var written = Reading.Read(write(file, plan), new ReadOptions { AsLastScheduled = seed % 2 == 0 }).With();

            Assert.True(DatesOf(plan).SequenceEqual(DatesOf(written)), Invariant($"Seed {seed}"));
            Assert.Equal(plan.Cost.Total, written.Cost.Total, 0.1);
            compared++;
        }

        Assert.InRange(compared, 0.9 * Projects, Projects);
    }

    private static IEnumerable<(DateOnly, DateOnly)?> DatesOf(Schedule schedule) =>
        schedule.Activities.Select(item => item.Dates);

    private static Schedule RandomPlan(ProjectFile file, Random random) =>
        Solver.Evaluate(
            file.Project,
            null,
            [
                .. file.Project.Activities.Select(activity =>
                    random.Next(2) == 0
                        ? activity.Normal.Duration
                        : random.Next(activity.ShortestDuration, activity.LongestDuration + 1)
                ),
            ]
        );
}
