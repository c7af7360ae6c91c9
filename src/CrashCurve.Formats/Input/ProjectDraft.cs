using CrashCurve.Calendars;
using CrashCurve.Model;

namespace CrashCurve.Formats.Input;

/// <summary>What a reader understood, before crash options are joined to it and the project is validated.</summary>
internal sealed class ProjectDraft
{
    public required string Path { get; init; }

    /// <summary>For people: "CSV table", "Primavera XER".</summary>
    public required string Format { get; init; }

    /// <summary>The project's own name, if the file has one.</summary>
    public string? Title { get; set; }

    /// <summary>The unit of time, singular: "period", "week", "working day".</summary>
    public string Period { get; set; } = "period";

    /// <summary>The currency's sign or code, if the file shows one.</summary>
    public string? Currency { get; set; }

    public Timeline? Timeline { get; set; }

    /// <summary>Set for a Project or Primavera file, whose durations are then in each activity's own days.</summary>
    public ProjectClock? Clock { get; set; }

    /// <summary>Set for a Project or Primavera file.</summary>
    public IScheduleOrigin? Origin { get; set; }

    public List<DraftActivity> Activities { get; } = [];

    public List<DraftLink> Links { get; } = [];

    /// <summary>How each column or custom field was understood.</summary>
    public List<ColumnReading> Columns { get; } = [];

    /// <summary>Faults that refuse the file. They are reported together with those that validation finds.</summary>
    public List<InputProblem> Errors { get; } = [];

    public List<InputProblem> Warnings { get; } = [];

    /// <summary>Bad estimates. They refuse a simulation, and are only warnings where nothing is simulated.</summary>
    public List<InputProblem> EstimateFaults { get; } = [];

    public List<RiskEvent> Risks { get; } = [];

    /// <summary>
    /// Labour and plant, each under a name of its own. The project gets those that an activity names.
    /// </summary>
    public List<ResourceEntry> Resources { get; } = [];

    public List<ResourceFault> ResourceFaults { get; } = [];

    /// <summary>
    /// Where the model differs from the file. If there are any, "optimal" holds for the model as read.
    /// </summary>
    public List<Approximation> Approximations { get; } = [];
}

/// <summary>An activity as read. It is a range unless it has <see cref="Modes"/>.</summary>
internal sealed class DraftActivity
{
    /// <summary>The <see cref="FixedBecause"/> of finished work.</summary>
    public const string Complete = "it is complete";

    public required string Id { get; init; }

    /// <summary>Where the file has it, such as "row 7".</summary>
    public required string Place { get; init; }

    public string Name { get; set; } = "";

    public required Mode Normal { get; set; }

    public Mode? Crash { get; set; }

    public Mode? Delayed { get; set; }

    /// <summary>Every mode, the normal one included.</summary>
    public IReadOnlyList<Mode>? Modes { get; set; }

    public int NotBefore { get; set; }

    /// <summary>An arrow's first event.</summary>
    public string? StartEvent { get; set; }

    /// <summary>Null if the file gives its duration no range.</summary>
    public Estimate? Estimate { get; set; }

    /// <summary>The part of its cost that is still to be spent.</summary>
    public double ShareLeft { get; init; } = 1;

    /// <summary>Whether the planner has said how far it can be shortened, even if that is not at all.</summary>
    public bool HasOwnOptions { get; set; }

    /// <summary>Whether its crash point comes from a rule for a group.</summary>
    public bool IsAssumed { get; set; }

    /// <summary>What it holds while it runs, in any mode that has no resources of its own.</summary>
    public IReadOnlyList<(string Resource, double Units)> Needs { get; set; } = [];

    /// <summary>
    /// In the order of <see cref="Modes"/>: all that one holds instead. Null or absent if it has none.
    /// </summary>
    public IReadOnlyList<IReadOnlyList<(string Resource, double Units)>?> ModeNeeds { get; set; } = [];

    /// <summary>The groups that it belongs to, for rules to select it by.</summary>
    public IReadOnlyList<ActivityGroup> Groups { get; set; } = [];

    /// <summary>Why its duration cannot change, to follow "because": "it is complete". Null if it can.</summary>
    public string? FixedBecause { get; set; }

    /// <summary>
    /// Custom or user fields by label: invariant numbers, durations in its own days, costs in whole currency units.
    /// </summary>
    public IReadOnlyDictionary<string, string>? Fields { get; set; }

    /// <summary>Drops its modes, and keeps the resources of the normal one.</summary>
    public void MakeRange()
    {
        Needs = NormalNeeds;
        ModeNeeds = [];
        Modes = null;
    }

    public IReadOnlyList<(string Resource, double Units)> NormalNeeds => NeedsIn(Modes?.ToList().IndexOf(Normal) ?? -1);

    /// <summary>What the mode at a position in <see cref="Modes"/> holds.</summary>
    public IReadOnlyList<(string Resource, double Units)> NeedsIn(int mode) =>
        ModeNeeds.ElementAtOrDefault(mode) ?? Needs;
}

/// <summary>A link as read. <c>File</c> is set when it comes from another file than the activities.</summary>
internal sealed record DraftLink(
    string Predecessor,
    string Successor,
    LinkType Type,
    int Lag,
    string Place,
    string? File = null
);

/// <summary>It refuses the file only under a limit on that resource or, if that is null, under any limit.</summary>
internal sealed record ResourceFault(string? Resource, InputProblem Problem)
{
    /// <summary>It lies in the file's own limit, and so counts only where that is asked for.</summary>
    public bool IsInLimit { get; init; }
}

/// <summary>A column's header, and what it was taken for ("crash duration", "ignored").</summary>
internal sealed record ColumnReading(string Header, string Meaning);

/// <summary>
/// One kind of thing that is approximated or ignored, how often, and a whole sentence that says both.
/// </summary>
internal sealed record Approximation(string Kind, int Count, string Description);
