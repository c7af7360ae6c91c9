using System.CommandLine;
using CrashCurve.Cli.Options;
using CrashCurve.Cli.Terminal;

namespace CrashCurve.Cli.Commands;

/// <summary>What was read, and the schedule as it stands.</summary>
internal sealed class CheckCommand : Subcommand
{
    private readonly ValueOption format = OutputOptions.NewFormatOption();
    private readonly PricingOptions pricing = new();

    public CheckCommand()
        : base("check", "What was read, and the critical path of the schedule as it stands.")
    {
        Add("Output", format);
        Add(LimitOptions.Title, Limits.All);
        Add("Costs", pricing.Costs);
        Add("Contract", pricing.Contract);
    }

    public override string[] Examples => ["site.xer", "site.csv --start 2027-03-01 --format json"];

    public override int Run(ParseResult result, Invocation invocation)
    {
        var chosen = (OutputFormat)(format.Choice(result) ?? 0);
        var study = Read(result, invocation, comparesDates: true);
        var resources = Limits.Read(result, study.File);
        var outcome = study.Check(pricing.Read(result, study.File, invocation), resources);
        if (chosen == OutputFormat.Csv)
        {
            // The other formats list them.
            WarnOfApproximations(study.File.Under(resources), invocation);
        }

        outcome.Print(chosen, invocation.Output);
        invocation.Output.Writer.Flush();
        HintIfNothingCanChange(study.File, resources, invocation);
        return ExitStatus.Done;
    }
}
