using ClosedXML.Excel;

namespace CrashCurve.Cli.Tests;

/// <summary>Where estimates and risks come from, and how bad ones are refused.</summary>
public class RiskInputTests : YardTests
{
    private const string Register = "id,probability,optimistic,most_likely,pessimistic,cost,activities\n";

    [Fact]
    public void A_row_for_one_activity_beats_a_rule_and_a_later_rule_an_earlier()
    {
        var options = Folder.Write(
            "o.csv",
            "id,optimistic,pessimistic,crash_duration,extra_cost\nA,5,9,3,900\n*,50%,200%,,\nP*,80%,120%,,\n"
        );

        var project = Read(Yard, new ReadOptions { Options = Inputs.Open(options) });

        Assert.Equal(
            [new(5, 6, 9), new(4, 5, 6), new Estimate(1, 2, 4)],
            project.Activities.Select(activity => project.Risks.Estimates[activity.Id])
        );
        Assert.Equal(3, project.Activities[0].Modes[0].Duration);
    }

    [Fact]
    public void A_most_likely_duration_that_repeats_the_normal_one_leaves_the_rule_in_force()
    {
        var options = Folder.Write("o.csv", "id,optimistic,most_likely,pessimistic\nA,,6,\n*,50%,,200%\n");

        var project = Read(Yard, new ReadOptions { Options = Inputs.Open(options) });

        Assert.Equal(new Estimate(3, 6, 12), project.Risks.Estimates["A"]);
    }

    [Fact]
    public void Estimates_can_be_typed_into_the_template()
    {
        var path = Folder.PathOf("options.xlsx");
        Outcome.Of("template", Yard, "--output", path).Done();
        using (var workbook = new XLWorkbook(path))
        {
            var sheet = workbook.Worksheet(1);
            IXLCell CellOf(string start) =>
                sheet.CellsUsed(cell => cell.GetString().StartsWith(start, StringComparison.Ordinal)).Last();
            sheet.Cell(CellOf("Pour").Address.RowNumber, CellOf("Optimistic").Address.ColumnNumber).Value = 4.5;
            sheet.Cell(CellOf("Pour").Address.RowNumber, CellOf("Pessimistic").Address.ColumnNumber).Value = 8;
            workbook.Save();
        }

        var study = Study.Read(Inputs.Open(Yard), new ReadOptions { Options = Inputs.Open(path) });

        Assert.Equal(KeyValuePair.Create("B", new Estimate(4.5, 5, 8)), study.Project.Risks.Estimates.Single());
        Assert.Empty(study.Check().Warnings);
    }

    [Fact]
    public void A_most_likely_duration_counts_without_a_range()
    {
        var table = Folder.Write(
            "t.csv",
            "id,predecessors,duration,optimistic,most_likely,pessimistic\nA,,10,,15,\nB,A,4,,4,\n"
        );
        var options = Inputs.Open(Folder.Write("o.csv", "id,optimistic,most_likely,pessimistic\nB,,7,\n"));

        var estimates = Read(table, new ReadOptions { Options = options }).Risks.Estimates;

        Assert.Equal((new Estimate(15, 15, 15), new Estimate(7, 7, 7)), (estimates["A"], estimates["B"]));
    }

    [Fact]
    public void User_fields_give_estimates()
    {
        var xer = new XerBuilder()
            .Task("A", 10)
            .Task("B", 4)
            .Row("UDFTYPE", "udf_type_id=1", "table_name=TASK", "udf_type_label=Optimistic duration")
            .Row("UDFTYPE", "udf_type_id=2", "table_name=TASK", "udf_type_label=Pessimistic duration")
            .Row("UDFVALUE", "udf_type_id=1", "fk_id=A", "udf_number=8")
            .Row("UDFVALUE", "udf_type_id=2", "fk_id=A", "udf_number=15");

        var project = Read(Folder.Write("p.xer", xer.Bytes()), new ReadOptions());

        Assert.Equal(KeyValuePair.Create("A", new Estimate(8, 10, 15)), project.Risks.Estimates.Single());
    }

