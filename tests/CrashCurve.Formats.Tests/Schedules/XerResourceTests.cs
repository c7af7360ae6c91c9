using CrashCurve.Formats.Primavera;
using static System.FormattableString;

namespace CrashCurve.Formats.Tests.Schedules;

public class XerResourceTests
{
    [Fact]
    public void Labour_and_plant_are_read_with_their_remaining_units_and_limits()
    {
        var file = Site()
            .Task("A", 5)
            .Task("B", 5, "status_code=TK_Complete", "act_end_date=2027-02-26 16:00")
            .Task("C", 5)
            .Row("TASKRSRC", Assigned("A", 1, 3, "target_qty_per_hr=9"))
            .Row("TASKRSRC", Assigned("A", 3, 20))
            .Row("TASKRSRC", Assigned("B", 2, 1))
            .Row("TASKRSRC", Assigned("C", 1, 2, "remain_qty=0"))
            .Row("TASKRSRC", "task_id=C", "rsrc_id=2", "remain_qty=20")
            .Read();

        Assert.Equal(("A Fitter=3 | B | C Crane=0.5", "Fitter=4, Crane="), (file.NeedsSpelt(), file.LimitsSpelt()));
        Assert.Equal("Fitter", Assert.Single(file.Project.Needs!.Called("fit")).Name);
    }

    [Theory]
    [InlineData("03-02", "03-03", "A Fitter=3")]
    [InlineData("03-03", "03-03", "A Fitter=5")]
    public void Assignments_of_one_resource_add_up_where_they_overlap(string firstEnd, string secondStart, string needs)
    {
        var file = Site()
            .Task("A", 5)
            .Row("TASKRSRC", Assigned("A", 1, 3, "restart_date=2027-03-01 08:00", $"reend_date=2027-{firstEnd} 16:00"))
            .Row(
                "TASKRSRC",
                Assigned("A", 1, 2, $"restart_date=2027-{secondStart} 08:00", "reend_date=2027-03-05 16:00")
            )
            .Read();

        Assert.Equal((needs, ""), (file.NeedsSpelt(), file.Counts()));
        Assert.Equal("partial assignments 1", file.Under(Needs.Limit("FIT")).Counts());
    }

    [Theory]
    [InlineData("02-01", "Fitter=2", "")]
    [InlineData("03-03", "Fitter=2", "changing limits 1")]
    [InlineData("06-01", "Fitter=4", "changing limits 1")]
    public void The_lowest_limit_in_force_while_work_remains_holds(string from, string limits, string counts)
    {
        var file = Site()
            .Row("RSRCRATE", "rsrc_id=1", "max_qty_per_hr=2", $"start_date=2027-{from} 00:00")
            .Task("A", 5)
            .Row("TASKRSRC", Assigned("A", 1, 1))
            .Read();

        Assert.Equal((limits, counts), (file.LimitsSpelt(), file.Under(new() { Level = true }).Counts()));
    }

    [Theory]
    [InlineData("curv_id=4", "resource curves 1")]
    [InlineData("remain_crv=8:8;72:32", "resource curves 1")]
    [InlineData("curv_id=", "")]
    public void A_curve_is_not_followed_and_that_is_said_under_a_limit(string curve, string counts)
    {
        var file = Site().Task("A", 5).Row("TASKRSRC", Assigned("A", 1, 2, curve)).Read();

        Assert.Equal(("", counts), (file.Counts(), file.Under(Needs.Limit("FIT")).Counts()));
    }

    [Fact]
    public void Namesakes_add_their_codes() =>
        Assert.Equal(
            "A Fitter (FIT)=1 fitter (F2)=2",
            Site()
                .Row("RSRC", "rsrc_id=4", "rsrc_short_name=F2", "rsrc_name=fitter")
                .Task("A", 5)
                .Row("TASKRSRC", Assigned("A", 1, 1))
                .Row("TASKRSRC", Assigned("A", 4, 2))
                .Read()
                .NeedsSpelt()
        );

    [Fact]
    public void A_level_of_effort_is_not_counted_and_that_is_said_under_a_limit()
    {
        var file = Site()
            .Task("A", 5)
            .Task("L", 5, "task_type=TT_LOE")
            .Row("TASKRSRC", Assigned("A", 1, 1))
            .Row("TASKRSRC", Assigned("L", 1, 1))
            .Read();

        Assert.Equal("level of effort 1, spanning assignments 1", file.Under(Needs.Limit("Fitter")).Counts());
    }

    [Theory]
    [InlineData("many")]
    [InlineData("-2")]
    [InlineData("5000000")]
    public void Impossible_units_refuse_the_file_only_under_their_limit(string units)
    {
        var file = Site().Task("A", 5).Row("TASKRSRC", Assigned("A", 1, 1, "remain_qty_per_hr=" + units)).Read();

        Assert.DoesNotContain(file.Warnings, warning => warning.Cause.Contains("units", StringComparison.Ordinal));
        Assert.Contains("The units of Fitter on activity A are no number", file.RefusalUnder("FIT"));
    }

