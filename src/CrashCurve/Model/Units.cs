namespace CrashCurve.Model;

/// <summary>
/// Units of a resource are added and compared in whole millionths, so that no sum has a rounding error.
/// </summary>
internal static class Units
{
    public const double Most = 1e6;

    private const double PerUnit = 1e6;

    /// <summary>Rounded down, so that three thirds fit into one.</summary>
    public static long Parts(double units) => (long)Math.Floor((units * PerUnit) + 1e-3);

    /// <summary>For people, who would not expect three thirds to be 0.999999.</summary>
    public static double Of(long parts) => Math.Round(parts / PerUnit, 4);

    /// <summary>The least limit with four decimals that allows so much.</summary>
    public static double Allowing(long parts) => Math.Ceiling(parts / 100.0) / 1e4;
}
