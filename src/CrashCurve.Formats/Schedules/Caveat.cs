namespace CrashCurve.Formats.Schedules;

/// <summary>A way in which the model differs from a file.</summary>
/// <param name="Kind">A stable name, for JSON.</param>
/// <param name="Subject">What is counted, as a plural.</param>
/// <param name="Treatment">What is done about it, as sentences.</param>
internal sealed record Caveat(string Kind, string Subject, string Treatment)
{
    public static Caveat PercentLag { get; } =
        new(
            "percent lags",
            "Lags in percent of a summary",
            "Each keeps its present length when the summary's duration changes."
        );

    public static Caveat MissingCalendar { get; } =
        new(
            "missing calendars",
            "Calendars that are missing or have no working time",
            "The project's calendar stands in, or a week of five eight-hour days."
        );

    public static Caveat NewHoliday { get; } =
        new(
            "new holidays",
            "Holidays added since the project was last scheduled",
            "They are left out, as the stored dates leave them out."
        );

    public static Caveat NewDuration { get; } =
        new(
            "new durations",
            "Durations changed since the project was last scheduled",
            "Each keeps the duration that its stored dates have."
        );

    public static Caveat EmptySummary { get; } =
        new("empty summaries", "Summary tasks with nothing under them", "They are left out, with their links.");

    public static Caveat OverriddenLink { get; } =
        new(
            "overridden links",
            "Links that a mandatory date, a manual date or progress already breaks",
            "They are ignored."
        );

    public static Caveat Manual { get; } =
        new(
            "manual tasks",
            "Manually scheduled tasks",
            "One that starts just when its links allow moves with them; any other keeps its start."
        );

    public static Caveat Levelling { get; } =
        new(
            "resource levelling",
            "Activities that resource levelling has delayed",
            "Each keeps its delay. Resources are not levelled again."
        );

    public static Caveat StoredSpan { get; } =
        new(
            "splits and resource calendars",
            "Activities whose dates come from splits or from their resources",
            "Each takes the time between its stored dates as its duration."
        );

    public static Caveat Relevelling { get; } =
        Levelling with
        {
            Treatment = "Each keeps its delay, and may wait longer. Clear the levelling to start afresh.",
        };

    public static Caveat PartialAssignment { get; } =
        new(
            "partial assignments",
            "Activities that need a limited resource for only part of their time",
            "Each holds it from start to finish, with the most units that it needs at once."
        );

    public static Caveat ChangingLimit { get; } =
        new(
            "changing limits",
            "Resources whose limits in the file change over time",
            "One limit holds throughout: that of --limit, or else the lowest above zero up to the present finish."
        );

    public static Caveat ResourceCurve { get; } =
        new(
            "resource curves",
            "Activities that spread a limited resource along a curve",
            "Each holds its Remaining Units/Time throughout, so Primavera may show higher peaks."
        );

    public static Caveat SpanningAssignment { get; } =
        new(
            "spanning assignments",
            "Summary and level-of-effort activities that need a limited resource",
            "Their units are not counted. Take them off the limit."
        );

    public static Caveat Hammock { get; } =
        new(
            "level of effort",
            "Level-of-effort and WBS summary activities",
            "They drive nothing, and are left out with their costs. Give costs that grow with time as --indirect-cost."
        );

    public static Caveat SummaryCost { get; } =
        new(
            "summary costs",
            "Summary tasks with a cost of their own",
            "It is left out. Give costs that grow with time as --indirect-cost."
        );

    public static Caveat SummaryStart { get; } =
        new(
            "summary starts",
            "Summary tasks whose start holds other work back",
            "The task that now starts first stands for each."
        );

    public static Caveat SummaryLink { get; } =
        new(
            "summary links",
            "Links to a summary task's finish, or between a summary and its own tasks",
            "They are ignored."
        );

    public static Caveat External { get; } =
        new(
            "other projects",
            "Links from other projects, and inserted projects",
            "The other project keeps the dates that this file has for it."
        );

    public static Caveat DanglingLink { get; } =
        new("dangling links", "Links from activities that are not in the file", "They are ignored.");

    public static Caveat Inactive { get; } =
        new(
            "inactive tasks",
            "Inactive tasks",
            "They are left out. What follows one still waits for what precedes it, if the stored dates agree."
        );

    public static Caveat FieldOvertaken { get; } =
        new(
            "overtaken fields",
            "Activities under way whose crash fields exceed what remains of them",
            "Those fields are ignored. Give crash data for the remaining work."
        );
}
