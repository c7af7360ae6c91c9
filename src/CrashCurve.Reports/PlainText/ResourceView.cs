using CrashCurve.Formats.Input;
using CrashCurve.Formats.Text;
using CrashCurve.Reports.Runs;
using CrashCurve.Scheduling;
using static CrashCurve.Reports.Runs.ResourceWording;

namespace CrashCurve.Reports.PlainText;

/// <summary>Each resource's peak against its limit. Those that no work needs are left out.</summary>
internal static class ResourceView
{
    /// <summary>On a terminal. A real file may use well over a hundred.</summary>
    private const int MostRows = 12;

    public static void WriteCheck(ProjectFile file, Schedule asItStands, Page page)
    {
        var inUse = ResourceUse.ByWeight(ResourceUse.Of(asItStands));
        Write(inUse, "The most of each resource in use at once:", page, table =>
            table
                .Figure("Peak", use => Figure(use.Before.Peak))
                .Text("First over it", use => FirstOver(use.Before, file))
        );
        foreach (var (index, sentence) in Verdict(inUse, asItStands.IsLevelled).Index())
        {
            if (index == 0)
            {
                page.Line();
            }

            page.Line(sentence);
        }
    }

    public static void WritePlan(Run run, Schedule plan, Page page)
    {
        var inUse = ResourceUse.ByWeight(ResourceUse.Of(run, plan));
        Write(inUse, "The most of each resource in use at once:", page, table =>
            table
                .Text("As it stands", use => Peak(use.Before))
                .Text("Levelled", use => run.IsStandingLevelled ? Peak(use.Levelled) : "")
                .Text("The plan", use => Peak(use.Planned))
                .Text("One more unit", use => OneMore(use.Gain, run))
        );
        if (Binding(run) is { } binding)
        {
            page.Heading(binding + (run.Gains.Any(gain => gain.Binds) ? " " + GainCaveat : ""));
        }
    }

    private static void Write(
        List<ResourceUse> inUse,
        string heading,
        Page page,
        Func<TextTable<ResourceUse>, TextTable<ResourceUse>> withPeaks
    )
    {
        if (inUse.Count == 0)
        {
            return;
        }

        var shown = page.IsTerminal && inUse.Count > MostRows ? inUse[..MostRows] : inUse;
        var isMixed = shown.Exists(use => use.Before.IsKept);
        page.Heading(heading);
        page.Line();
        var table = new TextTable<ResourceUse>(shown)
            .Text("Resource", use => use.Resource.Name, mayShrink: true)
            .Text("Limit", use => Limit(use.Before, isMixed));
        withPeaks(table).Write(page);
        if (shown.Count < inUse.Count)
        {
            page.Line();
            page.Shortened(shown.Count, inUse.Count, "resources in use, those that matter most");
        }
    }

    /// <summary>The date or the time at which a load first passes its limit; empty if it never does.</summary>
    private static string FirstOver(ResourceLoad load, ProjectFile file)
    {
        if (!load.IsOverLimit)
        {
            return "";
        }

        // An excess may be too small to survive rounding, and then it is at the peak.
        var period = load.ByPeriod().Find(step => step.Units > load.Limit || step.Units == load.Peak).Period;
        return file.Timeline is { } timeline
            ? Wording.Date(timeline.StartDate(period))
            : $"at time {Wording.Number(period)}";
    }
}
