namespace CrashCurve.Formats.Input;

/// <summary>The Project or Primavera file behind a project: its own results, and the way back into it.</summary>
internal interface IScheduleOrigin
{
    /// <summary>".xml" or ".xer".</summary>
    string Extension { get; }

    /// <summary>Holds the schedule as it stands against the dates that the planning program stored.</summary>
    DateComparison Compare();

    /// <summary>The working days of the main calendar that an activity spans as the schedule stands.</summary>
    int PeriodsOf(int activity);

    /// <summary>The activity's own days that would make it span so many of those.</summary>
    double OwnDaysFor(int activity, int periods);

    /// <summary>
    /// How the model differs from the file when these resources are limited, given how it always does.
    /// </summary>
    IReadOnlyList<Approximation> ApproximationsUnder(IReadOnlySet<string> limited, IEnumerable<Approximation> always);

    /// <summary>
    /// Writes the file again with the plan's durations and what depends on them, and all else as it was.
    /// </summary>
    void WriteBack(ProjectFile project, Schedule plan, Stream output);
}

/// <summary>
/// Our dates against the file's. <c>Compared</c> counts the unfinished activities that have stored dates.
/// </summary>
internal sealed record DateComparison(DateOnly? StoredFinish, int Compared, IReadOnlyList<DateDifference> Differences)
{
    /// <summary>The finish once the program has scheduled the file again.</summary>
    public required DateOnly RescheduledFinish { get; init; }
}

/// <summary>An activity whose early dates differ from the stored ones, and the likely reason.</summary>
internal sealed record DateDifference(
    string Id,
    string Name,
    DateOnly StoredStart,
    DateOnly StoredFinish,
    DateOnly Start,
    DateOnly Finish,
    string Reason
);
