using System.Text.RegularExpressions;
using CrashCurve.Reports.PlainText;

namespace CrashCurve.Cli.Tests;

public class NoScheduleTests : YardTests
{
    [Fact]
    public void A_suggested_milestone_can_be_copied_into_a_shell() =>
        Outcome
            .For("plan", Folder.Write("odd.csv", "id,duration\nLot $1,4\n"), "--milestone", "Lot $1=2")
            .Fails(3, "use --milestone 'Lot $1=4'.");

    [Fact]
    public void An_impossible_deadline_gets_the_shortest_possible() =>
        Solve("--deadline 6 --format json")
            .Fails(
                3,
                "No schedule meets the deadline of 6 periods.",
                "The shortest possible schedule takes 7 periods and costs 15,300.",
                "--deadline 7."
            );

    [Fact]
    public void An_impossible_budget_gets_the_cheapest_possible() =>
        Plan("--budget 11000")
            .Fails(
                3,
                "No schedule meets the budget of 11,000.",
                "The cheapest possible schedule takes 11 periods and costs 11,500.",
                "--budget 11500."
            );

    [Fact]
    public void Limits_that_clash_get_a_way_out_on_each_side() =>
        Solve("--deadline 8 --budget 12000")
            .Fails(
                3,
                "cheapest possible schedule within the deadline takes 8 periods",
                "shortest possible schedule within the budget takes 10 periods"
            );

    [Fact]
    public void A_date_before_the_start_gets_the_earliest_date() =>
        Plan("--start 2027-03-01 --deadline 2026-12-24").Fails(3, "deadline of 2026-12-24", "--deadline 2027-03-09.");

    [Theory]
    [InlineData("", "--deadline 2 --budget 5")]
    [InlineData("--interest 0.00123 --curve exponential", "--deadline 8 --budget 12000")]
    [InlineData("--cost-model shahriari --indirect-cost 33.333", "--deadline 8 --budget 400")]
    public void Each_remedy_works(string costs, string limits)
    {
        var remedies = Regex.Matches(Solve($"{costs} {limits}").Error, @"For that, use (.*)\.\n");

        Assert.NotEmpty(remedies);
        foreach (Match remedy in remedies)
        {
            var changed = remedy.Groups[1].Value;
            var kept = limits
                .Split(' ')
                .Chunk(2)
                .Where(pair => !changed.Contains(pair[0], StringComparison.Ordinal))
                .SelectMany(pair => pair);
            Solve($"{costs} {changed}", [.. kept]).Done();
        }
    }

    [Fact]
    public void A_large_total_a_cent_over_the_budget_is_not_said_to_be_within_it()
    {
        var error = Solve("--direct-cost 95000000000 --budget 94999999999.99").Error;

        Assert.Contains("The cheapest possible schedule takes 11 periods", error, StringComparison.Ordinal);
        Assert.Contains("use --budget 95000000000.", error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_search_that_merely_found_nothing_claims_no_impossibility()
    {
        var message = ExplainNotFound(new SolveOptions { Deadline = 0 });

        Assert.Matches(
            @"found no schedule.*may still exist\.\s+"
                + @"The shortest schedule found takes 1 period.*\s+A longer --time-limit",
            message
        );
        Assert.DoesNotContain("possible", message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_schedule_that_nsga2_missed_is_said_to_exist() =>
        Assert.Matches(
            @"one exists: it takes 1 period and costs 1,100\.\s+Use --method auto",
            ExplainNotFound(new SolveOptions { Deadline = 1, Method = SolveMethod.Nsga2 })
        );

    /// <summary>No small search fails, so this makes the result of one that did.</summary>
    private static string ExplainNotFound(SolveOptions options)
    {
        var file = Samples.OneActivity();
        var whole = Solver.Solve(file.Project);
        var empty = new Front(FrontStatus.NotFound, [], whole.Statistics) { Nearest = [whole.Points[0]] };
        using var error = new StringWriter();
        error.Write(string.Join('\n', NoSchedule.Explain(file, options, empty)));
        return error.ToString();
    }
}
