namespace Gradeline.Networks;

/// <summary>The units in which an .inp file states a network, each as its size in SI.</summary>
internal sealed class FileUnits
{
    public FileUnits(NetworkOptions options)
    {
        Unit flow = UnitOf(options.FlowUnit);
        UnitSystem system = flow.System!.Value;
        bool isSi = system == UnitSystem.SI;
        double weight = options.SpecificWeight;
        Unit pressure = (options.PressureUnit ?? (isSi ? PressureUnit.Meters : PressureUnit.Psi)) switch
        {
            PressureUnit.Psi => Units.Psi,
            PressureUnit.Kilopascals => Units.Kilopascal,
            PressureUnit.Bars => Units.Bar,
            PressureUnit.Feet => new Unit("ft", Physical.Pressure, weight * Units.Foot.Factor),
            _ => new Unit("m", Physical.Pressure, weight),
        };
        Flow = flow.Factor;
        Length = Dimension.Length.Usual(system).Factor;
        Diameter = Dimension.Diameter.Usual(system).Factor;
        Power = Dimension.Power.Usual(system).Factor;
        Pressure = pressure.Factor / weight;
        Roughness = options.Formula == HeadLossFormula.DarcyWeisbach ? Length / 1000 : 1;

        // An emitter's coefficient is for psi or m, whatever the file's unit of pressure.
        Emitter = Flow / Math.Pow(isSi ? 1 : Units.Psi.Factor / weight, options.EmitterExponent);

        bool isInGallons = flow == Units.GallonPerMinute || flow == Units.MillionGallonsPerDay;
        Shown = new UnitChoice(system, new Dictionary<Dimension, Unit>
        {
            [Dimension.Flow] = flow,
            [Dimension.Pressure] = pressure,
            [Dimension.Power] = Units.Kilowatt,
            [Dimension.Volume] = isInGallons
                ? new Unit("Mgal", Physical.Volume, 1e6 * Units.Gallon.Factor)
                : Dimension.Volume.Usual(system),
        });
    }

    public double Flow { get; }

    /// <summary>Of a length, level or head, and of a tank's diameter.</summary>
    public double Length { get; }

    /// <summary>Of the diameter of a pipe or valve.</summary>
    public double Diameter { get; }

    public double Volume => Length * Length * Length;

    public double Power { get; }

    /// <summary>As m of head.</summary>
    public double Pressure { get; }

    /// <summary>Millimeters or thousandths of a foot for Darcy-Weisbach, and 1 for the others.</summary>
    public double Roughness { get; }

    public double Emitter { get; }

    /// <summary>mm² for each 100 units of length. A leak's expansion is that for each meter of head, in every system of units.</summary>
    public double Leak => 1e-6 / (100 * Length);

    /// <summary>The units of the network's tables and messages.</summary>
    public UnitChoice Shown { get; }

    // EPANET rounds every factor. Only IMGD and AFD differ from the exact ones by more than 10⁻⁵, enough to move a head.
    public static Unit UnitOf(FlowUnit unit) => unit switch
    {
        FlowUnit.MillionImperialGallonsPerDay => new Unit("IMGD", Physical.Flow, Units.CubicFootPerSecond.Factor / 0.5382, UnitSystem.US),
        FlowUnit.AcreFeetPerDay => new Unit("AFD", Physical.Flow, Units.CubicFootPerSecond.Factor / 1.9837, UnitSystem.US),
        FlowUnit.CubicFeetPerSecond => Units.CubicFootPerSecond,
        FlowUnit.GallonsPerMinute => Units.GallonPerMinute,
        FlowUnit.MillionGallonsPerDay => Units.MillionGallonsPerDay,
        FlowUnit.LitersPerMinute => Units.LiterPerMinute,
        FlowUnit.MegalitersPerDay => Units.MegaliterPerDay,
        FlowUnit.CubicMetersPerHour => Units.CubicMeterPerHour,
        FlowUnit.CubicMetersPerDay => Units.CubicMeterPerDay,
        FlowUnit.CubicMetersPerSecond => Units.CubicMeterPerSecond,
        _ => Units.LiterPerSecond,
    };

    /// <summary>Of a wall coefficient: a length a day for order 1, and a mass on an area a day for order 0.</summary>
    public double Wall(double order) => order == 0 ? 1 / (Length * Length) : Length;

    public double Setting(Link? link) => link switch
    {
        Valve { Kind: ValveKind.Reducing or ValveKind.Sustaining or ValveKind.Breaking } => Pressure,
        Valve { Kind: ValveKind.FlowControl } => Flow,
        _ => 1,
    };

    /// <summary>Of the value at which a control on this node acts.</summary>
    public double Threshold(Node? node) => node is Junction ? Pressure : Length;

    /// <summary>Of what a premise compares; the link is the one that it names, if any. Times are in seconds.</summary>
    public double Of(RuleSubject subject, Link? link) => subject switch
    {
        RuleSubject.SystemDemand or RuleSubject.Demand or RuleSubject.Flow => Flow,
        RuleSubject.Head or RuleSubject.Level => Length,
        RuleSubject.Pressure => Pressure,
        RuleSubject.Setting => Setting(link),
        _ => 1,
    };

    public (double X, double Y) Of(CurveKind kind) => kind switch
    {
        CurveKind.Head or CurveKind.HeadLoss => (Flow, Length),
        CurveKind.Efficiency => (Flow, 0.01),
        CurveKind.Volume => (Length, Volume),
        _ => (1, 1),
    };
}
