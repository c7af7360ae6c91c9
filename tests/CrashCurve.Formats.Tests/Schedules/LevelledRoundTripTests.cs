using System.Text;
using CrashCurve.Formats.Input;
using static System.FormattableString;

namespace CrashCurve.Formats.Tests.Schedules;

/// <summary>Whatever a file holds, scheduling the written one must give the levelled plan again.</summary>
public class LevelledRoundTripTests
{
    private const int Projects = 150;

    [Fact]
    public void A_levelled_plan_outlasts_an_XER_file() => AssertKept(Xer, Reading.WriteBack);

    [Fact]
    public void A_levelled_plan_outlasts_a_Project_file() => AssertKept(Xml, Reading.WriteBack);

    [Fact]
    public void A_levelled_plan_for_an_XER_file_outlasts_a_new_Project_file() => AssertKept(Xer, Levelling.Export);

    [Fact]
    public void A_levelled_plan_for_a_table_outlasts_a_new_Project_file() => AssertKept(Table, Levelling.Export);

    /// <summary>
    /// Friday evening and Monday morning are one instant of working time, so the link is left as it was typed.
    /// </summary>
    [Theory]
    [InlineData("B SF,2", "C 03-04 03-05", "3 03-04 03-08")]
    [InlineData("B SS,0", "C 03-05 03-05", "3 03-08 03-08")]
    public void Project_shows_a_finish_that_a_start_holds_on_that_morning(string row, string planned, string shown)
    {
        var table = Encoding.UTF8.GetBytes($"id,pred,duration\nA,,5\nB,A,1\nC,{row}\nD,C,1");
        var file = Reading.Read(table, new ReadOptions { Start = Reading.Date("2027-03-01") });

        var written = Reading.Read(file.Export(file.With()));

        Assert.EndsWith($"{planned}, D 03-08 03-08", file.Dates());
        Assert.EndsWith($"{shown}, 4 03-08 03-08", written.Dates());
    }

    [Theory]
    [InlineData("harbour-baseline.xer")]
    [InlineData("harbour-progressed.xer")]
    [InlineData("mpxj-resource-costs.xml")]
    public void A_levelled_plan_outlasts_a_real_file(string name)
    {
        var file = Reading.Flexible(File.ReadAllBytes(Repository.Shared($"schedules/{name}")));
        for (var seed = 0; seed < 2; seed++)
        {
            var plan = file.RandomLevelled(new Random(seed));
            Levelling.AssertKept(plan, file.WriteBack(plan), Invariant($"Seed {seed}"));
        }
    }

    private static void AssertKept(Func<Random, ProjectFile> fileOf, Func<ProjectFile, Schedule, byte[]> write)
    {
        var waited = 0;
        for (var seed = 0; seed < Projects; seed++)
        {
            var random = new Random(seed);
            var file = fileOf(random);
            var plan = file.RandomLevelled(random);

            // No search offers a plan that breaks a mandatory date.
            if (plan.Evaluation.Lateness == 0)
            {
                Levelling.AssertKept(plan, write(file, plan), Invariant($"Seed {seed}"));
                waited += plan.Activities.Any(item => item.Wait > 0) ? 1 : 0;
            }
        }

        Assert.InRange(waited, Projects / 2, Projects);
    }

    private static ProjectFile Xer(Random random)
    {
        var xer = RandomXer
            .Of(random)
            .Row("RSRC", "rsrc_id=2", "rsrc_name=Fitter", "clndr_id=6")
            .Row("RSRCRATE", "rsrc_id=2", "max_qty_per_hr=1");
        foreach (var task in Enumerable.Range(1, 9).Where(_ => random.Next(4) > 0))
        {
            xer.Row(
                "TASKRSRC",
                XerResourceTests.Assigned(Invariant($"{task}"), 2, random.Next(1, 4), "target_cost=90")
            );
        }

        return Reading.Flexible(xer.Bytes());
    }

    private static ProjectFile Xml(Random random)
    {
        var xml = RandomXml.Of(random).Add("Resource", "UID=1", "Name=Fitter", "MaxUnits=1");
        foreach (var task in Enumerable.Range(1, 12).Where(uid => uid % 4 != 1))
        {
            xml.Add("Assignment", Invariant($"TaskUID={task}"), "ResourceUID=1", Invariant($"Units={random.Next(4)}"));
        }

        var setting = random.Pick("", "", "<ScheduleFromStart>0</ScheduleFromStart>");
        var text = xml.ToString().Replace("<StartDate>", setting + "<StartDate>", StringComparison.Ordinal);
        return Reading.Flexible(Encoding.UTF8.GetBytes(text));
    }

    private static ProjectFile Table(Random random)
    {
        var unit = random.Pick("days", "weeks");
        var rows = Enumerable
            .Range(1, 8)
            .Select(id =>
            {
                var type = random.Pick("FS", "SS", "FF", "SF");
                var link = id == 1 ? "" : Invariant($"{random.Next(1, id)}{type}{random.Next(-1, 3):+0;-0}");
                return Invariant($"{id},{link},{random.Next(6)},10,Fitter[2],{random.Next(4)},20,Fitter[3];Crane");
            });
        var table =
            $"id,pred,duration1 ({unit}),cost1,resources1,duration2 ({unit}),cost2,resources2\n"
            + string.Join('\n', rows);
        return Reading.Read(Encoding.UTF8.GetBytes(table), new ReadOptions { Start = Reading.Date("2027-03-01") });
    }
}
