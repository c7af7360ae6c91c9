using System.Globalization;
using CrashCurve.Reports.Json;
using CrashCurve.Reports.Runs;
using CrashCurve.Studies;
using CrashCurve.Web.Answers;

namespace CrashCurve.Web;

/// <summary>Answers the page's questions from a <see cref="Study"/>, and keeps the curve to pick plans on.</summary>
internal sealed class Workbench
{
    private readonly OpenFiles files = new();
    private FrontOutcome? curve;
    private byte[]? document;

    private FrontOutcome Curve => curve ?? throw new InvalidOperationException("There is no curve yet.");

    /// <param name="role">"project", "dropped", or the option that names such a file, without its dashes.</param>
    /// <param name="name">Null to put the file away.</param>
    /// <param name="bytes">Its content.</param>
    public void Put(string role, string? name, byte[] bytes) => files.Put(role, name, bytes);

    /// <summary>Returns JSON of a shape in page/types.d.ts, or a list of problems.</summary>
    /// <param name="question">One of the cases of <see cref="Answer"/>.</param>
    /// <param name="arguments">Options of the command line; for a point, its duration and then any format.</param>
    /// <param name="goesOn">See <see cref="Listener"/>.</param>
    public string Ask(string question, string[] arguments, Func<string, double, bool> goesOn)
    {
        document = null;
        try
        {
            using var listener = new Listener(goesOn);
            return AnswerJson.Of(json => Answer(question, arguments, listener, json));
        }
        catch (Exception exception)
        {
            return AnswerJson.Of(json => ProblemsAnswer.Write(exception, json));
        }
    }

    /// <summary>The file that the last question wrote, if any.</summary>
    public byte[]? TakeDocument() => Interlocked.Exchange(ref document, null);

    private void Answer(string question, string[] arguments, Listener listener, JsonWriter json)
    {
        switch (question)
        {
            case "check":
                CheckAnswer.Write(files.Read(new PageArguments(arguments), null, comparesDates: true), json);
                break;
            case "preview":
                PreviewAnswer.Write(files.Project, files.OptionsFor(new PageArguments(arguments)), json);
                break;
            case "import":
                ImportAnswer.Write(
                    files.Project,
                    files.OptionsFor(new PageArguments(arguments)),
                    files.Dropped(),
                    json
                );
                break;
            case "template":
                var study = files.Read(new PageArguments(arguments), files.Options);
                Produce(output => study.WriteTemplate(output));
                break;
            case "solve":
                Solve(arguments, listener, json);
                break;
            case "report":
                // Its risk charts take searches of their own.
                var heard = Curve.Run with { Options = Curve.Run.Options with { Clock = listener } };
                Produce(output => new FrontOutcome(heard).WriteReport(output, listener, listener.Cancellation));
                break;
            case "choose":
                ChoiceAnswer.Write(Curve.Run, PointAt(arguments[0]), json);
                break;
            case "gains":
                GainsAnswer.Write(WithGains(PointAt(arguments[0]), listener), json);
                break;
            case "plan":
                WritePlan(PointAt(arguments[0]), Enum.Parse<OutputFormat>(arguments[1]), listener, json);
                break;
            default:
                throw new ArgumentOutOfRangeException(nameof(question));
        }
    }

    private void Solve(string[] arguments, Listener listener, JsonWriter json)
    {
        curve = null;
        var parsed = new PageArguments(arguments);
        var study = files.Read(parsed, files.Options);
        study.Arguments = ["solve", .. files.Arguments, .. arguments];
        var (options, warnings) = parsed.Solving(study.File);
        curve = study.Solve(options with { Clock = listener }, listener, listener.Cancellation);
        CurveAnswer.Write(curve.Run, warnings, json);
    }

    private void WritePlan(FrontPoint point, OutputFormat format, Listener listener, JsonWriter json)
    {
        var run = Curve.Run;

        // Only a workbook tells what more resources would gain, or how likely the plan's finish is.
        if (format == OutputFormat.Workbook && run.HasLimits)
        {
            run = WithGains(point, listener);
        }
        else if (format == OutputFormat.Workbook && RiskRun.IsPossible(run.File, run.Options))
        {
            var heard = run.Options with { Clock = listener };
            var forecast = Solver.Simulate(run.File.Project, heard, point, listener.Cancellation);
            run = run with { Risk = new RiskRun(run.File, run.Options, point, forecast) };
        }

        var plan = new PlanOutcome(run, point);
        Produce(output => plan.Write(format, output));
        json.Texts("warnings", [.. plan.Run.PlanWarnings, .. run.Risk?.Warnings ?? []]);
    }

    private Run WithGains(FrontPoint point, Listener listener)
    {
        var heard = Curve.Run with { Options = Curve.Run.Options with { Clock = listener } };
        return GainSearch.AddTo(heard, point, listener, listener.Cancellation);
    }

    private FrontPoint PointAt(string duration) =>
        Curve.Front.Points.Single(point => point.Duration == int.Parse(duration, CultureInfo.InvariantCulture));

    private void Produce(Action<Stream> write)
    {
        using var output = new MemoryStream();
        write(output);
        document = output.ToArray();
    }
}
