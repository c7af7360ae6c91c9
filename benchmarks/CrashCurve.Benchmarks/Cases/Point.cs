namespace CrashCurve.Benchmarks.Cases;

/// <summary>A point of a front, whoever found it.</summary>
internal readonly record struct Point(int Duration, double Cost)
{
    public const double Cent = 0.011;

    public static List<Point> Of(Front front) =>
        [.. front.Points.Select(point => new Point(point.Duration, point.Cost.Total))];

    /// <summary>Those that no other beats, shortest first.</summary>
    public static List<Point> Undominated(IEnumerable<Point> points)
    {
        List<Point> front = [];
        foreach (var point in points.OrderBy(point => (point.Duration, point.Cost)))
        {
            if (front.Count == 0 || point.Cost < front[^1].Cost - Cent)
            {
                front.Add(point);
            }
        }

        return front;
    }

    public static bool Agree(List<Point> one, List<Point> other) =>
        one.Count == other.Count
        && one.Zip(other)
            .All(pair =>
                pair.First.Duration == pair.Second.Duration && Math.Abs(pair.First.Cost - pair.Second.Cost) <= Cent
            );

    /// <summary>
    /// How many known points are matched, and the mean excess over them as a share of the known cost range.
    /// </summary>
    public static (int Matched, double MeanGap) Compare(List<Point> found, List<Point> known)
    {
        var range = Math.Max(known[0].Cost - known[^1].Cost, 1);
        var excess = known.ConvertAll(point =>
            (
                found.FindLastIndex(ours => ours.Duration <= point.Duration) is >= 0 and var at
                    ? found[at].Cost
                    : double.PositiveInfinity
            ) - point.Cost
        );
        return (excess.Count(amount => amount <= Cent), excess.Average(amount => Math.Min(1, amount / range)));
    }
}