    [Theory]
    [InlineData("A,,5,7,6", "do not rise")]
    [InlineData("A,,5,-1,6", "below zero")]
    [InlineData("A,,5,4,long", "no number")]
    public void A_bad_estimate_refuses_a_simulation_but_not_a_curve(string row, string cause)
    {
        var table = Folder.Write("t.csv", $"id,predecessors,duration,optimistic,pessimistic\nB,,3,2,4\n{row}\n");

        Outcome.For("risk", table).Fails(2, "row 3", cause);
        Outcome.For("solve", table, "--confidence 80%").Fails(2, "row 3", cause);
        Assert.Contains(cause, Outcome.For("solve", table).Done().Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Z,4,9", "no such activity")]
    [InlineData("A,7,9", "do not rise")]
    [InlineData("A,5,9999999", "no duration")]
    [InlineData("*,110%,soon", "no duration or percentage")]
    public void A_bad_estimate_in_an_options_table_is_refused_with_its_row(string row, string cause) =>
        Outcome
            .For("risk", Yard, "--options", Folder.Write("o.csv", $"id,optimistic,pessimistic\nB,4,9\n{row}\n"))
            .Fails(2, "o.csv, row 3", cause);

    [Theory]
    [InlineData(Register + "R1,25%,1,2.5,4,1500,A B\n")]
    [InlineData(Register + "R1,0.25,1 day,2.5 days,4 days,\"$1,500\",\"Dig, P*\"\n")]
    [InlineData(
        "Site risks\n\nRisk ID;Owner;Likelihood (%);Min;Most likely;Max;Cost impact;Affected "
            + "tasks\nR1;PM;25;1;2,5;4;1500;a,b\n"
    )]
    [InlineData("id;probability;min;max;cost;activities\nR1;25%;1;4;1.500;A B\n")]
    [InlineData("Risk\tChance\tBest case\tWorst case\tCost\tActivity\nR1\t25 %\t1\t4\t1500\tA; B\n")]
    public void A_register_is_read_as_people_write_it(string register)
    {
        var risk = Read(Yard, new ReadOptions { Risks = Inputs.Open(Folder.Write("r.csv", register)) })
            .Risks.Register.Single();

        Assert.Equal(
            ("R1", 0.25, new Estimate(1, 2.5, 4), 1500, false),
            (risk.Id, risk.Probability, risk.Effect, risk.Cost, risk.IsShare)
        );
        Assert.Equal(["A", "B"], risk.Activities);
    }

    [Theory]
    [InlineData("min,impact,max", "1,2,9", 1, 2, 9)]
    [InlineData("Delay (days),Worst case", "2,9", 2, 2, 9)]
    [InlineData("best,effect", "1,2", 1, 2, 2)]
    [InlineData("low,medium,high", "1,2,9", 1, 2, 9)]
    [InlineData("min,best guess,max", "1,2,9", 1, 2, 9)]
    [InlineData("low guess,best guess,high guess", "1,2,9", 1, 2, 9)]
    [InlineData("delay,worst guess", "2,9", 2, 2, 9)]
    [InlineData("impact,min,delay,max", "High,1,2,9", 1, 2, 9)]
    [InlineData("impact,delay", "High,2", 2, 2, 2)]
    [InlineData("impact,min,max", "High,1,9", 1, 5, 9)]
    public void The_effect_beside_a_range_is_its_most_likely_value(
        string header,
        string cells,
        int low,
        int likely,
        int high
    )
    {
        var register = Folder.Write("r.csv", $"id,probability,{header},activities\nR1,25%,{cells},A\n");

        var study = Study.Read(Inputs.Open(Yard), new ReadOptions { Risks = Inputs.Open(register) });

        Assert.Equal(new Estimate(low, likely, high), study.Project.Risks.Register.Single().Effect);
        Assert.Empty(study.Check().Warnings);
    }

    [Theory]
    [InlineData("min,impact,delay,max", "1,3,2,9", "\"delay\"")]
    [InlineData("impact,delay", "3,20", "\"impact\"")]
    [InlineData("min,usual,max", "1,2,9", "\"usual\"")]
    public void A_most_likely_effect_that_is_in_doubt_is_refused(string header, string cells, string named) =>
        Outcome
            .For(
                "risk",
                Yard,
                "--risks",
                Folder.Write("r.csv", $"id,probability,{header},activities\nR1,25%,{cells},A\n")
            )
            .Fails(2, "r.csv, row 1", named, "most_likely");

    [Theory]
    [InlineData("R1,130%,1,2,4,,A", "no probability")]
    [InlineData("R1,30,1,2,4,,A", "with its sign")]
    [InlineData("R1,,1,2,4,,A", "has no probability")]
    [InlineData("R1,30%,3,2,4,,A", "do not rise")]
    [InlineData("R1,30%,,,4,,A", "only one end")]
    [InlineData("R1,30%,-1,2,4,,A", "no effect")]
    [InlineData("R1,30%,1,20%,4,,A", "mixes")]
    [InlineData("R1,30%,1,2,4,-5,A", "no cost")]
    [InlineData("R1,30%,1,2,4,,A Z", "\"Z\"")]
    [InlineData("R1,30%,1,2,4,,", "strikes no activity")]
    [InlineData("R1,30%,1,2,4,,A,B", "more cells")]
    [InlineData("R0,30%,1,2,4,,B", "has a row already")]
    public void A_bad_risk_is_refused_with_its_row(string row, string cause) =>
        Outcome
            .For("risk", Yard, "--risks", Folder.Write("r.csv", $"{Register}R0,10%,1,2,3,,A\n{row}\n"))
            .Fails(2, "r.csv, row 3", cause);

    [Fact]
    public void The_register_is_never_written_over()
    {
        var register = Folder.Write("r.csv", Register + "R0,10%,1,2,3,,A\n");

        Outcome.Of("risk", Yard, "--risks", register, "--output", register).Fails(2);

        Assert.StartsWith(Register, File.ReadAllText(register), StringComparison.Ordinal);
    }

    private static Project Read(string path, ReadOptions options) => Study.Read(Inputs.Open(path), options).Project;
}
