using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using CrashCurve.Reports.Data;
using CrashCurve.Reports.Html;
using CrashCurve.Reports.Runs;
using CrashCurve.Reports.Sections;

namespace CrashCurve.Reports;

/// <summary>Writes a run as one self-contained page.</summary>
internal static class HtmlReport
{
    /// <summary>Leaves the stream open.</summary>
    public static void Write(Run run, Stream output) => Write(run, output, PlanArchive.MostRows);

    /// <param name="run">The run.</param>
    /// <param name="output">Left open.</param>
    /// <param name="mostRows">The cap on embedded plans times activities.</param>
    public static void Write(Run run, Stream output, int mostRows)
    {
        var plans = new PlanArchive(run, mostRows);
        var words = new Phrases(run, plans.Modes.Premiums);
        var data = PageDataBuilder.Build(run, plans, words);
        var style = Assets.Style();
        string[] scripts = [.. Assets.Libraries(withGraphLayout: data.Links is not null), ScriptBundle.Of("main.js")];
        var policy =
            $"default-src 'none'; script-src {string.Join(' ', scripts.Select(HashOf))}; style-src {HashOf(style)}; "
            + "img-src data:; base-uri 'none'; form-action 'none'";
        var risk = RiskSection.Of(run, words);
        var resources = plans.Loads is null ? Markup.Empty : ResourceSection.Of(run, plans.Loads);
        var page = Markup.Of(
            $"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="{policy}">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta name="generator" content="CrashCurve {Run.Version}">
            <title>{run.File.Title}: time and cost</title>
            <link rel="icon" href="data:,">
            <style>{Markup.Trusted(style)}</style>
            </head>
            <body>
            <main>
            {AnswerSection.Of(run, words)}
            {(run.Risk is { IsTheQuestion: true } ? risk : Markup.Empty)}
            {CurveSection.Of(run, words, plans.Points.Count)}
            {PriceSection.Of(run, words)}
            {(run.Risk is { IsTheQuestion: false } ? risk : Markup.Empty)}
            {PlanSection.Of(run, words, resources)}
            {ConvergenceSection.Of(run)}
            {NotesSection.Of(run)}
            {RunSection.Of(run, words)}
            </main>
            {Payload.Element("report-data", JsonSerializer.SerializeToUtf8Bytes(data, PageDataJson.Default.PageData))}
            {Payload.Element("report-plans", plans.Bytes)}
            {(plans.Loads is { } loads ? Payload.Element("report-loads", loads.Bytes) : Markup.Empty)}
            {Markup.Join(scripts.Select(script => Markup.Of($"<script>{Markup.Trusted(script)}</script>")))}
            </body>
            </html>

            """
        );
        output.Write(Encoding.UTF8.GetBytes(page.ToString()));
    }

    private static string HashOf(string inline) =>
        $"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(inline)))}'";
}
