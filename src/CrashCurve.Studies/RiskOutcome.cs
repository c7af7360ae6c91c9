using CrashCurve.Reports;
using CrashCurve.Reports.Csv;
using CrashCurve.Reports.Json;
using CrashCurve.Reports.PlainText;
using CrashCurve.Reports.Runs;
using CrashCurve.Studies;

namespace CrashCurve;

/// <summary>The simulation of one schedule.</summary>
public sealed class RiskOutcome : StudyOutcome, IReportable
{
    private readonly Study study;
    private readonly RiskRun risk;

    internal RiskOutcome(Study study, RiskRun risk, PlanOutcome? plan)
    {
        this.study = study;
        this.risk = risk with { IsTheQuestion = true };
        Plan = plan;
    }

    /// <summary>The finishes, costs and chances, and what drives them.</summary>
    public Forecast Forecast => risk.Forecast;

    /// <summary>The plan that was simulated; null for the schedule as it stands.</summary>
    public PlanOutcome? Plan { get; }

    /// <inheritdoc/>
    public override IReadOnlyList<string> Warnings => Plan?.Warnings ?? [.. risk.File.Notes, .. risk.Warnings];

    internal RiskRun Run => risk;

    private protected override IEnumerable<string> CsvLabels => [];

    /// <summary>Writes one HTML page with the charts of risk and the time-cost curve, which works offline.</summary>
    /// <param name="output">Left open.</param>
    /// <param name="progress">The curves take searches of their own.</param>
    /// <param name="cancellationToken">Ends those searches; the report is still written.</param>
    public void WriteReport(
        Stream output,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(output);
        var unlimited = risk.Options.Unlimited() with { Milestones = [], KeepDeadlines = false };
        var run = Plan is null
            ? study.Search(unlimited, progress, cancellationToken)
            : Plan.Run with
            {
                Front = WiderFront.Search(Plan.Run, progress, cancellationToken),
            };
        HtmlReport.Write(RiskCharts.AddTo(run with { Risk = risk }, progress, cancellationToken), output);
    }

    internal override void Print(OutputFormat format, Page page)
    {
        switch (format)
        {
            case OutputFormat.Json:
                RiskJson.Write(risk, Warnings, page.Writer);
                break;
            case OutputFormat.Csv:
                RiskCsv.Write(risk, page.Writer);
                break;
            default:
                RiskView.Write(risk, page);
                break;
        }
    }
}
