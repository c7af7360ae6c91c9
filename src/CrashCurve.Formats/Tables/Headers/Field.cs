namespace CrashCurve.Formats.Tables.Headers;

/// <summary>What a column holds.</summary>
internal enum Field
{
    Ignored,
    Id,
    Name,
    Predecessors,
    Successors,
    LinkType,
    Lag,
    From,
    To,

    /// <summary>Both events in one cell: 1-2.</summary>
    Arrow,
    NormalDuration,
    NormalCost,
    CrashDuration,
    MaxReduction,

    /// <summary>A crash duration or a greatest reduction: textbooks call both "maximum crash time".</summary>
    CrashLimit,
    CrashCost,
    ExtraCost,
    CostPerPeriod,

    /// <summary>What the first, second, … period saved costs.</summary>
    StepCost,
    MaxDuration,
    DelayCost,

    /// <summary>The label of a mode, where each has its own row.</summary>
    Mode,
    ModeDuration,
    ModeCost,

    /// <summary>A mode's duration and cost in one cell.</summary>
    ModePair,
    Optimistic,
    MostLikely,
    Pessimistic,

    /// <summary>The unit of the durations on its row.</summary>
    TimeUnit,

    /// <summary>A time before which the activity may not start.</summary>
    EarliestStart,

    /// <summary>Says which of the dates beside it are earliest starts.</summary>
    Constraint,

    /// <summary>The start that the table's author worked out, to hold ours against.</summary>
    Start,
    Finish,

    /// <summary>A list, such as Crane;Fitter[3].</summary>
    Resources,
    ModeResources,

    /// <summary>How many it needs of the resource that the header names.</summary>
    Units,
    ModeUnits,

    /// <summary>An activity code, such as a phase or a trade.</summary>
    Group,
    OutlineLevel,
    Wbs,
    Summary,
    Active,
    ActivityType,
}
