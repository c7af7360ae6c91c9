using CrashCurve.Reports;
using CrashCurve.Reports.Runs;
using CrashCurve.Studies;

namespace CrashCurve;

/// <summary>An outcome that has a front behind it.</summary>
public abstract class SearchOutcome : StudyOutcome, IReportable
{
    internal SearchOutcome(Run run) => Run = run;

    /// <summary>The front within the limits. It has at least one point.</summary>
    public Front Front => Run.Front;

    /// <summary>
    /// Every activity at its normal duration: under the same costs, at the same confidence, and levelled if it exceeds
    /// a resource limit that waits can keep.
    /// </summary>
    public Schedule AsItStands => Run.AsItStands;

    /// <inheritdoc/>
    public override IReadOnlyList<string> Warnings => [.. Run.Warnings];

    internal Run Run { get; }

    /// <summary>Writes one HTML page with the chart and each point's plan, which works offline.</summary>
    /// <param name="output">Left open.</param>
    /// <param name="progress">A plan's chart goes on beyond its limits, which takes a second search.</param>
    /// <param name="cancellationToken">Ends that search; the report is still written.</param>
    public void WriteReport(
        Stream output,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(output);
        var front = Run.Chosen is null ? Front : WiderFront.Search(Run, progress, cancellationToken);
        HtmlReport.Write(RiskCharts.AddTo(Run with { Front = front }, progress, cancellationToken), output);
    }
}
