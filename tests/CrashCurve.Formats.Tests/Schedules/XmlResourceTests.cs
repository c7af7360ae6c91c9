using System.Text;
using System.Xml.Linq;
using static System.FormattableString;
using static CrashCurve.Formats.Tests.Schedules.XmlBuilder;

namespace CrashCurve.Formats.Tests.Schedules;

public class XmlResourceTests
{
    private static readonly ResourceOptions Level = new() { Level = true };

    [Fact]
    public void Only_work_resources_are_read()
    {
        var xml = Site(new XmlBuilder().Task(5))
            .Add("Resource", "UID=0", "Type=1", "MaxUnits=1")
            .Add("Resource", "UID=3", "Name=Sand", "Type=0")
            .Add("Resource", "UID=4", "Name=Travel", "IsCostResource=1");
        foreach (var resource in (int[])[-65535, 0, 1, 2, 3, 4])
        {
            xml.Add("Assignment", "TaskUID=1", Invariant($"ResourceUID={resource}"), "Units=0.5");
        }

        var file = xml.Read();

        Assert.Equal(("1 Fitter=0.5 Crane=0.5", "Fitter=4, Crane="), (file.NeedsSpelt(), file.LimitsSpelt()));
    }

    [Theory]
    [InlineData("Work=PT80H0M0S", "1 Fitter=2")]
    [InlineData("Work=PT120H0M0S", "1 Fitter=3")]
    [InlineData("RemainingWork=PT0H0M0S", "1")]
    [InlineData("<Work>PT40H0M0S</Work><WorkContour>6</WorkContour>", "1 Fitter=2")]
    [InlineData("<WorkContour>8</WorkContour><PeakUnits>3.5</PeakUnits>", "1 Fitter=3.5")]
    public void The_units_are_those_that_the_remaining_work_takes(string work, string needs) =>
        Assert.Equal(
            needs,
            Site(new XmlBuilder().Task(5))
                .Add("Assignment", "TaskUID=1", "ResourceUID=1", "Units=2", Dated("03-01", "03-05"), work)
                .Read()
                .NeedsSpelt()
        );

    [Theory]
    [InlineData("2027-01-31", "2027-02-01", "Fitter=5", "")]
    [InlineData("2027-03-02", "2027-03-03", "Fitter=2", "changing limits 1")]
    [InlineData("2027-01-31", "2027-03-03", "Fitter=5", "changing limits 1")]
    public void The_lowest_availability_holds(string until, string from, string limits, string counts)
    {
        var periods = Element(
            "AvailabilityPeriods",
            Element("AvailabilityPeriod", $"AvailableTo={until}T23:59:00", "AvailableUnits=2"),
            Element(
                "AvailabilityPeriod",
                $"AvailableFrom={from}T00:00:00",
                "AvailableTo=2049-12-31T23:59:00",
                "AvailableUnits=5"
            )
        );
        var file = new XmlBuilder()
            .Task(5)
            .Add("Resource", "UID=1", "Name=Fitter", "MaxUnits=1", periods)
            .Add("Assignment", Fitters(1))
            .Read();

        Assert.Equal((limits, counts), (file.LimitsSpelt(), file.Under(Level).Counts()));
    }

    [Fact]
    public void What_only_limits_approximate_is_said_only_under_them()
    {
        var file = Site(new XmlBuilder().Summary().Child(5, "LevelingDelay=14400"))
            .Add("Assignment", Fitters(1))
            .Add("Assignment", Fitters(2, Dated("03-02", "03-03")))
            .Read();

        Assert.Equal("resource levelling 1", file.Counts());
        Assert.Equal("resource levelling 1, spanning assignments 1, partial assignments 1", file.Under(Level).Counts());
        Assert.Contains("may wait longer", file.Under(Level).Approximations[0].Description);
    }

