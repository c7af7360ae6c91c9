using CrashCurve.Calendars;
using CrashCurve.Formats.Schedules;

namespace CrashCurve.Formats.MicrosoftProject;

/// <summary>Reads the constraint and the levelling delay of a task that Project schedules.</summary>
internal sealed class XmlConstraints(XmlItem project, Caveats caveats)
{
    public const int AsSoonAsPossible = 0;
    public const int AsLateAsPossible = 1;
    public const int MustStartOn = 2;
    public const int MustFinishOn = 3;
    public const int StartNoEarlierThan = 4;
    public const int StartNoLaterThan = 5;
    public const int FinishNoEarlierThan = 6;
    public const int FinishNoLaterThan = 7;

    /// <summary>Whether a latest date wins over a link that asks for a later one.</summary>
    private readonly bool areHonoured = project.Flag("HonorConstraints") ?? true;

    /// <summary>Whether the project is scheduled backwards from its finish.</summary>
    public bool IsFromFinish { get; } = project.Flag("ScheduleFromStart") == false;

    /// <summary>A task's levelling delay, in elapsed seconds.</summary>
    public static long DelayOf(XmlItem item) =>
        (long)Math.Clamp((item.Number("LevelingDelay") ?? 0) * XmlValues.Tenth, 0, Clock.End);

    /// <summary>The task must have its duration and its progress.</summary>
    public void Read(XmlItem item, SourceTask task)
    {
        var type = item.Integer("ConstraintType") ?? AsSoonAsPossible;
        var date = type is >= MustStartOn and <= FinishNoLaterThan ? item.Instant("ConstraintDate") : null;
        if (type is MustFinishOn or FinishNoLaterThan && date is { } latest)
        {
            task.FinishBy = Math.Min(task.FinishBy ?? latest, latest);
        }

        if (task.ActualStart is not null)
        {
            // Progress places work that has begun, and only its finish can still be held back.
            task.FinishNotBefore = type == FinishNoEarlierThan ? date : null;
            return;
        }

        task.Delay = DelayOf(item);
        if (task.Delay > 0)
        {
            caveats.Add(Caveat.Levelling, task.Id);
        }

        task.IsAsLateAsPossible =
            type == AsLateAsPossible || (IsFromFinish && type is StartNoLaterThan or FinishNoLaterThan);
        if (date is { } instant)
        {
            Hold(task, type, instant);
        }
    }

    private void Hold(SourceTask task, int type, long date)
    {
        var isOnStart = type is MustStartOn or StartNoEarlierThan or StartNoLaterThan;
        var start = isOnStart ? date : task.Calendar.Add(date, -task.Work);
        if (type is not (StartNoLaterThan or FinishNoLaterThan))
        {
            // A finish that is only held back lets a longer duration start sooner, even before the project does.
            var holdsStart = isOnStart || (type == MustFinishOn && areHonoured);
            task.NotBefore = holdsStart ? start : 0;
            task.FinishNotBefore = isOnStart ? null : date;
        }

        if (type is not (StartNoEarlierThan or FinishNoEarlierThan))
        {
            task.NotAfter = areHonoured ? start : null;
            task.FinishNotAfter = areHonoured && !isOnStart ? date : null;
            task.StartBy = isOnStart ? date : null;
            if (areHonoured || task.Stored?.Start <= task.Calendar.NextStart(start))
            {
                // The date may pull the task before the project's start.
                task.NotBefore = Math.Min(task.NotBefore, start);
            }
        }
    }
}
