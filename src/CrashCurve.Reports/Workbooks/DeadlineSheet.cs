using ClosedXML.Excel;
using CrashCurve.Formats.Workbooks;
using CrashCurve.Reports.Runs;
using CrashCurve.Scheduling;

namespace CrashCurve.Reports.Workbooks;

/// <summary>The sheet of a plan's milestones and the file's deadlines.</summary>
internal static class DeadlineSheet
{
    /// <summary>Adds none if there are none.</summary>
    public static void Add(XLWorkbook workbook, Run run, Schedule plan)
    {
        var targets = run.Targets;
        if (targets.Count == 0)
        {
            return;
        }

        SheetColumn<DateTarget> Text(string header, Func<DateTarget, string> text) =>
            SheetColumn<DateTarget>.Text(header, targets, text);
        SheetColumn<DateTarget>[] columns =
        [
            Text("ID", target => target.Id),
            Text("Name", target => target.Name),
            Text("Is to", target => TargetWording.Demand(target, run.File)),
            Text("As it stands", target => TargetWording.Reached(target, run.AsInTheFile, run.File)),
            .. run.IsStandingLevelled
                ? [Text("Levelled", target => TargetWording.Reached(target, run.AsItStands, run.File))]
                : Array.Empty<SheetColumn<DateTarget>>(),
            Text("The plan", target => TargetWording.Reached(target, plan, run.File)),
            Text("Binding", target => target.IsKept ? "Yes" : "No"),
        ];
        SheetWriter.Add(
            workbook,
            "Deadlines",
            "Deadlines and milestones",
            [TargetWording.Basis(run) ?? "The search had to keep those that are binding."],
            columns,
            targets
        );
    }
}
