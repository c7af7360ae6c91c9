using CrashCurve.Calendars;
using CrashCurve.Formats.Schedules;

namespace CrashCurve.Formats.MicrosoftProject;

/// <summary>The Calendars element. A calendar that nothing uses is never worked out.</summary>
internal sealed class XmlCalendars
{
    private const int WorkingWeekdays = 0b001_1111;
    private readonly Dictionary<string, XmlItem> items = [];
    private readonly CalendarSet set;
    private readonly Dictionary<(WorkCalendar, WorkCalendar), WorkCalendar> common = [];
    private readonly int weekStart;
    private readonly SortedSet<string> missing = new(StringComparer.Ordinal);

    public XmlCalendars(XmlItem project)
    {
        foreach (var calendar in project.Items("Calendars", "Calendar"))
        {
            items.TryAdd(calendar.Text("UID") ?? "", calendar);
        }

        weekStart = Clock.WeekdayFromSunday(Math.Clamp(project.Integer("WeekStartDay") ?? 0, 0, 6) + 1);
        set = new CalendarSet(project.File.Source.Path, WorkCalendar.Standard, id =>
            items.TryGetValue(id, out var calendar) ? RulesOf(calendar) : null
        );
        var own = set.Find(project.Text("CalendarUID") ?? items.Keys.FirstOrDefault());
        ProjectDefault = own ?? set.Share(WorkCalendar.Standard);
        if (own is null)
        {
            missing.Add("the project's");
        }
    }

    public WorkCalendar ProjectDefault { get; }

    /// <summary>The calendar that a task or a resource names; null if it names none.</summary>
    public WorkCalendar? Of(XmlItem owner)
    {
        var id = owner.Text("CalendarUID");
        var calendar = id is null or "-1" ? null : set.Find(id);
        if (calendar is null && id is not (null or "-1" or "0"))
        {
            missing.Add(items.TryGetValue(id, out var item) ? item.Text("Name") ?? id : id);
        }

        return calendar;
    }

    /// <summary>
    /// When a resource works on a task that has a calendar: in the hours of both or, if there are none, in the task's.
    /// </summary>
    public WorkCalendar Common(WorkCalendar ofTask, WorkCalendar ofResource)
    {
        if (!common.TryGetValue((ofTask, ofResource), out var both))
        {
            both = set.Share(CommonHours.Of(ofTask, ofResource));
            both = common[(ofTask, ofResource)] = both.HasWork ? both : ofTask;
        }

        return both;
    }

    public void Note(SourceSchedule source)
    {
        source.Warnings.AddRange(set.Warnings);
        foreach (var name in missing)
        {
            source.Caveats.Add(Caveat.MissingCalendar, name);
        }
    }

    private static WorkingHours HoursOf(XmlItem day)
    {
        var shifts = day.Items("WorkingTimes", "WorkingTime")
            .Select(shift => (From: shift.TimeOfDay("FromTime"), To: shift.TimeOfDay("ToTime")))
            .Where(shift => shift is (not null, not null))
            .Select(shift => (shift.From!.Value, shift.To!.Value))
            .ToList();
        return !(day.Flag("DayWorking") ?? shifts.Count > 0) ? WorkingHours.None
            : shifts.Count > 0 ? WorkingHours.Of(shifts)
            : WorkingHours.Office;
    }

    private static (int First, int Last)? RangeOf(XmlItem item) =>
        item.Child("TimePeriod") is { } period && period.Instant("FromDate") is { } from
            ? (Clock.DayOf(from), Clock.DayOf(period.Instant("ToDate") ?? from))
            : null;

    private static void ReadWeek(XmlItem owner, WorkingHours?[] week)
    {
        // The schema has a work week's days directly under it, and Project writes them in a list.
        foreach (var day in owner.Items("WeekDays", "WeekDay").Concat(owner.Children("WeekDay")))
        {
            if (day.Integer("DayType") is >= 1 and <= 7 and var number)
            {
                week[Clock.WeekdayFromSunday(number)] = HoursOf(day);
            }
        }
    }

    private CalendarRules RulesOf(XmlItem calendar)
    {
        var rules = new CalendarRules(
            calendar.Text("Name") ?? calendar.Text("UID") ?? "",
            calendar.Text("BaseCalendarUID"),
            calendar.Place
        );
        ReadWeek(calendar, rules.Week);
        foreach (var season in calendar.Items("WorkWeeks", "WorkWeek"))
        {
            if (RangeOf(season) is var (first, last))
            {
                rules.Seasons.Add((first, last, new WorkingHours?[7]));
                ReadWeek(season, rules.Seasons[^1].Week);
            }
        }

        // Since Project 2007 each holiday is written twice: as an exception, and in the older way, as a day of type 0.
        var exceptions = calendar
            .Items("WeekDays", "WeekDay")
            .Where(day => day.Integer("DayType") == 0)
            .Concat(calendar.Items("Exceptions", "Exception"))
            .Select(item => (Days: RecurrenceOf(item), Item: item))
            .ToList();
        rules.UndatedExceptions = exceptions.RemoveAll(exception => exception.Days is null);

        // A plain range of dates wins over a recurring exception.
        rules.Exceptions.AddRange(
            exceptions
                .OrderBy(exception => exception.Days is { Unit: RecurrenceUnit.Day, Interval: 1 })
                .Select(exception => (exception.Days!, HoursOf(exception.Item)))
        );
        return rules;
    }

    private Recurrence? RecurrenceOf(XmlItem exception)
    {
        if (RangeOf(exception) is not var (first, last))
        {
            return null;
        }

        var type = exception.Integer("Type");
        var isCounted = exception.Flag("EnteredByOccurrences") == true && type is >= 2 and <= 8;
        var days = new Recurrence(first, last)
        {
            Interval = Math.Max(exception.Integer("Period") ?? 1, 1),
            Month = (exception.Integer("Month") ?? 0) + 1,
            Occurrences = isCounted && exception.Integer("Occurrences") is > 0 and var count ? count : int.MaxValue,
        };
        var byDate = days with { Position = exception.Integer("MonthDay") ?? 1 };
        var byPosition = days with
        {
            Position = exception.Integer("MonthPosition") is < 4 and var position ? position + 1 : int.MaxValue,
            Weekdays = exception.Integer("MonthItem") switch
            {
                1 => WorkingWeekdays,
                2 => Recurrence.EveryWeekday & ~WorkingWeekdays,
                >= 3 and <= 9 and var item => 1 << Clock.WeekdayFromSunday(item - 2),
                _ => Recurrence.EveryWeekday,
            },
        };
        var fromSunday = (exception.Integer("DaysOfWeek") ?? 0) & Recurrence.EveryWeekday;
        return type switch
        {
            2 => byDate with { Unit = RecurrenceUnit.Year },
            3 => byPosition with { Unit = RecurrenceUnit.Year },
            4 => byDate with { Unit = RecurrenceUnit.Month },
            5 => byPosition with { Unit = RecurrenceUnit.Month },
            6 => days with
            {
                Unit = RecurrenceUnit.Week,
                WeekStart = weekStart,
                Weekdays = (fromSunday >> 1) | ((fromSunday & 1) << 6),
            },
            8 => days with { Weekdays = WorkingWeekdays },
            _ => days,
        };
    }
}
