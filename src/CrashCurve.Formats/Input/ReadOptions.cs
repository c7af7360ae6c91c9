namespace CrashCurve;

/// <summary>What the user can say about the input. The defaults read every file that is not ambiguous.</summary>
public sealed record ReadOptions
{
    /// <summary>The name or code page of text that does not mark its own encoding.</summary>
    public string? Encoding { get; init; }

    /// <summary>The workbook's sheet that holds the activities, by name or position.</summary>
    public string? Sheet { get; init; }

    /// <summary>Headers whose meaning the user gave, each as FIELD=HEADER.</summary>
    public IReadOnlyList<string> Columns { get; init; } = [];

    /// <summary>
    /// Names of resources: a table's column with such a header holds the units that each activity needs.
    /// </summary>
    public IReadOnlyList<string> ResourceColumns { get; init; } = [];

    /// <summary>A second file that lists a table's links.</summary>
    public InputFile? Links { get; init; }

    /// <summary>The sheet of the project's own workbook that lists the links, by name or position.</summary>
    public string? LinksSheet { get; init; }

    /// <summary>A table of crash options, joined to the activities by id.</summary>
    public InputFile? Options { get; init; }

    /// <summary>A risk register: a table with a row for each risk.</summary>
    public InputFile? Risks { get; init; }

    /// <summary>What to assume of activities that have no crash options; null for nothing.</summary>
    public AssumedCrash? Assume { get; init; }

    /// <summary>The date on which a table's project starts.</summary>
    public DateOnly? Start { get; init; }

    /// <summary>
    /// The days on which a table's project works; null for Monday to Friday. It needs a <see cref="Start"/>.
    /// </summary>
    public IReadOnlyCollection<DayOfWeek>? Workweek { get; init; }

    /// <summary>
    /// A table's days off: a date, or a first and a last date, to a row. It needs a <see cref="Start"/>.
    /// </summary>
    public InputFile? Holidays { get; init; }

    /// <summary>'.' or ','; null to tell it from the numbers.</summary>
    public char? DecimalMark { get; init; }

    /// <summary>What to do with a table's fractional durations and lags; null refuses them.</summary>
    public Rounding? Rounding { get; init; }

    /// <summary>The id or name of the project in a file that has several; null for the one that was exported.</summary>
    public string? Project { get; init; }

    /// <summary>
    /// Whether to leave out the changes that are newer than an XER file's stored dates, to compare with those.
    /// </summary>
    internal bool AsLastScheduled { get; init; }
}
