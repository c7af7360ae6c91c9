using CrashCurve.Proving;
using Google.OrTools.Sat;

namespace CrashCurve.OrTools;

/// <summary>Writes an integer model in CP-SAT's terms. Variables keep their numbers.</summary>
internal static class CpSatTranslation
{
    public static CpModel Of(IntegerModel model, ScaledObjective objective)
    {
        var translated = new CpModel();
        var proto = translated.Model;
        proto.Objective = new CpObjectiveProto { Domain = { objective.Least, objective.Most } };
        foreach (var (index, (least, most, _)) in model.Variables.Index())
        {
            proto.Variables.Add(new IntegerVariableProto { Domain = { least, most } });
            if (objective.Costs[index] != 0)
            {
                proto.Objective.Vars.Add(index);
                proto.Objective.Coeffs.Add(objective.Costs[index]);
            }
        }

        foreach (var (sum, isExact) in model.Rows)
        {
            var linear = new LinearConstraintProto
            {
                Vars = { sum.Terms.Select(term => term.Variable) },
                Coeffs = { sum.Terms.Select(term => term.Factor) },
            };
            linear.Domain.Add([-sum.Constant, isExact ? -sum.Constant : long.MaxValue]);
            proto.Constraints.Add(new ConstraintProto { Linear = linear });
        }

        AddCapacities(model, proto);
        if (model.Hints.Count > 0)
        {
            proto.SolutionHint = new()
            {
                Vars = { model.Hints.Select(hint => hint.Variable) },
                Values = { model.Hints.Select(hint => (long)hint.Value) },
            };
        }

        return translated;
    }

    private static void AddCapacities(IntegerModel model, CpModelProto proto)
    {
        static LinearExpressionProto Of(int variable) => new() { Vars = { variable }, Coeffs = { 1 } };

        // One interval for each start, whichever limits it counts against.
        Dictionary<int, int> intervalOf = [];
        foreach (var (limit, spans) in model.Capacities)
        {
            var cumulative = new CumulativeConstraintProto { Capacity = new() { Offset = limit } };
            foreach (var span in spans)
            {
                if (intervalOf.TryAdd(span.Start, proto.Constraints.Count))
                {
                    var interval = new IntervalConstraintProto
                    {
                        Start = Of(span.Start),
                        Size = Of(span.Length),
                        End = Of(span.Finish),
                    };
                    proto.Constraints.Add(new ConstraintProto { Interval = interval });
                }

                cumulative.Intervals.Add(intervalOf[span.Start]);
                cumulative.Demands.Add(Of(span.Units));
            }

            proto.Constraints.Add(new ConstraintProto { Cumulative = cumulative });
        }
    }
}
