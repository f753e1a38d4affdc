using static Gradeline.Units;

namespace Gradeline;

/// <summary>
/// What a number stands for, finely enough to choose its unit: a diameter and a level are both lengths, but one is
/// shown in millimeters and the other in meters.
/// </summary>
internal sealed class Dimension
{
    public static readonly Dimension Number = new("number", One, One, 1.5);
    public static readonly Dimension Share = new("share", Percent, Percent, 75);
    public static readonly Dimension Slope = new("slope", One, One, 0.002);
    public static readonly Dimension SideSlope = new("side slope", One, One, 2);
    public static readonly Dimension Length = new("length", Meter, Foot, 100);
    public static readonly Dimension Diameter = new("length", Millimeter, Inch, 150);
    public static readonly Dimension Roughness = new("length", Millimeter, Foot, 0.05);
    public static readonly Dimension Head = new("length", Meter, Foot, 10);
    public static readonly Dimension Depth = new("length", Meter, Foot, 2);
    public static readonly Dimension Level = new("length", Meter, Foot, 20);
    public static readonly Dimension Area = new("area", SquareMeter, SquareFoot, 2);
    public static readonly Dimension Volume = new("volume", CubicMeter, CubicFoot, 50);
    public static readonly Dimension Flow = new("flow", LiterPerSecond, GallonPerMinute, 60);
    public static readonly Dimension Discharge = new("flow", CubicMeterPerSecond, CubicFootPerSecond, 5);
    public static readonly Dimension UnitDischarge = new("flow per width", CubicMeterPerSecondPerMeter, CubicFootPerSecondPerFoot, 2);
    public static readonly Dimension Velocity = new("velocity", MeterPerSecond, FootPerSecond, 2);
    public static readonly Dimension Acceleration = new("acceleration", MeterPerSecondSquared, FootPerSecondSquared, 9.81);
    public static readonly Dimension Pressure = new("pressure", Kilopascal, Psi, 300);
    public static readonly Dimension AbsolutePressure = new("pressure", Kilopascal, Psi, 100);
    public static readonly Dimension PressureDifference = new("pressure", Kilopascal, Psi, 25);
    public static readonly Dimension Stress = new("pressure", Pascal, PoundPerSquareFoot, 10);
    public static readonly Dimension Temperature = new("temperature", Celsius, Fahrenheit, 20);
    public static readonly Dimension Density = new("density", KilogramPerCubicMeter, PoundPerCubicFoot, 900);
    public static readonly Dimension DynamicViscosity = new("viscosity", MillipascalSecond, Centipoise, 1);
    public static readonly Dimension KinematicViscosity = new("viscosity", SquareMeterPerSecond, SquareFootPerSecond, 1e-6);
    public static readonly Dimension Angle = new("angle", Degree, Degree, 45);
    public static readonly Dimension Force = new("force", Kilonewton, PoundOfForce, 20);
    public static readonly Dimension Power = new("power", Kilowatt, Horsepower, 30);
    public static readonly Dimension Energy = new("energy", KilowattHour, KilowattHour, 100);
    public static readonly Dimension Time = new("time", Hour, Hour, 24);
    public static readonly Dimension Resistance = new("resistance", SecondSquaredPerMeter5, SecondSquaredPerFoot5, 5);
    public static readonly Dimension HeadPerFlow = new("head per flow", SecondPerSquareMeter, SecondPerSquareFoot, 10);
    public static readonly Dimension Chezy = new("Chézy coefficient", RootMeterPerSecond, RootFootPerSecond, 50);
    public static readonly Dimension MassFlow = new("mass flow", KilogramPerSecond, PoundPerHour, 5);
    public static readonly Dimension SpecificWeight = new("specific weight", KilonewtonPerCubicMeter, PoundForcePerCubicFoot, 9);
    public static readonly Dimension Rotation = new("speed of rotation", RevolutionPerMinute, RevolutionPerMinute, 1450);
    public static readonly Dimension KFactor = new("K-factor", LiterPerMinutePerRootBar, GallonPerMinutePerRootPsi, 80);
    public static readonly Dimension ShortTime = new("time", Second, Second, 10);
    public static readonly Dimension Modulus = new("pressure", Gigapascal, Ksi, 200);
    public static readonly Dimension Inertia = new("moment of inertia", KilogramSquareMeter, PoundSquareFoot, 5);
    public static readonly Dimension Concentration = new("concentration", MilligramPerLiter, MilligramPerLiter, 1);

    private readonly Unit si;
    private readonly Unit us;

    private Dimension(string name, Unit si, Unit us, double example)
    {
        (Name, this.si, this.us) = (name, si, us);
        Example = si.ToSi(example);
    }

    /// <summary>The word for it in a message.</summary>
    public string Name { get; }

    /// <summary>An everyday value in SI, for messages and forms.</summary>
    public double Example { get; }

    public Physical Measures => si.Measures;

    /// <summary>What may be typed in its place, since the liquid's density converts it: a mass flow, or a pressure for a head.</summary>
    public Dimension? ByLiquid
    {
        get
        {
            if (this == Head)
            {
                return PressureDifference;
            }

            return Measures == Physical.Flow ? MassFlow : null;
        }
    }

    /// <summary>The unit that engineers expect to read.</summary>
    public Unit Usual(UnitSystem system) => system == UnitSystem.SI ? si : us;

    /// <summary>The unit that goes into a formula with no conversion factor.</summary>
    public Unit Coherent(UnitSystem system) => Coherent(Measures, system);

    public static Unit Coherent(Physical measures, UnitSystem system)
    {
        (Unit inSi, Unit inUs) = measures switch
        {
            Physical.Length => (Meter, Foot),
            Physical.Area => (SquareMeter, SquareFoot),
            Physical.Volume => (CubicMeter, CubicFoot),
            Physical.Flow => (CubicMeterPerSecond, CubicFootPerSecond),
            Physical.FlowPerWidth => (CubicMeterPerSecondPerMeter, CubicFootPerSecondPerFoot),
            Physical.Velocity => (MeterPerSecond, FootPerSecond),
            Physical.Acceleration => (MeterPerSecondSquared, FootPerSecondSquared),
            Physical.Pressure => (Pascal, PoundPerSquareFoot),
            Physical.Temperature => (Kelvin, Kelvin),
            Physical.Density => (KilogramPerCubicMeter, SlugPerCubicFoot),
            Physical.DynamicViscosity => (PascalSecond, PoundSecondPerSquareFoot),
            Physical.KinematicViscosity => (SquareMeterPerSecond, SquareFootPerSecond),
            Physical.Angle => (Radian, Radian),
            Physical.Force => (Newton, PoundOfForce),
            Physical.Power => (Watt, FootPoundPerSecond),
            Physical.Energy => (Joule, Joule),
            Physical.Time => (Second, Second),
            Physical.Resistance => (SecondSquaredPerMeter5, SecondSquaredPerFoot5),
            Physical.HeadPerFlow => (SecondPerSquareMeter, SecondPerSquareFoot),
            Physical.Chezy => (RootMeterPerSecond, RootFootPerSecond),
            Physical.MassFlow => (KilogramPerSecond, SlugPerSecond),
            Physical.SpecificWeight => (NewtonPerCubicMeter, PoundForcePerCubicFoot),
            Physical.Rotation => (RadianPerSecond, RadianPerSecond),
            Physical.KFactor => (CubicMeterPerSecondPerRootPascal, CubicFootPerSecondPerRootPsf),
            Physical.Inertia => (KilogramSquareMeter, SlugSquareFoot),
            _ => (One, One),
        };
        return system == UnitSystem.SI ? inSi : inUs;
    }
}