    [Fact]
    public void A_limit_that_is_no_number_refuses_only_levelling()
    {
        var file = new XmlBuilder()
            .Task(5)
            .Add("Resource", "UID=1", "MaxUnits=two")
            .Add("Assignment", Fitters(1))
            .Read();

        Assert.Contains(
            "The limit of Resource 1 is no number",
            Assert.Throws<InputException>(() => file.Under(Level)).Message
        );
    }

    [Theory]
    [InlineData(FS, 0, 7)]
    [InlineData(FS, 2, 7)]
    [InlineData(SS, 0, 14)]
    [InlineData(FF, 0, 11)]
    public void A_wait_is_a_levelling_delay_from_where_the_links_put_the_task(int link, int daysBefore, int days)
    {
        var xml = new XmlBuilder().Task(5).Task(2, Invariant($"LevelingDelay={daysBefore * 14400}"), After(1, link));
        var file = Site(xml).Add("Assignment", Fitters(2)).Read();
        var plan = file.Levelled(Level, [("2", "03-15")]);

        var bytes = file.WriteBack(plan);

        Levelling.AssertKept(plan, bytes);
        Assert.Equal(
            Invariant($"{days * 14400} 8 1000"),
            Values(bytes, "LevelingDelay", "LevelingDelayFormat", "Priority")
        );
        Assert.Equal("", Values(bytes, "ConstraintType"));
    }

    [Theory]
    [InlineData("03-01", "03-02")]
    [InlineData("03-08", "03-09")]
    public void A_delay_counts_from_where_Project_would_start_whatever_the_status_date(string start, string finish)
    {
        var xml = new XmlBuilder("StatusDate=2027-03-05T17:00:00").Task(2, Dated(start, finish));
        var file = Site(xml).Add("Assignment", Fitters(1)).Read();
        var plan = file.Levelled(Level, [("1", "03-15")]);

        var bytes = file.WriteBack(plan);

        Levelling.AssertKept(plan, bytes);
        Assert.Equal("201600", Values(bytes, "LevelingDelay"));
    }

    [Fact]
    public void Limited_work_is_no_longer_as_late_as_possible()
    {
        var file = Site(new XmlBuilder().Task(9).Task(2, "ConstraintType=1")).Add("Assignment", Fitters(2)).Read();

        Assert.Equal("1 03-01 03-11, 2 03-01 03-02", Reading.Read(file.WriteBack(file.Levelled(Level, []))).Dates());
    }

