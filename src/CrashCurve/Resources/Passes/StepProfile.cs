using System.Runtime.InteropServices;
using CrashCurve.Calendars;
using CrashCurve.Resources.Work;

namespace CrashCurve.Resources.Passes;

/// <summary>Each resource as a staircase over time. It serves any project.</summary>
internal readonly struct StepProfile(Workload work) : IProfile
{
    /// <summary>By row: when each step begins. The first has always begun, and the last has everything free.</summary>
    private readonly List<long>[] times = [.. work.Capacities.Select(_ => new List<long>())];
    private readonly List<long>[] free = [.. work.Capacities.Select(_ => new List<long>())];

    public void Clear()
    {
        for (var row = 0; row < times.Length; row++)
        {
            times[row].Clear();
            times[row].Add(long.MinValue);
            free[row].Clear();
            free[row].Add(work.Capacities[row]);
        }
    }

    public Interval Fit<TTiming>(ref TTiming timing, int node, int option, Interval span)
        where TTiming : struct, ITiming
    {
        var chosen = work.Options[option];
        while (true)
        {
            var from = span.Start;
            foreach (var use in chosen.Uses)
            {
                from = FirstFree(use, from, Math.Max(span.Finish, from + chosen.Length), chosen.Length);
            }

            if (from == span.Start)
            {
                return span;
            }

            span = timing.From(node, chosen.Length, from);
        }
    }

    public void Book(int option, Interval span)
    {
        foreach (var (row, units) in work.Options[option].Uses)
        {
            var first = StepFrom(row, span.Start);
            var end = StepFrom(row, span.Finish);
            foreach (ref var left in CollectionsMarshal.AsSpan(free[row])[first..end])
            {
                left -= units;
            }

            JoinIfLevel(row, end);
            JoinIfLevel(row, first);
        }
    }

    /// <summary>No start before the result will do. Work takes at least its length, and more over time off.</summary>
    private long FirstFree(Use use, long from, long until, long length)
    {
        var begins = CollectionsMarshal.AsSpan(times[use.Row]);
        var left = CollectionsMarshal.AsSpan(free[use.Row]);
        for (var step = StepAt(use.Row, from); step < begins.Length && begins[step] < until; step++)
        {
            if (left[step] < use.Units)
            {
                from = begins[step + 1];
                until = Math.Max(until, from + length);
            }
        }

        return from;
    }

    private int StepAt(int row, long time)
    {
        var found = CollectionsMarshal.AsSpan(times[row]).BinarySearch(time);
        return found < 0 ? ~found - 1 : found;
    }

    /// <summary>The step that begins at a time, which is made if there is none.</summary>
    private int StepFrom(int row, long time)
    {
        var step = StepAt(row, time);
        if (times[row][step] == time)
        {
            return step;
        }

        times[row].Insert(step + 1, time);
        free[row].Insert(step + 1, free[row][step]);
        return step + 1;
    }

    /// <summary>So that a resource which is busy for a long time is passed in one step.</summary>
    private void JoinIfLevel(int row, int step)
    {
        if (step < free[row].Count && free[row][step] == free[row][step - 1])
        {
            times[row].RemoveAt(step);
            free[row].RemoveAt(step);
        }
    }
}
