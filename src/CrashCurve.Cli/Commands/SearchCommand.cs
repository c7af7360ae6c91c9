using System.CommandLine;
using CrashCurve.Cli.Files;
using CrashCurve.Cli.Options;
using CrashCurve.Cli.Terminal;
using CrashCurve.Studies;

namespace CrashCurve.Cli.Commands;

/// <summary>
/// What <c>solve</c>, <c>plan</c> and <c>risk</c> share: read, search, then write the files and print.
/// </summary>
internal abstract class SearchCommand : Subcommand
{
    private readonly PricingOptions pricing = new();
    private readonly SearchOptions search = new();
    private readonly OutputOptions outputs;

    protected SearchCommand(
        string name,
        string summary,
        string[] extensions,
        Option[] choosing,
        Option[] writing,
        bool levels = true
    )
        : base(name, summary)
    {
        outputs = new OutputOptions(extensions);
        Add(choosing.Length > 0 ? "Choosing the plan" : "Limits", [.. search.Limits, .. choosing]);
        if (levels)
        {
            Add(LimitOptions.Title, Limits.All);
        }

        Add("Risk", search.Risk);
        Add("Costs", pricing.Costs);
        Add("Contract", pricing.Contract);
        Add("Output", [.. outputs.All, .. writing]);
        Add("Search", search.Search);
        Add("With --method nsga2", [.. search.Genetic]);
    }

    /// <summary>The search that a command asks of its study.</summary>
    protected delegate StudyOutcome Question(IProgress<SolveProgress>? progress, CancellationToken cancellation);

    public sealed override int Run(ParseResult result, Invocation invocation)
    {
        var destinations = outputs.Read(result, Inputs(result));
        var study = Read(result, invocation);
        var options = search.Read(result, study.File, pricing.Read(result, study.File, invocation), invocation);
        options = options with { Resources = Limits.Read(result, study.File) };
        var question = Prepare(result, study, options, destinations);
        WarnOfApproximations(study.File.Under(options.Resources), invocation);
        StudyOutcome? outcome = null;
        try
        {
            invocation.Search(progress => outcome = question(progress, invocation.Cancellation));
        }
        catch (NoScheduleException none)
        {
            WarnOf(none.Front, options, invocation);
            HintIfNothingCanChange(study.File, options.Resources, invocation);
            foreach (var (index, sentence) in none.Sentences.Index())
            {
                invocation.Error.Line(index == 0 ? "error: " + sentence : sentence);
            }

            return ExitStatus.NoSchedule;
        }

        if ((outcome as SearchOutcome ?? (outcome as RiskOutcome)?.Plan) is { } searched)
        {
            WarnOf(searched.Front, options, invocation);
            invocation.Error.List("warning: ", [.. searched.Run.LimitWarnings, .. searched.Run.PlanWarnings]);
            HintIfNothingCanChange(study.File, options.Resources, invocation);
        }

        var simulated = (outcome as RiskOutcome)?.Run ?? (outcome as SearchOutcome)?.Run.Risk;
        invocation.Error.List("warning: ", [.. simulated?.Warnings ?? []]);

        var hasRiskOptions = options.Risk.Uncertainty is not null || study.Project.Risks.Register.Count > 0;
        var couldCountRisk = options is { Confidence: null, Resources.HasLimits: false };
        if (outcome is FrontOutcome && hasRiskOptions && couldCountRisk && destinations.Report is null)
        {
            invocation.Warn("This is the curve without risk. For one that counts it, add --confidence 80%.");
        }

        Deliver(outcome!, destinations, invocation);
        return ExitStatus.Done;
    }

    /// <summary>Reads the command's own options, so that a wrong one is refused before the search.</summary>
    protected abstract Question Prepare(
        ParseResult result,
        Study study,
        SolveOptions options,
        Destinations destinations
    );

    private static void WarnOf(Front front, SolveOptions options, Invocation invocation)
    {
        foreach (var warning in front.Warnings)
        {
            invocation.Warn(warning);
        }

        if (front is { Statistics.StoppedEarly: true, Status: FrontStatus.Feasible or FrontStatus.NotFound })
        {
            invocation.Warn(
                invocation.Cancellation.IsCancellationRequested
                    ? "The search was interrupted. This is the best that it had found."
                    : FormattableString.Invariant(
                        $"The search reached its limit of {options.TimeLimit.TotalSeconds} s. "
                    ) + $"A longer --time-limit may find {(options.Confidence is null ? "or prove " : "")}more."
            );
        }
    }

    /// <summary>Files come first, so that a reader who closes the pipe early does not lose them.</summary>
    private static void Deliver(StudyOutcome outcome, Destinations destinations, Invocation invocation)
    {
        destinations.File?.Write(stream => outcome.Write(destinations.FileFormat, stream), invocation);
        if (destinations.Report is { } report)
        {
            using var page = new MemoryStream();
            invocation.Search(progress => ((IReportable)outcome).WriteReport(page, progress, invocation.Cancellation));
            report.Write(page.WriteTo, invocation);
        }

        if (destinations.Prints)
        {
            outcome.Print(destinations.Printed, invocation.Output);
        }
    }
}