    [Theory]
    [InlineData(CrashWith.Hours, "2 PT32H0M0S 110000 32000 78000")]
    [InlineData(CrashWith.Crew, "5 PT80H0M0S 110000 80000 30000")]
    public void A_shortened_task_keeps_its_crew_or_its_work_at_the_plans_cost(CrashWith crashWith, string values)
    {
        var xml = Site(new XmlBuilder().Task(5, "Cost=80000"))
            .Add("Assignment", Fitters(1, "Work=PT80H0M0S", "Cost=80000", Dated("03-01", "03-05")));
        var file = Reading.Flexible(xml.Bytes());
        var plan = file.Levelled(Needs.Limit("Fitter", 5) with { CrashWith = crashWith }, [], ("1", 1));

        var bytes = file.WriteBack(plan);

        Levelling.AssertKept(plan, bytes);
        Assert.Equal(values, Values(bytes, "Units", "Work", "Cost", "FixedCost"));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_modes_own_resources_are_written_even_if_the_file_lacks_them(bool hasResources)
    {
        var options = "id,duration1,cost1,resources1\n1,3,70,Crane[2];<Hébé & Co>"u8.ToArray();
        var xml = new XmlBuilder().Task(5, "Cost=5000");
        xml = hasResources ? Site(xml).Add("Assignment", Fitters(1, "Work=PT80H0M0S", "Cost=5000")) : xml;
        var file = Reading.Read(xml.Bytes(), new() { Options = new InputFile("options", options) });
        var plan = file.Levelled(Needs.Limit("Crane", 2), [("1", "03-03")], ("1", 0));

        var bytes = file.WriteBack(plan);

        Levelling.AssertKept(plan, bytes);
        Assert.Equal("1 Crane=2 <Hébé & Co>=1", Reading.Read(bytes).NeedsSpelt());
        Assert.EndsWith("Crane=2, <Hébé & Co>=", Reading.Read(bytes).LimitsSpelt());
    }

    [Fact]
    public void A_resource_that_a_mode_replaces_loses_its_daily_work_even_if_the_task_stays()
    {
        var options = "id,mode,duration,cost,resources\n1,1,5,0,Fitter[2]\n1,2,5,70,Crane[2]"u8.ToArray();
        var days = Element("TimephasedData", "Type=1", "Value=PT16H0M0S");
        var xml = Site(new XmlBuilder().Task(5, "Cost=0")).Add("Assignment", Fitters(1, "Work=PT80H0M0S", days));
        var file = Reading.Read(xml.Bytes(), new() { Options = new InputFile("options", options) });

        var bytes = file.WriteBack(file.Levelled(Needs.Limit("Crane", 2), [], ("1", 1)));

        Assert.Equal("PT0H0M0S PT80H0M0S", Values(bytes, "Work", "Value"));
    }

    [Fact]
    public void A_shortened_task_whose_dates_fit_no_calendar_keeps_a_duration()
    {
        var xml = new XmlBuilder()
            .Task(1, "Start=2027-03-01T06:00:00", "Finish=2027-03-03T06:00:00")
            .Add("Assignment", Fitters(1, "WorkContour=8"));
        var file = Reading.Flexible(Site(xml).Bytes());

        Assert.Equal("PT4H0M0S", Values(file.WriteBack(file.With(("1", 1))), "Duration"));
    }

    [Fact]
    public void A_split_task_keeps_a_duration_when_more_comes_off_its_span()
    {
        var xml = new XmlBuilder().Task(3, Dated("03-01", "03-05")).Add("Assignment", Fitters(1, "WorkContour=8"));
        var file = Reading.Flexible(Site(xml).Bytes());

        var bytes = file.WriteBack(file.With(("1", 1)));

        Assert.Equal(("PT4H48M0S", "1 03-01 03-01"), (Values(bytes, "Duration"), Reading.Read(bytes).Dates()));
    }

    [Fact]
    public void A_new_file_has_delays_and_no_constraints()
    {
        var table = "id,pred,duration,resources\nA,,5,Crane\nB,,2,Crane"u8.ToArray();
        var file = Reading.Read(table, new() { Start = Reading.Date("2027-03-01") });
        var pricing = new Scheduling.Pricing(file.Project, new CostOptions(), null, Needs.Limit("Crane"));

        var bytes = file.Export(Scheduling.CriticalPath.ScheduleOf(pricing, [0, 0], new([0, 5], 0)));

        Assert.Equal("100800 0 0 1 1 1", Values(bytes, "LevelingDelay", "ConstraintType", "MaxUnits", "Units"));
    }

    /// <summary>Four fitters, and a crane without a limit.</summary>
    private static XmlBuilder Site(XmlBuilder xml) =>
        xml.Add("Resource", "UID=1", "Name=Fitter", "Type=1", "MaxUnits=4")
            .Add("Resource", "UID=2", "Name=Crane", "StandardRate=9");

    private static string[] Fitters(int task, params string[] parts) =>
        [Invariant($"TaskUID={task}"), "ResourceUID=1", "Units=2", .. parts];

    private static string Values(byte[] bytes, params string[] names)
    {
        var elements = XDocument
            .Parse(Encoding.UTF8.GetString(bytes))
            .Descendants()
            .ToLookup(each => each.Name.LocalName);
        return string.Join(' ', names.SelectMany(name => elements[name]).Select(each => each.Value));
    }
}
