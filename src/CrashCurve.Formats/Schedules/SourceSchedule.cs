using CrashCurve.Calendars;
using CrashCurve.Formats.Input;
using CrashCurve.Formats.Text;
using CrashCurve.Model;
using CrashCurve.Scheduling;

namespace CrashCurve.Formats.Schedules;

/// <summary>
/// A planning program's schedule in clock time: what the XER and the Project XML readers both produce.
/// </summary>
internal sealed class SourceSchedule
{
    private readonly List<SourceTask> tasks = [];

    public required string Path { get; init; }

    /// <inheritdoc cref="ProjectDraft.Format"/>
    public required string Format { get; init; }

    public required SchedulingRules Rules { get; init; }

    /// <summary>The project's own calendar.</summary>
    public required WorkCalendar Calendar { get; init; }

    public string? Title { get; init; }

    public string? Currency { get; init; }

    /// <summary>When the remaining work may begin; null to take that from the activities.</summary>
    public long? Start { get; set; }

    public long? StoredFinish { get; init; }

    /// <summary>The date from which late dates are counted back, if it is not the finish.</summary>
    public long? MustFinishBy { get; init; }

    public IReadOnlyList<SourceTask> Tasks => tasks;

    public List<SourceLink> Links { get; } = [];

    /// <summary>Those that do not stand on one task.</summary>
    public List<Deadline> SummaryDeadlines { get; } = [];

    /// <summary>Set if it is read as it was last scheduled, and has changed since.</summary>
    public DateOnly? RescheduledFinish { get; set; }

    public SourceResources Resources { get; } = new();

    public Caveats Caveats { get; } = new();

    public List<InputProblem> Warnings { get; } = [];

    /// <summary>What the file says of a task of the network.</summary>
    public SourceTask this[ClockTask task] => tasks[task.Index];

    public SourceTask Add(SourceTask task)
    {
        task.Index = tasks.Count;
        tasks.Add(task);
        return task;
    }

    /// <summary>Refuses a file that is past the model's limits, before any work is spent on it.</summary>
    public static void CheckSize(string path, int activities, int links)
    {
        if (activities > Limits.Activities || links > Limits.Links)
        {
            var cause =
                $"The project has {Wording.Number(activities)} activities and {Wording.Number(links)} links; "
                + $"the limits are {Wording.Number(Limits.Activities)} and {Wording.Number(Limits.Links)}.";
            throw new InputException(new InputProblem(path, "", cause, "Export a part of it."));
        }
    }

    /// <summary>Schedules the tasks as they stand.</summary>
    /// <exception cref="InputException">The links form a loop.</exception>
    public EarlyDates Settle()
    {
        try
        {
            var network = new ClockNetwork(tasks, Links)
            {
                Rules = Rules,
                Calendar = Calendar,
                Start = Start,
                MustFinishBy = MustFinishBy,
                Deadlines = [.. Deadlines()],
            };
            var early = network.Settle();
            HoldToThePresent(early);
            return early;
        }
        catch (InvalidProjectException exception) when (exception.Problems is [var loop])
        {
            throw new InputException(new InputProblem(Path, tasks[loop.Activities[0]].Place, loop.Cause, loop.Remedy));
        }
    }

    /// <summary>The finish date that the file has, to hold against ours.</summary>
    public DateOnly? StoredFinishDate(ClockSchedule ours) =>
        StoredFinish switch
        {
            null => null,
            { } finish when finish == ours.Finish => ours.FinishDate,
            { } finish => Clock.DateOf(finish - 1),
        };

    /// <summary>
    /// In a file with progress and no data date, the present is when the first remaining work begins. A lead must not
    /// take a plan's work back before that.
    /// </summary>
    private void HoldToThePresent(EarlyDates early)
    {
        var open = tasks.FindAll(task => !task.IsComplete && task.Kind != TaskKind.Gate);
        if (Start is not null || open.Count == 0)
        {
            return;
        }

        var present = open.Min(task => early[task].Start);
        foreach (var task in open.Where(task => task.NotBefore < present))
        {
            // The hold is written as a constraint, and a task can have only one. A levelling delay would follow it.
            if (
                task is
                {
                    ActualStart: null,
                    Delay: 0,
                    TypedStart: null,
                    NotAfter: null,
                    StartBy: null,
                    FinishNotBefore: null,
                    IsAsLateAsPossible: false
                }
            )
            {
                task.HoldUnstated(present);
                task.IsHeldToThePresent = true;
            }
        }
    }

    private IEnumerable<Deadline> Deadlines()
    {
        var open = tasks.FindAll(task => !task.IsComplete && task.Kind is TaskKind.Work or TaskKind.Moment);
        foreach (var task in open)
        {
            if (task.StartBy is { } start)
            {
                yield return new Deadline(task.Id, task.Name, [task], start, IsOnStart: true);
            }

            if (task.FinishBy is { } finish)
            {
                yield return new Deadline(task.Id, task.Name, [task], finish, IsOnStart: false);
            }
        }

        foreach (var deadline in SummaryDeadlines.Where(deadline => deadline.Tasks.Count > 0))
        {
            yield return deadline;
        }

        if (MustFinishBy is { } end && open.Count > 0)
        {
            yield return new Deadline("", "The project", open, end, IsOnStart: false);
        }
    }
}
