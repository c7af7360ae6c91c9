using CrashCurve.Formats.Input;
using static System.FormattableString;

namespace CrashCurve.Formats.Tests;

/// <summary>Spells out a project's resources, so that one string says all of them.</summary>
internal static class Needs
{
    /// <summary>Such as "A Crane=1 Fitter=3 | B 2:Crane=1", where 2 is a mode. A need of nothing is left out.</summary>
    public static string NeedsSpelt(this ProjectFile file) =>
        string.Join(
            " | ",
            file.Project.Activities.Select(activity =>
                activity.Id
                + string.Concat(
                    (file.Project.Needs?.NeedsOf(activity.Index) ?? [])
                        .Where(need => need.Units > 0)
                        .Select(need => Invariant($" {need.Mode:0:}{need.Resource.Name}={need.Units:0.###}"))
                )
            )
        );

    /// <summary>Such as "Crane=1, Fitter=", where the fitters have no limit.</summary>
    public static string LimitsSpelt(this ProjectFile file) =>
        string.Join(", ", file.Project.Resources.Select(resource => Invariant($"{resource.Name}={resource.Limit}")));

    public static ResourceOptions Limit(string name, double units = 1) =>
        new() { Limits = new Dictionary<string, double> { [name] = units } };

    public static string RefusalUnder(this ProjectFile file, string limited) =>
        Assert.Throws<InputException>(() => file.Under(Limit(limited))).Message;
}
