using CrashCurve.Formats.Input;
using CrashCurve.Formats.Text;
using CrashCurve.Reports.Json;
using CrashCurve.Reports.Runs;

namespace CrashCurve.Web.Answers;

/// <summary>What the page needs to know of a search, beside its report.</summary>
internal static class CurveAnswer
{
    public static void Write(Run run, string[] warnings, JsonWriter json)
    {
        var file = run.File;
        json.Flag("isProven", run.Front.Status == FrontStatus.Optimal);
        json.Flag("seeksProof", run.Options is { Method: SolveMethod.Auto, Confidence: null });
        json.Flag("stoppedEarly", run.Front.Statistics.StoppedEarly);
        json.Flag("hasLimits", run.HasLimits);
        json.Text("command", ChoiceAnswer.CommandOf(run.Arguments));
        json.Problems("warnings", warnings.Select(AnswerJson.General));
        json.Problems("fileWarnings", file.Warnings);
        json.Texts("priceFirst", run.PriceFirst.Select(item => item.Activity.Id));
        json.Resources(run.AsInTheFile);
        json.List("offers", file.Project.Activities.Where(CanBeShortened), activity =>
        {
            json.Text("id", activity.Id);
            json.Text("offer", OfferOf(activity, file));
            json.Flag("isAssumed", file.IsAssumed(activity));
        });
    }

    /// <summary>"8 days, for 2,400 more"; null if it cannot be shortened.</summary>
    public static string? OfferOf(Activity activity, ProjectFile file)
    {
        if (!CanBeShortened(activity))
        {
            return null;
        }

        var shortest = activity.Modes[0];
        var length = Wording.Length(shortest.Length);
        var extra = shortest.Cost - activity.Normal.Cost;
        return $"{length} {(file.Origin is null ? file.Period : "day")}{(length == "1" ? "" : "s")}, "
            + $"for {Wording.Amount(Math.Abs(extra), file.Currency)} {(extra < 0 ? "less" : "more")}";
    }

    private static bool CanBeShortened(Activity activity) => !activity.Modes[0].IsAsLongAs(activity.Normal);
}
