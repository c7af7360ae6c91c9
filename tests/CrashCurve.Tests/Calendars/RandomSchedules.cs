using CrashCurve.Calendars;
using CrashCurve.Formats.Input;
using CrashCurve.Formats.Schedules;
using CrashCurve.Model;

namespace CrashCurve.Tests.Calendars;

/// <summary>Seeded small schedules with all that P6 and Project files have, and crash options for them.</summary>
internal static class RandomSchedules
{
    private const int Day = 8 * Clock.Hour;
    private static readonly int Monday = new DateOnly(2027, 3, 1).DayNumber;

    /// <param name="random">The draws.</param>
    /// <param name="isPlain">Whether to keep to whole days of one calendar.</param>
    /// <param name="prohibitive">If not 0, the price of some modes.</param>
    /// <param name="mostPlans">The choices of durations that it may offer.</param>
    public static Project Draw(Random random, bool isPlain, double prohibitive = 0, int mostPlans = 1500)
    {
        Project project;
        do
        {
            var draft = ScheduleDraft.Of(new Unwritten(Source(random, isPlain)));
            foreach (var activity in draft.Activities.Where(activity => activity.FixedBecause is null))
            {
                AddOptions(activity, random, prohibitive);
            }

            project = new ProjectFile(draft).Project;
        } while (project.Activities.Aggregate(1.0, (count, activity) => count * activity.OfferCount) > mostPlans);

        return project;
    }

    private static SourceSchedule Source(Random random, bool isPlain)
    {
        var isPrimavera = random.Next(2) == 0;
        var main = Calendar(random, 5, WorkingHours.Office);
        WorkCalendar[] calendars = isPlain
            ? [main]
            :
            [
                main,
                main,
                Calendar(random, 6, Shift(7, 17)),
                Calendar(random, 7, WorkingHours.Office),
                random.Next(2) == 0 ? Calendar(random, 4, Shift(22, 6)) : WorkCalendar.RoundTheClock,
            ];
        var source = new SourceSchedule
        {
            Path = "site",
            Format = "test",
            Calendar = main,
            Start = Clock.Midnight(Monday + random.Next(7)) + (isPlain ? 0 : random.Next(3) * 7 * Clock.Hour),
            Rules = new SchedulingRules
            {
                FinishWaitsForWorkingTime = isPrimavera,
                MilestoneKindSetsTimeOfDay = isPrimavera,
                LateWorkMovesSuccessors = !isPrimavera,
                NoWorkIsAMoment = !isPrimavera,
            },
        };
        var hasParts = !isPlain && random.Next(2) == 0;
        double Days(int least, int most) => random.Next(least, most) + (hasParts ? random.Next(4) / 4.0 : 0);
        var count = random.Next(1, 9);
        for (var index = 0; index < count; index++)
        {
            var task = source.Add(Task(random, index, random.GetItems(calendars, 1)[0], Days(1, 8)));
            task.StartNoEarlierThan(source.Start.Value);
            foreach (var before in source.Tasks.SkipLast(1).Where(_ => random.Next(count) < 3))
            {
                var type = random.Next(2) == 0 ? LinkType.FinishToStart : (LinkType)random.Next(4);
                var share = isPlain || random.Next(6) > 0 ? 0 : random.Next(-9, 15) / 10.0;
                var lag = share != 0 ? share * before.Work : random.Next(2) * Days(-3, 5) * Day;
                var calendar = random.GetItems([before.Calendar, task.Calendar, calendars[^1]], 1)[0];
                source.Links.Add(new SourceLink(before, task, type, (long)lag, calendar, "link") { Share = share });
            }
        }

        return source;
    }

    private static SourceTask Task(Random random, int index, WorkCalendar calendar, double days)
    {
        var task = new SourceTask
        {
            Id = $"T{index}",
            Name = "",
            Place = $"task {index}",
            Calendar = calendar,
            DayLength = random.Next(4) == 0 ? calendar.UsualDay : Day,
            Cost = random.Next(100, 900),
        };
        task.Work = (long)(days * task.DayLength);
        var morning = calendar.NextStart(Clock.Midnight(Monday + random.Next(20)));
        var evening = calendar.PreviousFinish(Clock.Midnight(Monday + random.Next(8, 25)));
        switch (random.Next(index == 0 ? 2 : 0, 20))
        {
            case 0:
                (task.Work, task.Kind) = (0, TaskKind.Moment);
                break;
            case 1:
                task.Work = 0;
                break;
            case 2:
                task.ActualStart = Clock.Midnight(Monday - 5);
                break;
            case 3 when index > 0:
                (task.Work, task.ActualStart, task.ActualFinish) = (
                    0,
                    Clock.Midnight(Monday - 9),
                    Clock.Midnight(Monday - 2)
                );
                break;
            case 4:
                task.StartNoEarlierThan(morning);
                break;
            case 5:
                task.FinishNoEarlierThan(evening);
                break;
            case 6:
                task.Pin(morning);
                break;
            case 7 or 8:
                task.FinishBy = evening;
                break;
            case 9:
                task.StartBy = morning;
                break;
            case 10:
                task.IsAsLateAsPossible = true;
                break;
        }

        return task;
    }

    /// <summary>With two holidays, and sometimes a shutdown.</summary>
    private static WorkCalendar Calendar(Random random, int days, WorkingHours hours)
    {
        var shutdown = Enumerable.Range(Monday + random.Next(5, 20), random.Next(2) * random.Next(4, 12));
        int[] off = [Monday + random.Next(30), Monday + random.Next(30), .. shutdown];
        return new WorkCalendar(
            $"{days} days",
            [.. Enumerable.Range(0, 7).Select(day => day < days ? hours : WorkingHours.None)],
            off.Distinct().Select(day => KeyValuePair.Create(day, WorkingHours.None))
        );
    }

    private static WorkingHours Shift(int from, int to) => WorkingHours.Of([(from * Clock.Hour, to * Clock.Hour)]);

    private static void AddOptions(DraftActivity activity, Random random, double prohibitive)
    {
        var (length, cost) = (activity.Normal.Length, activity.Normal.Cost);
        var kind = random.Next(6);
        if (kind < 3 && length >= 2)
        {
            activity.Crash = Mode.OfLength(length - random.Next(1, Math.Min((int)length, 5)), cost + random.Next(300));
        }

        if (kind is 2 or 3)
        {
            activity.Delayed = Mode.OfLength(length + random.Next(1, 3), cost - random.Next(90));
        }

        if (kind == 4)
        {
            var others = Enumerable
                .Range(0, 3)
                .Select(_ => (double)random.Next(0, 10))
                .Distinct()
                .Where(days => days != length);
            double Price() => prohibitive > 0 && random.Next(3) == 0 ? prohibitive : cost + random.Next(-90, 300);
            activity.Modes = [activity.Normal, .. others.Select(days => Mode.OfLength(days, Price()))];
        }
    }

    private sealed class Unwritten(SourceSchedule source) : IScheduleFile
    {
        public SourceSchedule Source => source;

        public string Extension => ".xer";

        public void WriteBack(Replan plan, Stream output) => throw new NotSupportedException();
    }
}
