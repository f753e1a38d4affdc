namespace Gradeline.Networks.WaterQuality;

/// <summary>
/// How fast a chemical grows or decays in one pipe or tank, by the laws of the EPANET 2.2 manual, section 12.2. Concentrations are
/// in the file's own unit, since a coefficient of any order but the first is.
/// </summary>
/// <param name="coefficient">Of the reaction in the water, for each second; negative for decay.</param>
/// <param name="order">Its order; negative for Michaelis-Menten.</param>
/// <param name="limit">The concentration at which it stops, or the Michaelis constant; zero for none.</param>
/// <param name="wall">The reaction at a pipe's wall, if there is one.</param>
internal sealed class Kinetics(double coefficient, double order, double limit, WallReaction? wall)
{
    /// <summary>Growth stops here, so that a runaway reaction still gives numbers to warn of.</summary>
    public const double Ceiling = 1e13;

    // The error of one step of the integration, as a share of the concentration.
    private const double StepError = 1e-6;
    private const int MostSteps = 2000;

    // These keep a power or a quotient finite, at zero and for an absurd order.
    private const double Tiny = 1e-12;
    private const double Huge = 1e100;

    public WallReaction? Wall => wall;

    /// <summary>Whether the rate is a multiple of the concentration, so that all the water changes by one factor.</summary>
    public bool IsProportional { get; } = (coefficient == 0 || (order == 1 && limit == 0)) && wall is null or { IsFirstOrder: true };

    /// <summary>The change in each second, in the water and at the wall together.</summary>
    public double Rate(double value) => BulkRate(value) + (wall?.Rate(value) ?? 0);

    public double BulkRate(double value)
    {
        if (order == 0 || coefficient == 0)
        {
            return coefficient;
        }

        int sign = Math.Sign(coefficient);
        if (order < 0)
        {
            double saturation = limit + (sign * value);
            return saturation < 0 ? 0 : coefficient * value / Math.Max(saturation, Tiny);
        }

        double potential = limit == 0 ? value : Math.Max(0, sign * (limit - value));
        return coefficient * potential * order switch
        {
            1 => 1,
            2 => value,
            _ => Math.Min(Math.Pow(Math.Max(value, Tiny), order - 1), Huge),
        };
    }

    /// <summary>The part of a loss of mass that was at the wall, judged by the two rates at a typical concentration.</summary>
    /// <param name="lost">Concentration times m³.</param>
    /// <param name="value">The concentration.</param>
    /// <param name="exposure">The pipe's volume times the seconds in which it was lost.</param>
    public double WallPart(double lost, double value, double exposure)
    {
        if (wall is null || coefficient == 0)
        {
            return wall is null ? 0 : lost;
        }

        // Rates that oppose each other may cancel, and then their ratio says nothing.
        double atWall = wall.Rate(value);
        double inBulk = BulkRate(value);
        return atWall * inBulk > 0 ? lost * atWall / (atWall + inBulk) : -atWall * exposure;
    }

    /// <summary>What a proportional reaction multiplies by in a time.</summary>
    public double Factor(double seconds) => Math.Min(Math.Exp(Rate(1) * seconds), double.MaxValue);

    /// <summary>The concentration that one has become after a time.</summary>
    public double After(double value, double seconds) =>
        Math.Min(IsProportional ? value * Factor(seconds) : Integrate(value, seconds), Ceiling);

    // The third-order pair of Bogacki and Shampine (1989). Most calls take one step.
    private double Integrate(double value, double seconds)
    {
        double rate = Rate(value);
        double step = seconds;
        for (int tried = 0; tried < MostSteps && seconds > 0 && value < Ceiling; tried++)
        {
            double tolerance = (StepError * value) + Tiny;
            if (rate == 0 || (tried > 0 && HasArrived(value, rate, tolerance)))
            {
                break;
            }

            step = Math.Min(step, seconds);
            double second = Rate(Bounded(value + (step * rate / 2)));
            double third = Rate(Bounded(value + (step * second * 3 / 4)));
            double next = Bounded(value + (step * ((2 * rate) + (3 * second) + (4 * third)) / 9));
            double last = Rate(next);
            double error = step * Math.Abs((-5 * rate) + (6 * second) + (8 * third) - (9 * last)) / 72;

            // The estimate is blind to some long steps, so the rate may not change by more than half of itself in one.
            bool isSmooth = Math.Abs(last - rate) <= Math.Abs(rate) / 2 || Math.Abs(step * rate) <= tolerance;
            if (error <= tolerance && isSmooth)
            {
                value = next;
                rate = last;
                seconds -= step;
            }

            if (seconds > 0)
            {
                step *= isSmooth && error < double.MaxValue ? Math.Clamp(0.8 * Math.Cbrt(tolerance / error), 0.1, 4) : 0.25;
            }
        }

        return value;
    }

    // Whether the reaction stops within the tolerance: at zero, at its limit, or where the wall and the water cancel.
    private bool HasArrived(double value, double rate, double tolerance)
    {
        double ahead = value + Math.CopySign(tolerance, rate);
        return ahead < 0 || Rate(ahead) * rate <= 0;
    }

    private static double Bounded(double value) => Math.Clamp(value, 0, Ceiling);
}
