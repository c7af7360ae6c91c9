using System.Globalization;
using CrashCurve.Cli.Commands;
using CrashCurve.Formats.Text;
using CrashCurve.Model;
using CrashCurve.Reports.Json;
using CrashCurve.Reports.Runs;

namespace CrashCurve.Web.Answers;

/// <summary>The point that is selected on the curve, and the command that asks for it.</summary>
internal static class ChoiceAnswer
{
    public static void Write(Run run, FrontPoint point, JsonWriter json)
    {
        json.Text("duration", Wording.Periods(point.Duration, run.File.Period));
        json.Text("cost", Wording.Amount(point.Cost.Total, run.File.Currency));
        json.Text("command", CommandOf(PlanArguments(run, point)));
    }

    public static string CommandOf(IEnumerable<string> arguments) =>
        string.Join(' ', arguments.Select(ShellWord.Of).Prepend(Tool.Name));

    private static List<string> PlanArguments(Run run, FrontPoint point)
    {
        List<string> arguments = ["plan", .. run.Arguments.Skip(1)];
        if (point != run.Front.Points[^1])
        {
            if (arguments.IndexOf("--deadline") is >= 0 and var given)
            {
                arguments.RemoveRange(given, 2);
            }

            arguments.AddRange("--deadline", point.Duration.ToString(CultureInfo.InvariantCulture));
        }
        else if (run.Options is { HasDeadline: false, Budget: not null })
        {
            // With only a budget, plan would pick the fastest.
            arguments.AddRange("--pick", "cheapest");
        }

        return arguments;
    }
}
