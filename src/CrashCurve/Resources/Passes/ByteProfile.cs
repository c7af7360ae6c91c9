using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CrashCurve.Calendars;
using CrashCurve.Resources.Work;

namespace CrashCurve.Resources.Passes;

/// <summary>
/// The fast path for short activities and few resources: a byte for each resource and period, searched 64 periods at a
/// time. It gives the same spans as <see cref="StepProfile"/>.
/// </summary>
internal struct ByteProfile : IProfile
{
    private const int Window = 64;
    private const int LongestOption = 32;
    private const int MostRows = 8;
    private const int MostPeriods = 100_000;

    private readonly byte[] capacities;
    private readonly int rows;
    private readonly int rowLength;

    /// <summary>By row and then period.</summary>
    private readonly byte[] free;

    /// <summary>By option and then row.</summary>
    private readonly byte[] needs;
    private int usedUntil;

    public ByteProfile(Workload work)
    {
        capacities = [.. work.Capacities.Select(units => (byte)units)];
        rows = capacities.Length;

        // A backward pass may begin its work as late as the horizon.
        rowLength = (2 * (int)work.Horizon) + (3 * Window);
        usedUntil = rowLength;
        free = new byte[rows * rowLength];
        var everyRow = Enumerable.Range(0, rows);
        needs = [.. work.Options.SelectMany(option => everyRow.Select(row => (byte)option.UnitsOf(row)))];
    }

    public static bool Serves(Workload work) =>
        Vector256.IsHardwareAccelerated
        && work is { IsOnClock: false, Horizon: <= MostPeriods, Capacities.Length: <= MostRows }
        && work.Capacities.All(units => units <= byte.MaxValue)
        && work.Options.All(option => option.Length <= LongestOption);

    public void Clear()
    {
        for (var row = 0; row < rows; row++)
        {
            free.AsSpan(row * rowLength, usedUntil).Fill(capacities[row]);
        }

        usedUntil = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Interval Fit<TTiming>(ref TTiming timing, int node, int option, Interval span)
        where TTiming : struct, ITiming
    {
        var length = (int)(span.Finish - span.Start);
        var wanted = needs.AsSpan(option * rows, rows);
        var from = (int)span.Start;
        while (true)
        {
            ulong isShort = 0;
            for (var row = 0; row < wanted.Length; row++)
            {
                var left = Vector512.Create(free, (row * rowLength) + from);
                isShort |= Vector512.LessThan(left, Vector512.Create(wanted[row])).ExtractMostSignificantBits();
            }

            // Past the window nothing counts as short, so a start near its end is only the next one to try.
            var offset = BitOperations.TrailingZeroCount(~BarredStarts(isShort, length));
            from += offset;
            if (offset + length <= Window)
            {
                return new Interval(from, from + length);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Book(int option, Interval span)
    {
        var wanted = needs.AsSpan(option * rows, rows);
        var during = Vector256.LessThan(Vector256<byte>.Indices, Vector256.Create((byte)(span.Finish - span.Start)));
        for (var row = 0; row < wanted.Length; row++)
        {
            var at = (row * rowLength) + (int)span.Start;
            var taken = during & Vector256.Create(wanted[row]);
            Vector256.SubtractSaturate(Vector256.Create(free, at), taken).CopyTo(free, at);
        }

        var excess = (int)span.Finish - usedUntil;
        usedUntil += excess & ~(excess >> 31);
    }

    /// <summary>The periods from which so many would reach one that is short.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong BarredStarts(ulong isShort, int length)
    {
        // Each step doubles the periods that a bit stands for, as far as the length allows.
        var whole = BitOperations.Log2((uint)length);
        var allowed = (1 << whole) - 1;
        isShort |= isShort >> (allowed & 1);
        isShort |= isShort >> (allowed & 2);
        isShort |= isShort >> (allowed & 4);
        isShort |= isShort >> (allowed & 8);
        isShort |= isShort >> (allowed & 16);
        return isShort | (isShort >> (length & allowed));
    }
}
