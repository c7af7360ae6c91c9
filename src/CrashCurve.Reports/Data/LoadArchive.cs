using CrashCurve.Formats.Text;
using CrashCurve.Reports.Runs;
using CrashCurve.Scheduling;

namespace CrashCurve.Reports.Data;

/// <summary>
/// The resources of a report's plans, for the page's resources.js. Every resource in use has its peaks. The first few
/// also have a histogram in each plan: hundredths of a unit for each bar, run-length coded, so that its size does not
/// grow with the project's.
/// </summary>
internal sealed class LoadArchive
{
    public const int MostDrawn = 12;

    private const int MostBars = 200;

    /// <summary>In hundredths, and within what the writer can code.</summary>
    private const double Tallest = 1e9;

    private readonly RunLengthWriter writer = new();
    private readonly List<ResourceUse> inUse;
    private readonly List<List<PagePeak>> peaks;
    private readonly List<PageHistograms> planned = [];
    private readonly PageHistograms standing;
    private readonly bool showsLevelled;

    private LoadArchive(Run run, List<ResourceUse> inUse)
    {
        this.inUse = inUse;
        peaks = inUse.ConvertAll(_ => new List<PagePeak>());
        showsLevelled = run.IsStandingLevelled;
        var longest = Math.Max(run.AsItStands.Activities.Max(item => item.EarlyFinish), run.Front.Points[^1].Duration);
        BarWidth = (Math.Max(longest - 1, 0) / MostBars) + 1;
        standing = WriteHistograms(run.AsInTheFile);
    }

    /// <summary>In periods.</summary>
    public int BarWidth { get; }

    public int Count => inUse.Count;

    public ReadOnlySpan<byte> Bytes => writer.Bytes;

    public PageResources Data => new(BarWidth, Math.Min(Count, MostDrawn), standing, planned, inUse.Zip(peaks, Row));

    /// <summary>Null if no work needs a resource.</summary>
    public static LoadArchive? For(Run run)
    {
        // The fastest plan crowds the resources most.
        var all = ResourceUse.Of(run, (run.Chosen ?? run.Front.Points[0]).GetSchedule());
        var inUse = ResourceUse.ByWeight(all);

        // Another plan may choose a mode that needs a resource which these two leave idle.
        var project = run.File.Project;
        var needed = project
            .Activities.Where(activity => activity.Listed.Length > 1)
            .SelectMany(activity => project.Needs!.NeedsOf(activity.Index))
            .Where(need => need is { Mode: not null, Units: > 0 })
            .Select(need => need.Resource)
            .ToHashSet();
        inUse.AddRange(all.Where(use => !use.IsInUse && needed.Contains(use.Resource)));
        return inUse.Count == 0 ? null : new LoadArchive(run, inUse);
    }

    /// <summary>Takes the plans in the order in which the page holds them.</summary>
    public void Add(Schedule plan)
    {
        foreach (var (use, changes) in inUse.Zip(peaks))
        {
            var peak = PeakOf(plan.Loads[use.Resource.Index]);
            if (changes.Count == 0 || changes[^1] with { From = 0 } != peak)
            {
                changes.Add(peak with { From = planned.Count });
            }
        }

        planned.Add(WriteHistograms(plan));
    }

    private static PagePeak PeakOf(ResourceLoad load) => new(load.Peak, load.IsOverLimit, 0);

    private PageResource Row(ResourceUse use, List<PagePeak> changes) =>
        new(
            SafeText.OnOneLine(use.Resource.Name),
            use.Before.Limit,
            use.Before.IsKept,
            PeakOf(use.Before),
            showsLevelled ? PeakOf(use.Levelled!) : null,
            changes
        );

    /// <summary>One after another, and all as long as the longest.</summary>
    private PageHistograms WriteHistograms(Schedule schedule)
    {
        var loads = inUse.Take(MostDrawn).Select(use => schedule.Loads[use.Resource.Index].ByPeriod()).ToList();
        var bars = (loads.Max(steps => steps.LastOrDefault().Period) + BarWidth - 1) / BarWidth;
        var heights = new int[loads.Count * bars];
        foreach (var (index, steps) in loads.Index())
        {
            for (var step = 0; step + 1 < steps.Count; step++)
            {
                var height = (int)Math.Min(Math.Round(100 * steps[step].Units), Tallest);
                for (var bar = steps[step].Period / BarWidth; bar * BarWidth < steps[step + 1].Period; bar++)
                {
                    heights[(index * bars) + bar] = Math.Max(heights[(index * bars) + bar], height);
                }
            }
        }

        var written = new PageHistograms(writer.Bytes.Length, bars);
        writer.WriteDifference(heights, new int[heights.Length]);
        return written;
    }
}
