namespace Gradeline.Channels;

/// <summary>
/// The headwater that a barrel's inlet needs, by the equations of HDS-5's appendix A. The inlet is a weir at low flows, and an orifice
/// at high ones. Between the two, HW/D runs straight in the flow.
/// </summary>
internal sealed class InletControl
{
    private const double LastUnsubmerged = 3.5;
    private const double FirstSubmerged = 4;

    // The equations were fitted to Q/(A·√D) in feet and seconds, which is this many times that in meters.
    private const double ToFeet = 1.811;

    private readonly Barrel barrel;

    // Ec/D at this flow or, past the unsubmerged range, at its end.
    private readonly double criticalEnergy;

    public InletControl(Barrel barrel, ChannelFlow flow)
    {
        this.barrel = barrel;
        Intensity = ToFeet * flow.Flow / (barrel.Full.Area * Math.Sqrt(barrel.Rise));
        ChannelFlow unsubmerged = IsTransitional ? new(barrel.Waterway, flow.Flow * LastUnsubmerged / Intensity, barrel.Gravity) : flow;
        criticalEnergy = barrel.Critical(unsubmerged).Energy / barrel.Rise;
    }

    /// <summary>x: HDS-5's measure of how hard the inlet is worked.</summary>
    public double Intensity { get; }

    /// <summary>HW/D.</summary>
    public double Ratio => Intensity switch
    {
        <= LastUnsubmerged => Unsubmerged(Intensity),
        >= FirstSubmerged => Submerged(Intensity),
        _ => double.Lerp(
            Unsubmerged(LastUnsubmerged), Submerged(FirstSubmerged), (Intensity - LastUnsubmerged) / (FirstSubmerged - LastUnsubmerged)),
    };

    /// <summary>m above the inlet invert.</summary>
    public double Depth => Ratio * barrel.Rise;

    private bool IsTransitional => Intensity is > LastUnsubmerged and < FirstSubmerged;

    private Inlet Inlet => barrel.Inlet;

    /// <summary>Works out HW_i, from the symbols Q_b, A_f, D and S.</summary>
    public void Describe(Worksheet sheet)
    {
        string source = $"{References.Culverts}, appendix A and table 9";
        sheet.Section($"Inlet control: {Glossary.Choice(Inlet.Name)}");
        sheet.Step("Discharge intensity", "x = 1.811 * Q_b / (A_f * sqrt(D))", Intensity, Dimension.Number, source, inSi: true);
        if (Intensity > LastUnsubmerged || !Inlet.IsSecondForm)
        {
            sheet.Given(("K_s", Inlet.SlopeFactor, Dimension.Number));
        }

        if (Intensity < FirstSubmerged)
        {
            string x = IsTransitional ? "3.5" : "x";
            sheet.Given(("K", Inlet.K, Dimension.Number), ("M", Inlet.M, Dimension.Number));
            if (!Inlet.IsSecondForm)
            {
                string title = $"Specific energy at critical depth{(IsTransitional ? ", for the flow at which x is 3.5" : "")}";
                sheet.Step(title, "E_c", criticalEnergy * barrel.Rise, Dimension.Depth);
            }

            sheet.Step(
                "Headwater, with the inlet unsubmerged",
                $"HW_{(IsTransitional ? "u" : "i")} = " + (Inlet.IsSecondForm ? $"D * K * {x}^M" : $"E_c + D * (K * {x}^M + K_s * S)"),
                barrel.Rise * Unsubmerged(Math.Min(Intensity, LastUnsubmerged)),
                Dimension.Depth,
                source);
        }

        if (Intensity > LastUnsubmerged)
        {
            sheet.Given(("c", Inlet.C, Dimension.Number), ("Y", Inlet.Y, Dimension.Number));
            sheet.Step(
                "Headwater, with the inlet submerged",
                IsTransitional ? "HW_s = D * (c * 4^2 + Y + K_s * S)" : "HW_i = D * (c * x^2 + Y + K_s * S)",
                barrel.Rise * Submerged(Math.Max(Intensity, FirstSubmerged)),
                Dimension.Depth,
                source);
        }

        if (IsTransitional)
        {
            sheet.Step("Headwater, between the two", "HW_i = HW_u + (HW_s - HW_u) * (x - 3.5) / (4 - 3.5)", Depth, Dimension.Depth);
        }
    }

    private double Unsubmerged(double x) =>
        (Inlet.K * Math.Pow(x, Inlet.M)) + (Inlet.IsSecondForm ? 0 : criticalEnergy + (Inlet.SlopeFactor * barrel.Slope));

    private double Submerged(double x) => (Inlet.C * x * x) + Inlet.Y + (Inlet.SlopeFactor * barrel.Slope);
}
