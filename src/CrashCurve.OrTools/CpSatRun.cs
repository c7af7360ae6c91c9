using System.Runtime.CompilerServices;
using CrashCurve.Proving;
using CrashCurve.Running;
using Google.OrTools.Sat;
using static System.FormattableString;

namespace CrashCurve.OrTools;

/// <summary>One call of CP-SAT, and what its answer proves.</summary>
internal static class CpSatRun
{
    private const int PollMilliseconds = 20;
    private const int PollsAfterStop = 15;

    /// <summary>Never inlined, so that OR-Tools is not loaded before the caller's guard is in place.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Proof Solve(IntegerModel model, double effort, int seed, SearchControl control)
    {
        var objective = new ScaledObjective(model);
        if (!objective.FitsIntegers)
        {
            return new Proof(
                IsComplete: false,
                Failure: "the costs span more digits than CP-SAT's integers hold",
                MayTakeOthers: true
            );
        }

        // A linear relaxation says little about resources, and slows their search.
        var linearization = model.Capacities.Count > 0 ? 1 : 2;

        // One worker and a deterministic limit make a run repeatable. Both gap limits are zero, as a gap that is
        // reached is reported as OPTIMAL. CP-SAT would otherwise take Ctrl-C for itself. Presolve's inclusion
        // rules sum coefficients in 32 bits in 9.15, and then prove what is false (google/or-tools#5293).
        var parameters =
            Invariant($"num_workers:1 random_seed:{seed & int.MaxValue} max_deterministic_time:{effort} ")
            + $"linearization_level:{linearization} absolute_gap_limit:0 relative_gap_limit:0 "
            + "catch_sigint_signal:false presolve_inclusion_work_limit:0";
        var response = Await(CpSatTranslation.Of(model, objective), parameters, control);
        return response?.Status switch
        {
            CpSolverStatus.Optimal => new Proof(IsComplete: true, Values: [.. response.Solution]),
            CpSolverStatus.Infeasible => new Proof(IsComplete: true),
            CpSolverStatus.Feasible => new Proof(
                IsComplete: false,
                response.BestObjectiveBound / objective.Scale,
                [.. response.Solution]
            ),
            CpSolverStatus.ModelInvalid => new Proof(
                IsComplete: false,
                Failure: $"CP-SAT refused the model ({response.SolutionInfo.Split('\n')[0]})"
            ),
            // UNKNOWN may come before any bound is set, and an unset one reads as zero.
            _ => new Proof(IsComplete: false),
        };
    }

    /// <summary>Null if CP-SAT was asked to stop and did not do so in time; it then ends by itself, unheard.</summary>
    private static CpSolverResponse? Await(CpModel model, string parameters, SearchControl control)
    {
        var solver = new CpSolver { StringParameters = parameters };
        var solving = Task.Factory.StartNew(
            () => solver.Solve(model),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        var polls = 0;
        while (Task.WaitAny([solving], PollMilliseconds) < 0)
        {
            if (control.ShouldStop())
            {
                // Asked again each time: a request that comes before the solve has begun is lost.
                solver.StopSearch();
                if (++polls > PollsAfterStop)
                {
                    return null;
                }
            }
        }

        using (solver)
        {
            solving.GetAwaiter().GetResult();
            return solver.Response;
        }
    }
}
