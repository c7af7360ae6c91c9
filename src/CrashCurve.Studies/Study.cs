using CrashCurve.Formats;
using CrashCurve.Formats.Input;
using CrashCurve.Formats.Workbooks;
using CrashCurve.Reports.PlainText;
using CrashCurve.Reports.Runs;
using CrashCurve.Solving;
using CrashCurve.Studies;

namespace CrashCurve;

/// <summary>
/// A project that was read from a planner's files, and the questions that can be asked of it. Each method does what the
/// command of its name does.
/// </summary>
public sealed class Study
{
    private Study(ProjectFile file, IReadOnlyList<InputFile> inputs)
    {
        File = file;
        Inputs = inputs;
    }

    /// <summary>The activities and links, with any crash options joined to them.</summary>
    public Project Project => File.Project;

    internal ProjectFile File { get; }

    /// <summary>The project's own file, and then those that were joined to it.</summary>
    internal IReadOnlyList<InputFile> Inputs { get; }

    /// <summary>The command line that asks the same question, for outputs to quote.</summary>
    internal IReadOnlyList<string> Arguments { get; set; } = [];

    /// <summary>Reads a table (CSV, TSV or a workbook), a Microsoft Project XML file or a Primavera XER file.</summary>
    /// <param name="file">The project.</param>
    /// <param name="options">Null for the defaults, which read every file that is not ambiguous.</param>
    /// <exception cref="InputException">The files hold no valid project.</exception>
    public static Study Read(InputFile file, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(file);
        options ??= new ReadOptions();
        InputFile?[] inputs = [file, options.Links, options.Options, options.Holidays, options.Risks];
        return new Study(ProjectReader.Read(file, options), [.. inputs.OfType<InputFile>()]);
    }

    /// <summary>Schedules and prices the project as it stands.</summary>
    /// <param name="costs">Null for the defaults.</param>
    /// <param name="resources">Limits to hold its peaks against; nothing is levelled. Null for the defaults.</param>
    /// <exception cref="ArgumentException">An option is out of range.</exception>
    /// <exception cref="InputException">An exponential curve meets a cost that is not positive.</exception>
    public CheckOutcome Check(CostOptions? costs = null, ResourceOptions? resources = null) =>
        new(File.Under(resources ??= new()), Explained(() => Solver.AsItStands(Project, costs ?? new(), resources)));

    /// <summary>Finds the least cost at every finish within the limits.</summary>
    /// <param name="options">Null for the defaults.</param>
    /// <param name="progress">Called up to twenty times a second, from any thread.</param>
    /// <param name="cancellationToken">Ends the search as the time limit does, with the best found so far.</param>
    /// <exception cref="ArgumentException">An option is out of range.</exception>
    /// <exception cref="InputException">An exponential curve meets a cost that is not positive.</exception>
    /// <exception cref="NoScheduleException">No schedule was found within the limits.</exception>
    public FrontOutcome Solve(
        SolveOptions? options = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default
    ) => new(Search(options ?? new SolveOptions(), progress, cancellationToken));

    /// <summary>Finds the front, and chooses one plan from it.</summary>
    /// <param name="options">Null for the defaults.</param>
    /// <param name="preference">Null for the cheapest plan or, if there is only a budget, the fastest.</param>
    /// <param name="progress">Called up to twenty times a second, from any thread.</param>
    /// <param name="cancellationToken">Ends the search as the time limit does, with the best found so far.</param>
    /// <inheritdoc cref="Solve" path="/exception"/>
    public PlanOutcome Plan(
        SolveOptions? options = null,
        Preference? preference = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        options ??= new SolveOptions();
        var usual = options is { HasDeadline: false, Budget: not null } ? Preference.Fastest : Preference.Cheapest;
        var isLevelled = options.Resources is { HasLimits: true };
        var simulates = !isLevelled && RiskRun.IsPossible(File, options);
        var limit = options.TimeLimit;
        var forSearch = isLevelled || simulates ? PlanTime.ForSearch(limit) : limit;
        var run = Search(options with { TimeLimit = forSearch }, progress, cancellationToken);
        run = run with { Options = run.Options with { TimeLimit = limit } };
        var point = run.Front.Pick(preference ?? usual);
        if (isLevelled)
        {
            run = GainSearch.AddTo(run, point, progress, cancellationToken);
        }
        else if (simulates)
        {
            run = run with { Risk = Simulate(run.Options, point, PlanTime.After(run.Front, limit), cancellationToken) };
        }

        return new PlanOutcome(run, preference ?? usual);
    }