    [Theory]
    [InlineData("", "", "CS_MSOA 03-15 ", "none")]
    [InlineData("CS_MSOA", "", "CS_MSOA 03-15 ", "Start On or After 2027-03-05 16:00")]
    [InlineData("CS_MSO", "", "CS_MSOA 03-15 CS_MSOB 03-05", "Start On 2027-03-05 16:00")]
    [InlineData("CS_MEO", "", "CS_MSOA 03-15 CS_MEOB 03-05", "Finish On 2027-03-05 16:00")]
    [InlineData("CS_MEOB", "CS_MSOA", "CS_MSOA 03-15 CS_MEOB 03-05", "16:00 and Start On or After 2027-03-02 16:00")]
    [InlineData("CS_MEOA", "CS_MSOB", "CS_MSOA 03-15 CS_MSOB 03-02", "16:00 and Start On or Before 2027-03-02 16:00")]
    [InlineData("CS_ALAP", "", "CS_MSOA 03-15 ", "As Late As Possible")]
    public void A_wait_is_a_marked_constraint_that_keeps_any_deadline(
        string first,
        string second,
        string now,
        string was
    )
    {
        string[] constraints =
        [
            "cstr_type=" + first,
            "cstr_date=2027-03-05 16:00",
            "cstr_type2=" + second,
            "cstr_date2=2027-03-02 16:00",
        ];
        var file = Site().Task("A", 5, constraints).Task("B", 30).Row("TASKRSRC", Assigned("A", 1, 3)).Read();
        var plan = file.Levelled(Needs.Limit("Fitter", 4), [("A", "03-15")]);

        var bytes = file.WriteBack(plan);

        Levelling.AssertKept(plan, bytes);
        var row = Rows(bytes, "TASK")[0];
        string Slot(string number) =>
            row.Key("cstr_type" + number) is { } type ? $"{type} {row.Key("cstr_date" + number)![5..10]}" : "";
        Assert.Equal(now, $"{Slot("")} {Slot("2")}");
        Assert.EndsWith(was, Assert.Single(Rows(bytes, "UDFVALUE")).Text("udf_text"));
    }

    [Theory]
    [InlineData(CrashWith.Hours, "2 32 N 32")]
    [InlineData(CrashWith.Crew, "5 80 Y 80")]
    public void A_shortened_activity_keeps_its_crew_or_its_work_and_the_limit_is_written(
        CrashWith crashWith,
        string cells
    )
    {
        var xer = Site()
            .Task("A", 5, "remain_work_qty=80")
            .Row("TASKRSRC", Assigned("A", 1, 2, "cost_qty_link_flag=Y", "target_cost=800"));
        var file = Reading.Flexible(xer.Bytes());
        var plan = file.Levelled(Needs.Limit("FIT", 5) with { CrashWith = crashWith }, [], ("A", 1));

        var bytes = file.WriteBack(plan);

        Levelling.AssertKept(plan, bytes);
        var row = Rows(bytes, "TASKRSRC")[0];
        var total = Rows(bytes, "TASK")[0].Key("remain_work_qty");
        Assert.Equal(
            cells,
            $"{row.Key("remain_qty_per_hr")} {row.Key("remain_qty")} {row.Key("cost_qty_link_flag")} {total}"
        );
        Assert.Equal("Fitter=5", Reading.Read(bytes).LimitsSpelt());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_modes_own_resources_are_written_even_if_the_file_lacks_them(bool hasResources)
    {
        var options = "id,duration1,cost1,resources1\nA,3,70,\"Crane[2];Hoist \"\"B\"\"\""u8.ToArray();
        var xer = hasResources ? Site().Row("TASKRSRC", Assigned("A", 1, 2, "target_cost=50")) : new XerBuilder();
        var file = xer.Task("A", 5).Read(new() { Options = new InputFile("options", options) });
        var plan = file.Levelled(Needs.Limit("Hoist \"B\""), [("A", "03-03")], ("A", 0));

        var bytes = file.WriteBack(plan);

        Levelling.AssertKept(plan, bytes);
        Assert.Equal("A Crane=2 Hoist \"B\"=1", Reading.Read(bytes).NeedsSpelt());
        Assert.EndsWith("Hoist \"B\"=1", Reading.Read(bytes).LimitsSpelt());
    }

    [Fact]
    public void The_first_template_may_give_modes_their_resources_too()
    {
        var options =
            "id,Crash duration (working days),Extra cost in total,duration1,cost1,resources1\nA,,,3,70,Crane"u8;
        var xer = Site().Task("A", 5).Row("TASKRSRC", Assigned("A", 1, 2));

        var file = xer.Read(new() { Options = new InputFile("options", options.ToArray()) });

        Assert.Equal("A 1:Fitter=2 2:Crane=1", file.NeedsSpelt());
    }

    private static List<XerRow> Rows(byte[] bytes, string table) =>
        [.. new XerDocument("site", bytes, null).Rows(table)];

    /// <summary>Four fitters, a crane without a limit, and concrete.</summary>
    internal static XerBuilder Site() =>
        new XerBuilder()
            .Row("RSRC", "rsrc_id=1", "rsrc_short_name=FIT", "rsrc_name=Fitter", "rsrc_type=RT_Labor")
            .Row("RSRC", "rsrc_id=2", "rsrc_short_name=CR", "rsrc_name=Crane", "rsrc_type=RT_Equip")
            .Row("RSRC", "rsrc_id=3", "rsrc_short_name=CON", "rsrc_name=Concrete", "rsrc_type=RT_Mat")
            .Row("RSRCRATE", "rsrc_id=1", "max_qty_per_hr=4", "start_date=2027-01-01 00:00")
            .Row("RSRCRATE", "rsrc_id=2", "max_qty_per_hr=0", "start_date=2027-01-01 00:00");

    /// <summary>For five days.</summary>
    internal static string[] Assigned(string task, int resource, double units, params string[] cells) =>
        [
            "task_id=" + task,
            Invariant($"rsrc_id={resource}"),
            Invariant($"remain_qty={units * 40}"),
            Invariant($"remain_qty_per_hr={units}"),
            .. cells,
        ];
}
