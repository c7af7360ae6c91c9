using System.Text.Json.Serialization;

namespace CrashCurve.Reports.Data;

/// <summary>
/// What the page's scripts are told. page/types.d.ts declares the same shape, and explains each field.
/// </summary>
internal sealed record PageData
{
    public required string FileStem { get; init; }

    public required PageUnits Units { get; init; }

    public required PageLimits Limits { get; init; }

    public required bool IsProven { get; init; }

    public required string ProofScope { get; init; }

    public required PagePoint AsItStands { get; init; }

    public required PagePoint? Unlevelled { get; init; }

    public required IEnumerable<PagePoint> Points { get; init; }

    public required IEnumerable<PagePoint> PastCheapest { get; init; }

    public required int Initial { get; init; }

    public required int? Chosen { get; init; }

    public required int Compromise { get; init; }

    public required IEnumerable<PageActivity> Activities { get; init; }

    public required IEnumerable<PageLink>? Links { get; init; }

    public required PageCalendar? Calendar { get; init; }

    public required IEnumerable<PageTarget> Targets { get; init; }

    public required PageResources? Resources { get; init; }

    public required PagePlans Plans { get; init; }

    public required IEnumerable<IEnumerable<PageSample>> Convergence { get; init; }

    public required PageRisk? Risk { get; init; }
}

internal sealed record PageUnits(
    string Period,
    string OwnPeriod,
    string Currency,
    int Decimals,
    int ShownDecimals,
    bool HasCosts,
    bool HasCalendars,
    bool HasWaits,
    bool HasLimits,
    string Standing,
    string StandingLabel
);

internal sealed record PageLimits(int? Deadline, int? Due, double? Budget, double OutsideBudget);

internal sealed record PagePoint(
    int Duration,
    int? Finish,
    double Total,
    double Direct,
    double Overhead,
    double Interest,
    double Contract,
    double? Gap,
    string? Breach,
    int? WaitAtEnd,
    int? Planned = null
);

internal sealed record PageActivity(
    string Id,
    string Name,
    bool IsComplete,
    bool IsAssumed,
    double Cost,
    Dictionary<int, PageMode> Modes,
    bool? ShowsMode
);

internal sealed record PageMode(double Duration, double Premium, string? Needs);

internal sealed record PageLink(int From, int To, bool LeavesFinish, bool EntersFinish, int Lag);

internal sealed record PageCalendar(IEnumerable<int> StartSteps, IEnumerable<int> FinishSteps);

internal sealed record PageTarget(
    string Id,
    string Name,
    bool IsOnStart,
    int Due,
    PageReached AsItStands,
    PageReached? Levelled,
    IEnumerable<PageReached> Planned
);

internal sealed record PageReached(int When, bool IsMet);

internal sealed record PageResources(
    int BarWidth,
    int Drawn,
    PageHistograms AsItStands,
    IEnumerable<PageHistograms> Planned,
    IEnumerable<PageResource> InUse
);

internal sealed record PageHistograms(int Offset, int Bars);

internal sealed record PageResource(
    string Name,
    double? Limit,
    bool IsKept,
    PagePeak AsItStands,
    PagePeak? Levelled,
    IEnumerable<PagePeak> Planned
);

internal sealed record PagePeak(double Units, bool IsOver, int From);

internal sealed record PagePlans(IEnumerable<int> Points, int BlockSize, IEnumerable<int> BlockOffsets);

internal sealed record PageSample(int Generation, double Share);

[JsonSerializable(typeof(PageData))]
[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull
)]
internal sealed partial class PageDataJson : JsonSerializerContext;
