namespace Gradeline.Pipelines;

/// <summary>The liquid and surroundings of a pipeline, worked out once for each trial.</summary>
internal sealed record LineSetting(Givens Givens, Liquid Liquid, double Gravity, double Atmosphere)
{
    /// <summary>ρg: pascals for each meter of head.</summary>
    public double Weight => Liquid.Density * Gravity;

    /// <summary>
    /// The head that each meter of height is worth. A gauge reads against the air outside, whose own pressure falls with height, so
    /// for a gas only its weight beyond that of the air counts: 1 − ρ_air/ρ. For a liquid that is 1, to a part in a thousand.
    /// </summary>
    public double NetWeight { get; } = Liquid.IsGas ? 1 - (Givens.AirOutside / Liquid.Density) : 1;

    public static LineSetting Of(Givens givens) => new(givens, givens.Liquid, givens.Gravity, givens.Atmosphere);

    public double HeadOfHeight(double elevation) => NetWeight * elevation;

    public double VelocityHead(double velocity) => velocity * velocity / (2 * Gravity);

    /// <summary>Stands for a bore that is not a pipe's. It has the friction law of the nearest pipe, for an equivalent length.</summary>
    public PipeRun RunOfNoLength(Part owner, Bore bore, PipeRun? wall) =>
        new(owner, new Conduit(0, bore, Liquid.KinematicViscosity, Gravity), wall?.Law ?? new FixedFactor(double.NaN));

    /// <summary>An elevation's term in a formula of the working, whose other symbols it gives their values.</summary>
    public string HeightTerm(string elevation, Worksheet sheet)
    {
        if (!Liquid.IsGas)
        {
            return elevation;
        }

        sheet.Let(("ρ_out", Givens.AirOutside, Dimension.Density));
        return $"(1 - ρ_out / ρ) * {elevation}";
    }
}
