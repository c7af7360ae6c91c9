using System.Text;
using CrashCurve.Calendars;
using CrashCurve.Formats.MicrosoftProject;
using static System.FormattableString;
using static CrashCurve.Formats.Tests.Schedules.XmlBuilder;

namespace CrashCurve.Formats.Tests.Schedules;

/// <summary>Project tasks that work on the calendars of their resources.</summary>
public class ResourceCalendarTests
{
    private const int Office = 1;
    private const int Evenings = 2;
    private const int EveryDay = 3;
    private const int ShortWeek = 4;

    [Fact]
    public void A_task_with_a_calendar_works_only_when_its_resource_does()
    {
        var xml = Site()
            .Task(2)
            .Task(2, After(1), Invariant($"CalendarUID={EveryDay}"), Dated("03-03", "03-04"))
            .Add("Assignment", "TaskUID=2", Invariant($"ResourceUID={Office}"));

        var file = Reading.Flexible(xml.Bytes());

        Assert.Equal(("1 03-01 03-04, 2 03-05 03-08", ""), (file.Dates(("1", 4)), file.Counts()));
    }

    [Fact]
    public void The_resource_that_finishes_last_sets_the_calendar_and_the_written_start_is_held()
    {
        var xml = Site()
            .Task(2)
            .Task(2, After(1), Dated("03-03", "03-04"))
            .Add("Assignment", "TaskUID=2", Invariant($"ResourceUID={Office}"), "Finish=2027-03-03T17:00:00")
            .Add("Assignment", "TaskUID=2", Invariant($"ResourceUID={ShortWeek}"), "Finish=2027-03-04T17:00:00");
        var file = Reading.Flexible(xml.Bytes());

        var written = file.WriteBack(file.With(("1", 4)));

        // Without the constraint, the one who works on Fridays would begin on 03-05.
        Assert.Equal("1 03-01 03-04, 2 03-08 03-09", file.Dates(("1", 4)));
        Assert.Contains("<ConstraintDate>2027-03-08T08:00:00<", Encoding.UTF8.GetString(written));
        Assert.Equal("splits and resource calendars 1", file.Counts());
    }

    [Theory]
    [InlineData(6)]
    [InlineData(7)]
    public void A_task_keeps_its_resources_calendar_when_a_mode_gives_it_others(int statedDays)
    {
        var xml = Site()
            .Task(statedDays, Dated("03-01", "03-09"))
            .Add("Assignment", "TaskUID=1", Invariant($"ResourceUID={ShortWeek}"), "Work=PT48H0M0S", "Delay=1");

        var written = Reading.Read(WrittenWithOfficeStaff(xml));

        Assert.Equal(("1 03-01 03-08", "1 R1=1", ""), (written.Dates(), written.NeedsSpelt(), written.Counts()));
    }

    [Fact]
    public void Other_resources_are_refused_where_that_calendar_would_change_a_lag()
    {
        var xml = Site()
            .Task(6, After(2, days: 3))
            .Task(2)
            .Add("Assignment", "TaskUID=1", Invariant($"ResourceUID={ShortWeek}"), "Work=PT48H0M0S");

        Assert.Contains("change its lags", Assert.Throws<InputException>(() => WrittenWithOfficeStaff(xml)).Message);
    }

    [Fact]
    public void A_plan_outlasts_the_file_whatever_calendars_its_resources_have()
    {
        for (var seed = 0; seed < 150; seed++)
        {
            var random = new Random(seed);
            var file = Reading.Flexible(Chain(random).Bytes());
            var levelled = file.RandomLevelled(random);
            var unlevelled = file.With(("1", random.Next(1, 8)));

            Levelling.AssertKept(levelled, file.WriteBack(levelled), Invariant($"Levelled {seed}"));
            Assert.Equal(
                unlevelled.Activities.Select(item => (seed, item.Dates)),
                Reading.Read(file.WriteBack(unlevelled)).With().Activities.Select(item => (seed, item.Dates))
            );
        }
    }

    /// <summary>With the first task in a mode of five days for another resource.</summary>
    private static byte[] WrittenWithOfficeStaff(XmlBuilder xml)
    {
        var options = "id,duration1,cost1,resources1\n1,5,70,R1"u8.ToArray();
        var file = Reading.Read(xml.Bytes(), new() { Options = new InputFile("options", options) });
        return file.WriteBack(file.Levelled(Needs.Limit("R1"), [], ("1", 0)));
    }

    /// <summary>Each resource has the UID of its calendar.</summary>
    private static XmlBuilder Site()
    {
        var xml = new XmlBuilder()
            .Add("Calendar", "UID=1")
            .Add("Calendar", "UID=2", Week(5, "16:00", "23:00"))
            .Add("Calendar", "UID=3", Week(7, "06:00", "18:00"))
            .Add("Calendar", "UID=4", "BaseCalendarUID=1", Element("WeekDay", "DayType=6", "DayWorking=0"));
        foreach (var uid in (int[])[Office, Evenings, EveryDay, ShortWeek])
        {
            xml.Add("Resource", Invariant($"UID={uid}"), Invariant($"Name=R{uid}"), Invariant($"CalendarUID={uid}"));
        }

        return xml;
    }

    /// <summary>
    /// Tasks in a row, with Project's dates: each resource works on its own from the link until it is done.
    /// </summary>
    private static XmlBuilder Chain(Random random)
    {
        var xml = Site().Task(2, Dated("03-01", "03-02"));
        var empty = new XmlText("site", Site().Bytes(), null).Root;
        var calendars = empty.Items("Resources", "Resource").Select(new XmlCalendars(empty).Of).ToList();
        var ready = Clock.Midnight(Reading.Date("2027-03-02").DayNumber) + (17 * Clock.Hour);
        for (var task = 2; task <= 4; task++)
        {
            Interval? whole = null;
            var longest = 0;
            foreach (var resource in new[] { random.Next(1, 5), random.Next(1, 5) }.Distinct())
            {
                var calendar = calendars[resource - 1]!;
                var work = random.Next(4, 60) * Clock.Hour;
                var dates = new Interval(calendar.NextStart(ready), calendar.Add(ready, work));
                longest = Math.Max(longest, work);
                whole = dates.Cover(whole);
                xml.Add(
                    "Assignment",
                    [Invariant($"TaskUID={task}"), Invariant($"ResourceUID={resource}"), "Units=1", .. Spelt(dates)]
                );
            }

            var last = whole!.Value;
            xml.Task(longest / (8.0 * Clock.Hour), [After(task - 1), .. Spelt(last)]);
            ready = last.Finish;
        }

        return xml;
    }

    private static string[] Spelt(Interval dates) =>
        ["Start=" + XmlValues.Instant(dates.Start), "Finish=" + XmlValues.Instant(dates.Finish)];
}
