using System.Runtime.CompilerServices;
using CrashCurve.Genetic.Genes;
using CrashCurve.Running;

namespace CrashCurve.Genetic.Selection;

/// <summary>
/// Crowding distance, and the crowded comparison as one number, a member's standing: the lower wins, first by front
/// and then by the greater distance.
/// </summary>
internal static class Crowding
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Standing(int rank, float distance) =>
        ((long)rank << 32) + (int.MaxValue - BitConverter.SingleToInt32Bits(distance));

    /// <summary>
    /// A distance is the sides of the box between a member's neighbours, as shares of the front's; infinite at the
    /// ends.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Measure(ReadOnlySpan<Member> members, ReadOnlySpan<int> front, int rank, Span<long> standings)
    {
        standings[front[0]] = standings[front[^1]] = Standing(rank, float.PositiveInfinity);
        var shortest = members[front[0]];
        var longest = members[front[^1]];
        var perPeriod = longest.Duration == shortest.Duration ? 0 : 1.0 / (longest.Duration - shortest.Duration);
        var perAmount = longest.Cost == shortest.Cost ? 0 : 1 / Math.Abs(shortest.Cost - longest.Cost);
        for (var index = 2; index < front.Length; index++)
        {
            ref readonly Member before = ref members[front[index - 2]],
                after = ref members[front[index]];
            var distance =
                ((after.Duration - before.Duration) * perPeriod) + (Math.Abs(before.Cost - after.Cost) * perAmount);
            standings[front[index - 1]] = Standing(rank, (float)distance);
        }
    }

    /// <summary>
    /// The value that sorting would put at <paramref name="place"/>, by quickselect. The values must differ.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static long ValueAt(Span<long> values, int place)
    {
        // Random pivots keep it linear on any input, and cannot change the answer.
        var random = default(RandomStream);
        while (true)
        {
            var chosen = random.Next(values.Length);
            var pivot = values[chosen];
            values[chosen] = values[^1];
            values = values[..^1];
            var below = 0;
            for (var index = 0; index < values.Length; index++)
            {
                var value = values[index];
                values[index] = values[below];
                values[below] = value;
                below += value < pivot ? 1 : 0;
            }

            if (place == below)
            {
                return pivot;
            }

            values = place < below ? values[..below] : values[below..];
            place -= place < below ? 0 : below + 1;
        }
    }
}