    /// <summary>
    /// Simulates the schedule as it stands or, given a preference or a confidence, the plan that they choose.
    /// </summary>
    /// <param name="options">Null for the defaults. Their limits are those whose chances are measured.</param>
    /// <param name="preference">Null for the schedule as it stands, unless the options have a confidence.</param>
    /// <param name="progress">Called up to twenty times a second during a search, from any thread.</param>
    /// <param name="cancellationToken">Ends any search and the simulation, as the time limit does.</param>
    /// <exception cref="ArgumentException">An option is out of range.</exception>
    /// <exception cref="InputException">An estimate is bad, or nothing is uncertain.</exception>
    /// <exception cref="NoScheduleException">A plan was asked for, and none was found within the limits.</exception>
    public RiskOutcome Risk(
        SolveOptions? options = null,
        Preference? preference = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        options ??= new SolveOptions();
        LimitRules.RefuseInSimulation(options);
        RefuseBadEstimates();
        if (!RiskRun.IsPossible(File, options))
        {
            throw new InputException(
                new InputProblem(
                    File.Path,
                    "",
                    "Nothing is uncertain: no activity has optimistic and pessimistic durations.",
                    "Add those columns, or give a range for all with --uncertainty 90%,130%, "
                        + "or a register with --risks."
                )
            );
        }

        var plan =
            preference is null && options.Confidence is null
                ? null
                : Plan(options, preference, progress, cancellationToken);
        var risk = plan?.Run.Risk ?? Simulate(options, null, options.TimeLimit, cancellationToken);

        // The risks' gains take simulations too, which belong here, where the caller expects to wait.
        _ = risk.Forecast.Risks;
        return new RiskOutcome(this, risk, plan);
    }

    /// <summary>
    /// Writes a workbook of the activities, to fill in and give back as <see cref="ReadOptions.Options"/>.
    /// </summary>
    /// <param name="output">Left open.</param>
    /// <param name="progress">With assumed options, a search of up to ten seconds finds those to put on top.</param>
    /// <param name="cancellationToken">Ends that search; the workbook is still written.</param>
    public void WriteTemplate(
        Stream output,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(output);
        var brief = new SolveOptions { TimeLimit = TimeSpan.FromSeconds(10) };
        var priceFirst = File.HasAssumptions ? Search(brief, progress, cancellationToken).PriceFirst : [];
        TemplateWorkbook.Write(File, output, priceFirst.Select(item => item.Activity));
    }

    internal Run Search(SolveOptions options, IProgress<SolveProgress>? progress, CancellationToken cancellation)
    {
        if (options.Confidence is not null || !options.Risk.IsDefault || Project.Risks.Register.Count > 0)
        {
            RefuseBadEstimates();
        }

        OptionRules.Check(options);
        var file = File.Under(options.Resources);
        var asItStands = Check(options.Costs, options.Resources).Schedule;
        var front = Explained(() => Solver.Solve(Project, options, progress, cancellation));
        if (front is { Standing: { } standing, Runs: { } runs })
        {
            options = options with { Risk = options.Risk with { Simulations = runs } };

            // Plans at a confidence are compared with the schedule as it stands at the same confidence.
            asItStands = asItStands.With(standing);
        }

        return front.Points.IsEmpty
            ? throw new NoScheduleException([.. NoSchedule.Explain(file, options, front)], front)
            : new Run(file, options, front, front.Levelled ?? asItStands)
            {
                Unlevelled = front.Levelled is null ? null : asItStands,
                Arguments = Arguments,
                Inputs = Inputs,
            };
    }

    private RiskRun Simulate(SolveOptions options, FrontPoint? plan, TimeSpan limit, CancellationToken cancellation) =>
        new(
            File,
            options,
            plan,
            Explained(() => Solver.Simulate(Project, options with { TimeLimit = limit }, plan, cancellation))
        );

    private void RefuseBadEstimates()
    {
        if (File.EstimateFaults.Count > 0)
        {
            throw new InputException(File.EstimateFaults);
        }
    }

    /// <summary>Gives the library's refusal of the project its places in the file.</summary>
    private T Explained<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (InvalidProjectException exception)
        {
            throw File.Explain(exception);
        }
    }
}
