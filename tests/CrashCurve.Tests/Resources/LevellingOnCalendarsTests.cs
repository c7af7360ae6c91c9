using CrashCurve.Formats;

namespace CrashCurve.Tests.Resources;

/// <summary>Primavera files from Monday 2027-03-01, with one crane.</summary>
public class LevellingOnCalendarsTests
{
    private static readonly SolveOptions OneCrane = new()
    {
        Resources = new() { Limits = new Dictionary<string, double> { ["Crane"] = 1 } },
    };

    [Fact]
    public void Two_lifts_share_a_day()
    {
        var front = Solver.Solve(WithCrane(new XerBuilder().Task("A", 1.5).Task("B", 1.5), "A", "B"), OneCrane);

        Assert.Equal(new DateOnly(2027, 3, 3), Assert.Single(front.Points).FinishDate);
        Assert.Equal([(0, 1), (3, 0)], front.Points[0].GetSchedule().Loads[0].ByPeriod());
    }

    [Fact]
    public void A_milestone_long_before_the_start_is_missed()
    {
        var project = WithCrane(new XerBuilder().Task("A", 4).Task("B", 4), "A", "B");
        var front = Solver.Solve(
            project,
            OneCrane with
            {
                Milestones = [new Milestone("B", new DateOnly(2026, 3, 1))],
            }
        );

        Assert.Equal(new DateOnly(2027, 3, 4), Assert.Single(front.Missed).Earliest.Date);
    }

    [Fact]
    public void The_levelled_schedule_keeps_a_mandatory_date_although_that_lengthens_it()
    {
        var file = new XerBuilder()
            .Task("P", 2)
            .Task("M", 2, Mandatory("03-03"))
            .Task("Q", 2)
            .Task("R", 20)
            .Link("P", "M")
            .Link("Q", "R");

        Assert.Equal(24, Solver.Solve(WithCrane(file, "P", "Q"), OneCrane).Levelled!.Duration);
    }

    [Fact]
    public void A_file_that_keeps_the_limit_by_late_work_gives_its_finish_however_soon_the_search_stops()
    {
        var file = new XerBuilder()
            .Task("A", 6, "cstr_type=CS_ALAP")
            .Task("B", 9)
            .Task("C", 1)
            .Link("A", "C")
            .Link("B", "C");
        file.Task("P", 1).Task("D", 2).Task("E", 5).Link("P", "D").Link("D", "E");

        var front = Solver.Solve(WithCrane(file, "A", "D"), OneCrane, cancellationToken: new CancellationToken(true));

        Assert.Equal(10, Assert.Single(front.Points).Duration);
        Assert.Contains("as late as possible is scheduled early", Assert.Single(front.Warnings));
    }

    [Fact]
    public void A_milestone_is_not_blamed_where_the_limit_breaks_a_mandatory_date()
    {
        var file = new XerBuilder()
            .Task("P", 2)
            .Task("Q", 2)
            .Task("M", 2, Mandatory("03-03"))
            .Link("P", "M")
            .Link("Q", "M");
        var front = Solver.Solve(WithCrane(file, "P", "Q"), OneCrane with { Milestones = [new Milestone("M", 3)] });

        Assert.Equal(FrontStatus.Infeasible, front.Status);
        Assert.Empty(front.Missed);
        Assert.Contains("the file's fixed dates", Assert.Single(front.Warnings));
    }

    [Fact]
    public void Work_has_no_float_into_a_crane_that_fixed_work_needs()
    {
        var file = new XerBuilder().Task("A", 4).Task("B", 4, Mandatory("03-08")).Task("C", 20);
        var schedule = Solver.Solve(WithCrane(file, "A", "B"), OneCrane).Points[0].GetSchedule();

        Assert.Equal(1, schedule.Activities[0].TotalFloat);
    }

    [Fact]
    public void Fixed_work_is_refused_only_where_it_overlaps()
    {
        Project Fixed(string second) =>
            WithCrane(new XerBuilder().Task("A", 4, Mandatory("03-01")).Task("B", 4, Mandatory(second)), "A", "B");
        var tooSoon = OneCrane with { Milestones = [new Milestone("B", new DateOnly(2027, 3, 2))] };

        Assert.Equal(FrontStatus.Infeasible, Solver.Solve(Fixed("03-15"), tooSoon).Status);
        Assert.StartsWith(
            "Activities A, B cannot wait",
            Assert.Throws<InvalidProjectException>(() => Solver.Solve(Fixed("03-02"), OneCrane)).Message
        );
    }

    [Fact]
    public void Work_that_waits_past_the_end_of_its_calendar_is_refused()
    {
        var fiveDays = string.Concat(
            Enumerable.Range(46447, 5).Select(day => $"(0||0(d|{day})((0||0(s|08:00|f|16:00)())))")
        );
        var data = XerBuilder
            .CalendarData(0)
            .Replace("Exceptions()(", "Exceptions()(" + fiveDays, StringComparison.Ordinal);
        var file = new XerBuilder()
            .Row("CALENDAR", "clndr_id=2", "clndr_name=Hire", "day_hr_cnt=8", "clndr_data=" + data)
            .Task("A", 4, "clndr_id=2")
            .Task("B", 4, "clndr_id=2")
            .Task("C", 10);

        var refusal = Assert.Throws<InvalidProjectException>(() => Solver.Solve(WithCrane(file, "A", "B"), OneCrane));
        Assert.Contains("past the last working day of the calendar Hire", refusal.Message);
    }

    private static string[] Mandatory(string day) => ["cstr_type=CS_MANDSTART", $"cstr_date=2027-{day} 08:00"];

    private static Project WithCrane(XerBuilder file, params string[] users) =>
        ProjectReader
            .Read(new InputFile("site.xer", file.WithResource("Crane", 1, users).Bytes()), new ReadOptions())
            .Project;
}
