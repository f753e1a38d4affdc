namespace Gradeline.Networks.WaterQuality;

/// <summary>
/// The reaction at one pipe's wall, which can go no faster than the flow brings the chemical there (Rossman, Clark and Grayman,
/// 1994).
/// </summary>
/// <param name="pipe">The pipe.</param>
/// <param name="coefficient">For order 1, m/s. For order 0, the concentration times m/s. It is negative for decay.</param>
/// <param name="isFirstOrder">Whether the order is 1, and not 0.</param>
/// <param name="viscosity">The liquid's, m²/s.</param>
/// <param name="diffusivity">The chemical's, m²/s; zero to leave out the limit that the flow sets.</param>
internal sealed class WallReaction(Pipe pipe, double coefficient, bool isFirstOrder, double viscosity, double diffusivity)
{
    private const double Turbulent = 2300;

    // The wall's area for each volume of water, 1/m.
    private readonly double exposure = 4 / pipe.Diameter;
    private readonly double area = pipe.Area;
    private readonly double schmidtTerm = Math.Pow(viscosity / diffusivity, 0.333);

    // The mass-transfer coefficient, m/s.
    private double transfer = double.PositiveInfinity;

    public bool IsFirstOrder => isFirstOrder;

    /// <summary>The change in each second, at the flow that was last set.</summary>
    public double Rate(double value)
    {
        if (isFirstOrder)
        {
            // The wall and the water beside it are two resistances in series.
            return value * exposure * coefficient / (1 + (Math.Abs(coefficient) / transfer));
        }

        double size = double.IsInfinity(transfer) ? Math.Abs(coefficient) : Math.Min(Math.Abs(coefficient), transfer * value);
        return exposure * Math.CopySign(size, coefficient);
    }

    public void SetFlow(double flow)
    {
        if (diffusivity > 0)
        {
            transfer = Sherwood(Math.Abs(flow) / area * pipe.Diameter / viscosity) * diffusivity / pipe.Diameter;
        }
    }

    // Still water has diffusion across the radius alone. Laminar flow follows Graetz, and turbulent flow Notter and Sleicher. The
    // constants are those of the EPANET 2.2 manual, section 12.2, to which wall coefficients have been fitted.
    private double Sherwood(double reynolds)
    {
        if (reynolds < 1)
        {
            return 2;
        }

        if (reynolds >= Turbulent)
        {
            return 0.0149 * Math.Pow(reynolds, 0.88) * schmidtTerm;
        }

        double graetz = pipe.Diameter / pipe.Length * reynolds * viscosity / diffusivity;
        return 3.65 + (0.0668 * graetz / (1 + (0.04 * Math.Pow(graetz, 0.667))));
    }
}
