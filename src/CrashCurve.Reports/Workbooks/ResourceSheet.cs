using ClosedXML.Excel;
using CrashCurve.Formats.Workbooks;
using CrashCurve.Reports.Runs;
using Column = CrashCurve.Formats.Workbooks.SheetColumn<CrashCurve.Reports.Runs.ResourceUse>;

namespace CrashCurve.Reports.Workbooks;

/// <summary>The sheet of every resource's limit and peaks.</summary>
internal static class ResourceSheet
{
    /// <summary>Adds none for a project without resources. <paramref name="plan"/> is null for a front.</summary>
    public static void Add(XLWorkbook workbook, Run run, Schedule? plan)
    {
        if (run.File.Project.Needs is null)
        {
            return;
        }

        var rows = ResourceUse.ByWeightThenIdle(ResourceUse.Of(run, plan));
        List<string> sentences =
        [
            "The most of each resource in use at once. Plans stay within the limits that are kept.",
        ];
        if (ResourceWording.BindingWithCaveat(run) is { } binding)
        {
            sentences.Add(binding);
        }

        SheetWriter.Add(workbook, "Resources", "Resources", sentences, [.. ColumnsOf(run, rows, plan)], rows);
    }

    private static IEnumerable<Column> ColumnsOf(Run run, List<ResourceUse> rows, Schedule? plan)
    {
        yield return Column.Text("Resource", rows, use => use.Resource.Name);
        yield return Column.Length("Limit", use => use.Before.Limit);
        yield return Column.Text("Kept", rows, use => use.Before.IsKept ? "Yes" : "No");
        yield return Column.Length("As it stands", use => use.Before.Peak);
        if (run.IsStandingLevelled)
        {
            yield return Column.Length("Levelled", use => use.Levelled!.Peak);
        }

        if (plan is not null)
        {
            yield return Column.Length("The plan", use => use.Planned!.Peak);
        }

        yield return Column.Text("Over the limit", rows, WhereOver);
        if (run.Gains.Count > 0)
        {
            yield return Column.Text("One more unit", rows, use => ResourceWording.OneMore(use.Gain, run));
        }
    }

    private static string WhereOver(ResourceUse use) =>
        (use.Before.IsOverLimit, use.Planned?.IsOverLimit == true) switch
        {
            (true, true) => "Both",
            (true, false) => "As it stands",
            (false, true) => "The plan",
            _ => "",
        };
}
