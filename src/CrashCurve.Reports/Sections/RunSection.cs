using System.Globalization;
using System.Security.Cryptography;
using CrashCurve.Formats.Text;
using CrashCurve.Model;
using CrashCurve.Reports.Html;
using CrashCurve.Reports.Runs;

namespace CrashCurve.Reports.Sections;

/// <summary>The inputs, options and version: what it takes to repeat the run.</summary>
internal static class RunSection
{
    public static Markup Of(Run run, Phrases words)
    {
        // A span each, so that a line does not break after an option's dashes.
        var arguments = run
            .Arguments.Select(new LocalPaths(run).Hide)
            .Select(argument => Markup.Of($"<span>{ShellWord.Of(argument)}</span>"));
        var repeat =
            run.Arguments.Count == 0
                ? Markup.Empty
                : Markup.Of(
                    $"""
                    <h3>To repeat it</h3>
                    <p class="aside">Run this in a folder that holds the input.</p>
                    <p><code id="command" dir="ltr">crashcurve {Markup.Join(arguments, ' ')}</code></p>
                    """
                );
        return Markup.Of(
            $"""
            <section id="run">
            <h2>How this was worked out</h2>
            <div class="run-layout">
            <div><h3>Assumptions</h3><dl>{Rows(Assumptions.Of(run, words))}</dl></div>
            <div><h3>Input and search</h3><dl>{Rows([.. Inputs(run), .. Search(run)])}</dl></div>
            </div>
            {repeat}
            <details id="licences"><summary>Licences of the libraries in this page</summary>
            {Markup.Join(Assets.Licences().Select(licence => Markup.Of($"<pre>{licence}</pre>")))}
            </details>
            </section>
            """
        );
    }

    private static Markup Rows(IEnumerable<(string Term, Markup Value)> rows) =>
        Markup.Join(rows.Select(row => Markup.Of($"<div><dt>{row.Term}</dt><dd>{row.Value}</dd></div>")));

    private static IEnumerable<(string, Markup)> Inputs(Run run)
    {
        foreach (var path in run.InputPaths.Prepend(run.File.Path).Distinct())
        {
            var digest = run.Inputs.FirstOrDefault(input => input.Name == path) is { } input
                ? Markup.Of($"""<small>SHA-256 {Convert.ToHexStringLower(SHA256.HashData(input.Bytes))}</small>""")
                : Markup.Empty;
            var name = Markup.Isolated(LocalPaths.NameOf(path));
            yield return path == run.File.Path
                ? ("File", Markup.Of($"{name} ({run.File.Format}) {digest}"))
                : ("Joined with", Markup.Of($"{name} {digest}"));
        }

        var project = run.File.Project;
        var open = project.Activities.Count(activity => activity.OfferCount > 1);
        yield return (
            "Network",
            Markup.Of(
                $"""
                {Wording.Count(project.Activities.Length, "activity", "activities")}, {open} with a choice of duration;
                {Wording.Count(project.Links.Length, "link")}
                """
            )
        );
    }

    private static IEnumerable<(string, Markup)> Search(Run run)
    {
        var options = run.Options;
        var genetic = run.Options.Nsga2;
        var geneRate = genetic.GeneMutationRate is { } rate ? $", gene mutation rate {Plain(rate)}" : "";
        yield return (
            "Method",
            options.Confidence is not null ? Markup.Of($"Local search on simulated runs, from the curve without risk")
            : run.HasLimits ? Markup.Of($"Search over modes and starts, with lower bounds")
            : options.Method == SolveMethod.Auto ? Markup.Of($"Exact search with lower bounds")
            : Markup.Of(
                $"""
                NSGA-II: population {genetic.Population}, {Wording.Count(genetic.Generations, "generation")},
                {Wording.Count(genetic.Runs, "run")}, crossover rate {Plain(genetic.CrossoverRate)},
                mutation rate {Plain(genetic.MutationRate)}{geneRate}
                """
            )
        );

        var seconds = run.Front.Statistics.Elapsed.TotalSeconds;
        var taken = seconds < 0.1 ? "Under 0.1" : Plain(Math.Round(seconds, 1));
        var limit =
            options.TimeLimit > TimeSpan.Zero ? $" of the {Plain(options.TimeLimit.TotalSeconds)} s allowed" : "";
        yield return ("Search time", Markup.Of($"{taken} s{limit}"));
        yield return ("Seed", Markup.Of($"{Plain(options.Seed)}"));
        yield return ("Made with", Markup.Of($"CrashCurve {Run.Version}"));
    }

    private static string Plain(double value) => value.ToString("0.######", CultureInfo.InvariantCulture);
}
