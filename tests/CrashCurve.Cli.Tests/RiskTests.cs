using System.Text.Json;

namespace CrashCurve.Cli.Tests;

/// <summary>What <c>risk</c> simulates, and what <c>solve</c> and <c>plan</c> say of risk.</summary>
public class RiskTests : YardTests
{
    private const string Uncertain = "--uncertainty 100%,150% --distribution uniform ";

    internal static Outcome OfClinic(string options) =>
        Outcome.For(
            "risk",
            Samples.Clinic,
            options,
            "--options",
            Repository.PathOf("examples/clinic-estimates.csv"),
            "--risks",
            Repository.PathOf("examples/clinic-risks.csv")
        );

    [Fact]
    public void Limits_are_only_measured_unless_a_plan_is_picked()
    {
        var standing = Outcome.For("risk", Yard, Uncertain + "--deadline 9 --format json").Json;
        var picked = Outcome.For("risk", Yard, Uncertain + "--deadline 9 --pick cheapest --format json").Json;

        Assert.Equal(("asItStands", 11), (standing.GetProperty("subject").GetString(), Planned(standing)));
        Assert.Equal(0, standing.GetProperty("chances").GetProperty("deadline").GetProperty("chance").GetDouble());
        Assert.Equal(("plan", 9), (picked.GetProperty("subject").GetString(), Planned(picked)));
    }

    [Fact]
    public void A_plan_says_how_likely_its_date_is_only_where_something_is_uncertain()
    {
        // Two uniforms of widths 3 and 2.5 stay within 3.77 in 80% of runs.
        Assert.Contains("Its risk:     0.0% of runs finish by then, and 80% within 15 periods", Plan(Uncertain).Lines);
        Assert.DoesNotContain("risk", Plan().Done().Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_plan_at_a_confidence_meets_its_deadline_that_often_and_is_compared_at_that_confidence()
    {
        var plan = Plan(Uncertain + "--confidence 80% --deadline 13 --format json").Json;

        Assert.Equal((13, 9), (plan.GetProperty("duration").GetInt32(), Planned(plan)));
        Assert.Equal(15, plan.GetProperty("asItStands").GetProperty("duration").GetInt32());
        Assert.Equal(
            plan.GetProperty("chance").GetDouble(),
            plan.GetProperty("chances").GetProperty("deadline").GetProperty("chance").GetDouble()
        );
        Plan(Uncertain + "--confidence 80% --deadline 8").Fails(3, "at 80% confidence", "--deadline 10");
    }

    [Theory]
    [InlineData("solve", "table")]
    [InlineData("solve", "csv")]
    [InlineData("solve", "json")]
    [InlineData("plan", "table")]
    [InlineData("plan", "json")]
    public void A_result_at_a_confidence_is_never_called_proven_even_without_uncertainty(string command, string format)
    {
        var outcome = Outcome.For(command, Yard, $"--confidence 80% --format {format}").Done();

        Assert.Matches("[Nn]ot proven", outcome.Output);
        Assert.DoesNotMatch("optimal|Proven|\"proven\": true", outcome.Output);
        Assert.Contains("Nothing is uncertain", outcome.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("risk", "", "Nothing is uncertain")]
    [InlineData("risk", "--uncertainty 130%,90%", "--uncertainty must be")]
    [InlineData("risk", "--uncertainty 90%", "two shares")]
    [InlineData("risk", Uncertain + "--correlation 1.5", "--correlation must be from 0 to 1")]
    [InlineData("risk", Uncertain + "--simulations 5", "--simulations must be from 100")]
    [InlineData("risk", Uncertain + "--output plan.xlsx", ".csv or .json")]
    [InlineData("solve", Uncertain + "--confidence 80", "such as 80%")]
    [InlineData("solve", Uncertain + "--confidence 80% --timing free --interest 0.1", "--timing must be early")]
    [InlineData("solve", Uncertain + "--confidence 80% --milestone A=5", "where milestones bind")]
    public void Bad_options_are_refused_with_a_reason(string command, string options, string reason) =>
        Outcome.For(command, Yard, options).Fails(2, reason);

    [Theory]
    [InlineData("early")]
    [InlineData("free")]
    public void Shares_that_add_up_to_a_whole_period_do_not_tip_into_the_next(string timing)
    {
        var table = Folder.Write("t.csv", "id,predecessors,duration\nA,,2\nB,A,2\nC,B,2\nD,C,2\nE,D,2\n");
        var register = Folder.Write("r.csv", "id,probability,effect,activities\nR,100%,10%,*\n");

        var json = Outcome.For("risk", table, $"--timing {timing} --interest 0.1 --format json --risks", register).Json;

        Assert.Equal(11, json.GetProperty("percentiles")[0].GetProperty("duration").GetInt32());
    }

    [Theory]
    [InlineData("risk")]
    [InlineData("plan")]
    public void A_simulation_that_is_cut_short_says_how_many_runs_it_made(string command)
    {
        var table = Folder.Write("chain.csv", Samples.Chain(2000));

        var outcome = Outcome.For(command, table, Uncertain + "--simulations 1000000 --time-limit 0.01 --format json");

        var runs = outcome.Json.GetProperty("runs").GetInt32();
        var sentence = FormattableString.Invariant($"cut short after {runs:N0} of 1,000,000 runs");
        Assert.Contains(sentence, outcome.Error, StringComparison.Ordinal);
        Assert.Contains(sentence, outcome.Json.GetProperty("warnings").ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--simulations 4000 --time-limit 0.000001", "Some were cut short, and are from as few as 1,000 runs.")]
    [InlineData("--simulations 200", "are not proven.</figcaption>")]
    public void The_report_says_when_its_curves_were_cut_short(string options, string ending)
    {
        var report = Folder.Write("risk.html", "");

        Outcome.For("risk", Yard, Uncertain + options, "--report", report).Done();

        Assert.Contains(ending, File.ReadAllText(report), StringComparison.Ordinal);
    }

    [Fact]
    public void Solve_says_when_it_leaves_risk_out() =>
        Assert.Contains("curve without risk", Solve(Uncertain).Done().Error, StringComparison.Ordinal);

    [Fact]
    public void The_csv_has_every_percentile()
    {
        var lines = Outcome.For("risk", Yard, Uncertain + "--indirect-cost 100 --format csv").Lines;

        Assert.Equal(100, lines.Length);
        Assert.Matches(@"^80,15,0\.\d+,13000\.00,0\.00,period,$", lines[80]);
    }

    private static int Planned(JsonElement json) => json.GetProperty("plannedDuration").GetInt32();
}
