using CrashCurve.Risk;
using CrashCurve.Risk.Drawing;
using CrashCurve.Scheduling;

namespace CrashCurve.Cli.Tests.Schedules;

/// <summary>Simulation on a project's own calendars. Each project starts on Monday 2027-03-01.</summary>
public class CalendarRiskTests
{
    private static readonly SolveOptions Uniform = new()
    {
        Risk = new() { Distribution = Distribution.Uniform, Simulations = 4000 },
    };

    [Fact]
    public void Slipping_into_a_shutdown_counts()
    {
        // B's calendar is shut for the second week. A takes 2 to 6 days, so B's day fits before that in half the runs.
        var shutdown = XerBuilder.CalendarData(
            5,
            "16:00",
            "2027-03-08",
            "2027-03-09",
            "2027-03-10",
            "2027-03-11",
            "2027-03-12"
        );
        var xer = new XerBuilder()
            .Row("CALENDAR", "clndr_id=3", "clndr_name=Plant", "day_hr_cnt=8", "clndr_data=" + shutdown)
            .Task("A", 3)
            .Task("B", 1, "clndr_id=3")
            .Link("A", "B");

        var forecast = Read(xer, "A,2,6")
            .Risk(Uniform with { Milestones = [new("A", new DateOnly(2027, 3, 7))] })
            .Forecast;

        Assert.Equal(0.5, forecast.ChanceBy(5).Value, 0.03);
        Assert.Equal(forecast.ChanceBy(5), forecast.ChanceBy(10));
        Assert.Equal((11, new DateOnly(2027, 3, 15)), (forecast.DurationAt(0.8).Value, forecast.FinishDateAt(0.8)));
        Assert.Equal(0.75, forecast.Milestones[0].Value, 0.03);
        Assert.All(forecast.Activities.Where(item => item.Activity.Id == "B"), item =>
            Assert.Equal(1, item.Criticality)
        );
    }

    [Fact]
    public void A_deadline_on_a_day_off_is_exact()
    {
        var xer = new XerBuilder().Task("A", 5, "clndr_id=7").Task("B", 1).Task("C", 1);

        var forecast = Read(xer, "A,4,8").Risk(Uniform with { DeadlineDate = new DateOnly(2027, 3, 6) }).Forecast;

        Assert.Equal(0.25, forecast.ChanceBy(5).Value, 0.03);
        Assert.Equal(0.5, forecast.OnTime!.Value.Value, 0.03);
    }

    [Fact]
    public void Finished_work_is_certain()
    {
        var xer = new XerBuilder("last_recalc_date=2027-03-08 00:00")
            .Task(
                "A",
                5,
                "status_code=TK_Complete",
                "remain_drtn_hr_cnt=0",
                "act_start_date=2027-03-01 08:00",
                "act_end_date=2027-03-05 16:00"
            )
            .Task("B", 4)
            .Link("A", "B");

        var forecast = Read(xer, "A,4,50", "id,probability,effect,cost,activities\nR,100%,9,500,A\n")
            .Risk(Uniform)
            .Forecast;

        Assert.Equal((4, 0), (forecast.DurationAt(1).Value, forecast.CostAt(1).Value));
    }

    [Fact]
    public void On_one_calendar_the_clock_gives_each_run_the_finish_that_the_vector_path_gives_a_table()
    {
        var xer = new XerBuilder()
            .Task("A", 6)
            .Task("B", 5)
            .Task("C", 7)
            .Task("D", 3)
            .Link("A", "B", "SS", 2)
            .Link("A", "C", "FF", 1)
            .Link("B", "D", "FS", -1)
            .Link("C", "D");
        var table = Open("t.csv", "id,predecessors,duration\nA,,6\nB,ASS+2,5\nC,AFF+1,7\nD,\"BFS-1,C\",3\n");
        var options = new SolveOptions
        {
            Risk = new() { Uncertainty = (0.7, 1.8), Simulations = 500 },
        };

        var onTheClock = Read(xer, "").Risk(options).Forecast;
        var inPeriods = Study.Read(table).Risk(options).Forecast;

        Assert.All(onTheClock.Finishes.Times.Zip(inPeriods.Finishes.Times), pair =>
            Assert.Equal(pair.Second, pair.First, 2e-4)
        );
        Assert.Equal(
            inPeriods.Activities.Select(item => (item.Activity.Id, item.Criticality)),
            onTheClock.Activities.Select(item => (item.Activity.Id, item.Criticality))
        );
    }

    [Fact]
    public void Points_at_a_confidence_have_the_dates_that_their_plans_have_on_the_calendars()
    {
        var xer = new XerBuilder().Task("A", 10).Task("B", 8, "clndr_id=7").Task("C", 6).Link("A", "B").Link("B", "C");
        var read = new ReadOptions
        {
            Assume = new AssumedCrash { Reduction = 0.3, CostPerPeriod = 100 },
        };
        var study = Study.Read(Open("p.xer", xer.ToString()), read);
        var options = new SolveOptions
        {
            Confidence = 0.8,
            Risk = new() { Uncertainty = (0.9, 1.5), Simulations = 300 },
        };

        var points = study.Solve(options).Front.Points;

        Assert.InRange(points.Length, 5, 12);
        Assert.All(points, point =>
        {
            var forecast = Solver.Simulate(study.Project, options, point);
            Assert.Equal(
                (forecast.DurationAt(0.8).Value, forecast.FinishDateAt(0.8)),
                (point.Duration, point.FinishDate)
            );
            Assert.Equal(point.GetSchedule().Duration, point.PlannedDuration);
        });
    }

    [Fact]
    public void The_plan_for_a_deadline_has_passed_on_other_runs_than_those_that_measure_it()
    {
        var xer = new XerBuilder()
            .Task("A", 20)
            .Task("B", 28, "clndr_id=7")
            .Task("C", 20)
            .Task("D", 20)
            .Link("A", "D")
            .Link("B", "D")
            .Link("C", "D");
        var read = new ReadOptions
        {
            Assume = new AssumedCrash { Reduction = 0.4, CostPerPeriod = 100 },
        };
        var project = Study.Read(Open("p.xer", xer.ToString()), read).Project;
        for (var seed = 1; seed <= 8; seed++)
        {
            // On so few runs, some cheaper plan usually passes by luck.
            var options = new SolveOptions
            {
                Confidence = 0.8,
                Deadline = 44,
                Seed = seed,
                Risk = new() { Uncertainty = (0.8, 1.8), Simulations = 100 },
            };

            var plan = Solver.Solve(project, options).Points[^1].Plan().Modes;

            var choosing = new Simulation(new Pricing(project, options.Costs), options, DrawPurpose.Choosing);
            Assert.InRange(choosing.Run(plan).ShareBy(44), 0.86, 1);
        }
    }

    private static Study Read(XerBuilder xer, string estimates, string? register = null) =>
        Study.Read(
            Open("p.xer", xer.ToString()),
            new ReadOptions
            {
                Options = estimates.Length == 0 ? null : Open("o.csv", $"id,optimistic,pessimistic\n{estimates}\n"),
                Risks = register is null ? null : Open("r.csv", register),
            }
        );

    private static InputFile Open(string name, string text) =>
        new(name, new MemoryStream(System.Text.Encoding.UTF8.GetBytes(text)));
}
