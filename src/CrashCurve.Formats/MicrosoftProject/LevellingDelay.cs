using CrashCurve.Formats.Schedules;
using CrashCurve.Scheduling;

namespace CrashCurve.Formats.MicrosoftProject;

/// <summary>Project's way to make a task wait: elapsed time after the start that it would otherwise have.</summary>
internal static class LevellingDelay
{
    /// <summary>Elapsed days, the only kind of unit that a task's delay has.</summary>
    public const int Format = 8;

    /// <summary>The priority that means "do not level", so that Project's own levelling leaves a task alone.</summary>
    public const int Priority = 1000;

    /// <summary>
    /// The whole delay that gives a task its start, in seconds. It takes the place of any that it has.
    /// </summary>
    public static long Of(SourceTask task, EarlyDates dates) => dates[task].Start - task.StatedStartIn(dates);

    /// <summary>Whether the format, which counts tenths of a minute, can hold it.</summary>
    public static bool CanBeWritten(long delay) => delay > 0 && delay % XmlValues.Tenth == 0;
}
