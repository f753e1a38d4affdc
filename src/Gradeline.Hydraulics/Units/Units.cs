using static Gradeline.UnitSystem;

namespace Gradeline;

/// <summary>
/// Every unit that Gradeline reads or shows, by its exact definition (NIST SP 811). The factors stand here, and a test
/// holds them to UnitsNet's, because loading UnitsNet's tables would take longer than solving a case.
/// </summary>
internal static class Units
{
    public const double StandardGravity = 9.80665;

    private const double Ft = 0.3048;
    private const double In = 0.0254;
    private const double Ft3 = Ft * Ft * Ft;
    private const double UsGallon = 231 * In * In * In;
    private const double ImperialGallon = 4.54609e-3;
    private const double Pound = 0.45359237;
    private const double PoundForce = Pound * StandardGravity;
    private const double Day = 86400;

    // Pascals per meter of the conventional liquids.
    private const double WaterColumn = 1000 * StandardGravity;
    private const double MercuryColumn = 13595.1 * StandardGravity;

    public static readonly Unit One = new("", Physical.Number, 1);
    public static readonly Unit Percent = new("%", Physical.Number, 0.01);
    public static readonly Unit PerMille = new("‰", Physical.Number, 0.001);
    public static readonly Unit FootPerMile = new("ft/mi", Physical.Number, 1 / 5280.0, US);
    public static readonly Unit InchPerFoot = new("in/ft", Physical.Number, 1 / 12.0, US);
    public static readonly Unit Meter = new("m", Physical.Length, 1, SI);
    public static readonly Unit Kilometer = new("km", Physical.Length, 1000, SI);
    public static readonly Unit Centimeter = new("cm", Physical.Length, 0.01, SI);
    public static readonly Unit Millimeter = new("mm", Physical.Length, 0.001, SI);
    public static readonly Unit Micrometer = new("µm", Physical.Length, 1e-6, SI);
    public static readonly Unit Foot = new("ft", Physical.Length, Ft, US);
    public static readonly Unit Inch = new("in", Physical.Length, In, US);
    public static readonly Unit Mil = new("mil", Physical.Length, In / 1000, US);
    public static readonly Unit Millifoot = new("millifeet", Physical.Length, Ft / 1000, US);
    public static readonly Unit Yard = new("yd", Physical.Length, 3 * Ft, US);
    public static readonly Unit Mile = new("mi", Physical.Length, 5280 * Ft, US);

    public static readonly Unit SquareMeter = new("m²", Physical.Area, 1, SI);
    public static readonly Unit SquareCentimeter = new("cm²", Physical.Area, 1e-4, SI);
    public static readonly Unit SquareMillimeter = new("mm²", Physical.Area, 1e-6, SI);
    public static readonly Unit SquareFoot = new("ft²", Physical.Area, Ft * Ft, US);
    public static readonly Unit SquareInch = new("in²", Physical.Area, In * In, US);
    public static readonly Unit Hectare = new("ha", Physical.Area, 1e4, SI);
    public static readonly Unit SquareKilometer = new("km²", Physical.Area, 1e6, SI);
    public static readonly Unit Acre = new("acre", Physical.Area, 43560 * Ft * Ft, US);

    public static readonly Unit CubicMeter = new("m³", Physical.Volume, 1, SI);
    public static readonly Unit Liter = new("L", Physical.Volume, 0.001, SI);
    public static readonly Unit CubicFoot = new("ft³", Physical.Volume, Ft3, US);
    public static readonly Unit Gallon = new("gal", Physical.Volume, UsGallon, US);

    public static readonly Unit CubicMeterPerSecond = new("m³/s", Physical.Flow, 1, SI);
    public static readonly Unit CubicMeterPerMinute = new("m³/min", Physical.Flow, 1 / 60.0, SI);
    public static readonly Unit CubicMeterPerHour = new("m³/h", Physical.Flow, 1 / 3600.0, SI);
    public static readonly Unit CubicMeterPerDay = new("m³/d", Physical.Flow, 1 / Day, SI);
    public static readonly Unit LiterPerSecond = new("L/s", Physical.Flow, 0.001, SI);
    public static readonly Unit LiterPerMinute = new("L/min", Physical.Flow, 0.001 / 60, SI);
    public static readonly Unit LiterPerHour = new("L/h", Physical.Flow, 0.001 / 3600, SI);
    public static readonly Unit LiterPerDay = new("L/d", Physical.Flow, 0.001 / Day, SI);
    public static readonly Unit MilliliterPerSecond = new("mL/s", Physical.Flow, 1e-6, SI);
    public static readonly Unit MilliliterPerMinute = new("mL/min", Physical.Flow, 1e-6 / 60, SI);
    public static readonly Unit MegaliterPerDay = new("ML/d", Physical.Flow, 1000 / Day, SI);
    public static readonly Unit MilliliterPerHour = new("mL/h", Physical.Flow, 1e-6 / 3600, SI);
    public static readonly Unit MilliliterPerDay = new("mL/d", Physical.Flow, 1e-6 / Day, SI);
    public static readonly Unit MegaliterPerSecond = new("ML/s", Physical.Flow, 1000, SI);
    public static readonly Unit MegaliterPerMinute = new("ML/min", Physical.Flow, 1000 / 60.0, SI);
    public static readonly Unit MegaliterPerHour = new("ML/h", Physical.Flow, 1000 / 3600.0, SI);
    public static readonly Unit CubicFootPerSecond = new("cfs", Physical.Flow, Ft3, US);
    public static readonly Unit CubicFootPerMinute = new("cfm", Physical.Flow, Ft3 / 60, US);
    public static readonly Unit GallonPerMinute = new("gpm", Physical.Flow, UsGallon / 60, US);
    public static readonly Unit GallonPerHour = new("gph", Physical.Flow, UsGallon / 3600, US);
    public static readonly Unit GallonPerDay = new("gpd", Physical.Flow, UsGallon / Day, US);
    public static readonly Unit MillionGallonsPerDay = new("MGD", Physical.Flow, 1e6 * UsGallon / Day, US);
    public static readonly Unit ImperialGallonPerMinute = new("Igpm", Physical.Flow, ImperialGallon / 60, US);
    public static readonly Unit ImperialMillionGallonsPerDay = new("IMGD", Physical.Flow, 1e6 * ImperialGallon / Day, US);
    public static readonly Unit AcreFootPerDay = new("AFD", Physical.Flow, 43560 * Ft3 / Day, US);
    public static readonly Unit OilBarrelPerDay = new("bbl/d", Physical.Flow, 42 * UsGallon / Day, US);
    public static readonly Unit OilBarrelPerHour = new("bbl/h", Physical.Flow, 42 * UsGallon / 3600, US);
    public static readonly Unit OilBarrelPerMinute = new("bbl/min", Physical.Flow, 42 * UsGallon / 60, US);
    public static readonly Unit GallonPerSecond = new("gal/s", Physical.Flow, UsGallon, US);
    public static readonly Unit ImperialGallonPerHour = new("Igph", Physical.Flow, ImperialGallon / 3600, US);
    public static readonly Unit CubicFootPerHour = new("cfh", Physical.Flow, Ft3 / 3600, US);
    public static readonly Unit CubicFootPerDay = new("ft³/d", Physical.Flow, Ft3 / Day, US);
    public static readonly Unit CubicInchPerSecond = new("in³/s", Physical.Flow, In * In * In, US);

    public static readonly Unit CubicMeterPerSecondPerMeter = new("m³/s/m", Physical.FlowPerWidth, 1, SI);
    public static readonly Unit LiterPerSecondPerMeter = new("L/s/m", Physical.FlowPerWidth, 0.001, SI);
    public static readonly Unit CubicFootPerSecondPerFoot = new("cfs/ft", Physical.FlowPerWidth, Ft * Ft, US);

    public static readonly Unit KilogramPerSecond = new("kg/s", Physical.MassFlow, 1, SI);
    public static readonly Unit KilogramPerMinute = new("kg/min", Physical.MassFlow, 1 / 60.0, SI);
    public static readonly Unit KilogramPerHour = new("kg/h", Physical.MassFlow, 1 / 3600.0, SI);
    public static readonly Unit GramPerSecond = new("g/s", Physical.MassFlow, 0.001, SI);
    public static readonly Unit TonnePerHour = new("t/h", Physical.MassFlow, 1000 / 3600.0, SI);
    public static readonly Unit TonnePerDay = new("t/d", Physical.MassFlow, 1000 / Day, SI);
    public static readonly Unit PoundPerSecond = new("lb/s", Physical.MassFlow, Pound, US);
    public static readonly Unit PoundPerMinute = new("lb/min", Physical.MassFlow, Pound / 60, US);
    public static readonly Unit PoundPerHour = new("lb/h", Physical.MassFlow, Pound / 3600, US);
    public static readonly Unit SlugPerSecond = new("slug/s", Physical.MassFlow, PoundForce / Ft, US);

    public static readonly Unit MeterPerSecond = new("m/s", Physical.Velocity, 1, SI);
    public static readonly Unit CentimeterPerSecond = new("cm/s", Physical.Velocity, 0.01, SI);
    public static readonly Unit MillimeterPerSecond = new("mm/s", Physical.Velocity, 0.001, SI);
    public static readonly Unit KilometerPerHour = new("km/h", Physical.Velocity, 1 / 3.6, SI);
    public static readonly Unit FootPerSecond = new("ft/s", Physical.Velocity, Ft, US);
    public static readonly Unit FootPerMinute = new("ft/min", Physical.Velocity, Ft / 60, US);
    public static readonly Unit MeterPerMinute = new("m/min", Physical.Velocity, 1 / 60.0, SI);
    public static readonly Unit InchPerSecond = new("in/s", Physical.Velocity, In, US);
    public static readonly Unit MilePerHour = new("mph", Physical.Velocity, 5280 * Ft / 3600, US);

    public static readonly Unit MeterPerSecondSquared = new("m/s²", Physical.Acceleration, 1, SI);
    public static readonly Unit FootPerSecondSquared = new("ft/s²", Physical.Acceleration, Ft, US);

    public static readonly Unit Pascal = new("Pa", Physical.Pressure, 1, SI);
    public static readonly Unit Hectopascal = new("hPa", Physical.Pressure, 100, SI);
    public static readonly Unit Kilopascal = new("kPa", Physical.Pressure, 1000, SI);
    public static readonly Unit Megapascal = new("MPa", Physical.Pressure, 1e6, SI);
    public static readonly Unit Gigapascal = new("GPa", Physical.Pressure, 1e9, SI);
    public static readonly Unit Millipascal = new("mPa", Physical.Pressure, 0.001, SI);
    public static readonly Unit NewtonPerSquareCentimeter = new("N/cm²", Physical.Pressure, 1e4, SI);
    public static readonly Unit KilogramForcePerSquareMeter = new("kgf/m²", Physical.Pressure, StandardGravity, SI);
    public static readonly Unit Bar = new("bar", Physical.Pressure, 1e5, SI);
    public static readonly Unit Millibar = new("mbar", Physical.Pressure, 100, SI);
    public static readonly Unit Atmosphere = new("atm", Physical.Pressure, 101325);
    public static readonly Unit KilogramForcePerSquareCentimeter = new("kgf/cm²", Physical.Pressure, 1e4 * StandardGravity, SI);
    public static readonly Unit MeterOfWater = new("mH2O", Physical.Pressure, WaterColumn, SI);
    public static readonly Unit CentimeterOfWater = new("cmH2O", Physical.Pressure, WaterColumn / 100, SI);
    public static readonly Unit MillimeterOfWater = new("mmH2O", Physical.Pressure, WaterColumn / 1000, SI);
    public static readonly Unit MillimeterOfMercury = new("mmHg", Physical.Pressure, MercuryColumn / 1000, SI);
    public static readonly Unit CentimeterOfMercury = new("cmHg", Physical.Pressure, MercuryColumn / 100, SI);
    public static readonly Unit MeterOfMercury = new("mHg", Physical.Pressure, MercuryColumn, SI);
    public static readonly Unit Psi = new("psi", Physical.Pressure, PoundForce / (In * In), US);
    public static readonly Unit Ksi = new("ksi", Physical.Pressure, 1000 * PoundForce / (In * In), US);
    public static readonly Unit PoundPerSquareFoot = new("lbf/ft²", Physical.Pressure, PoundForce / (Ft * Ft), US);
    public static readonly Unit FootOfWater = new("ftH2O", Physical.Pressure, WaterColumn * Ft, US);
    public static readonly Unit InchOfWater = new("inH2O", Physical.Pressure, WaterColumn * In, US);
    public static readonly Unit InchOfMercury = new("inHg", Physical.Pressure, MercuryColumn * In, US);

    public static readonly Unit Kelvin = new("K", Physical.Temperature, 1, SI);
    public static readonly Unit Celsius = new("°C", Physical.Temperature, 1, SI, offset: 273.15);
    public static readonly Unit Fahrenheit = new("°F", Physical.Temperature, 5 / 9.0, US, offset: 459.67 * 5 / 9);

    public static readonly Unit KilogramPerCubicMeter = new("kg/m³", Physical.Density, 1, SI);
    public static readonly Unit GramPerCubicCentimeter = new("g/cm³", Physical.Density, 1000, SI);
    public static readonly Unit MilligramPerLiter = new("mg/L", Physical.Density, 1e-3);
    public static readonly Unit PoundPerCubicFoot = new("lb/ft³", Physical.Density, Pound / Ft3, US);
    public static readonly Unit PoundPerGallon = new("lb/gal", Physical.Density, Pound / UsGallon, US);
    public static readonly Unit SlugPerCubicFoot = new("slug/ft³", Physical.Density, PoundForce / Ft / Ft3, US);
    public static readonly Unit ApiGravity = new("°API", Physical.Density, TradeScales.FromApi, TradeScales.ToApi);

    public static readonly Unit NewtonPerCubicMeter = new("N/m³", Physical.SpecificWeight, 1, SI);
    public static readonly Unit KilonewtonPerCubicMeter = new("kN/m³", Physical.SpecificWeight, 1000, SI);
    public static readonly Unit PoundForcePerCubicFoot = new("lbf/ft³", Physical.SpecificWeight, PoundForce / Ft3, US);

    public static readonly Unit PascalSecond = new("Pa·s", Physical.DynamicViscosity, 1, SI);
    public static readonly Unit MillipascalSecond = new("mPa·s", Physical.DynamicViscosity, 0.001, SI);
    public static readonly Unit Poise = new("P", Physical.DynamicViscosity, 0.1);
    public static readonly Unit Centipoise = new("cP", Physical.DynamicViscosity, 0.001);
    public static readonly Unit PoundSecondPerSquareFoot =
        new("lbf·s/ft²", Physical.DynamicViscosity, PoundForce / (Ft * Ft), US);
    public static readonly Unit PoundPerFootSecond = new("lb/(ft·s)", Physical.DynamicViscosity, Pound / Ft, US);
    public static readonly Unit PoundPerFootHour = new("lb/(ft·h)", Physical.DynamicViscosity, Pound / Ft / 3600, US);
    public static readonly Unit MicropascalSecond = new("µPa·s", Physical.DynamicViscosity, 1e-6, SI);

    public static readonly Unit SquareMeterPerSecond = new("m²/s", Physical.KinematicViscosity, 1, SI);
    public static readonly Unit Stokes = new("St", Physical.KinematicViscosity, 1e-4);
    public static readonly Unit Centistokes = new("cSt", Physical.KinematicViscosity, 1e-6);
    public static readonly Unit SquareFootPerSecond = new("ft²/s", Physical.KinematicViscosity, Ft * Ft, US);
    public static readonly Unit SayboltUniversal = new("SSU", Physical.KinematicViscosity, TradeScales.FromSaybolt, TradeScales.ToSaybolt);

    public static readonly Unit Radian = new("rad", Physical.Angle, 1);
    public static readonly Unit Degree = new("°", Physical.Angle, Math.PI / 180);

    public static readonly Unit Newton = new("N", Physical.Force, 1, SI);
    public static readonly Unit Kilonewton = new("kN", Physical.Force, 1000, SI);
    public static readonly Unit PoundOfForce = new("lbf", Physical.Force, PoundForce, US);

    public static readonly Unit Watt = new("W", Physical.Power, 1, SI);
    public static readonly Unit Milliwatt = new("mW", Physical.Power, 0.001, SI);
    public static readonly Unit Kilowatt = new("kW", Physical.Power, 1000, SI);
    public static readonly Unit Megawatt = new("MW", Physical.Power, 1e6, SI);
    public static readonly Unit Horsepower = new("hp", Physical.Power, 550 * Ft * PoundForce, US);
    public static readonly Unit FootPoundPerSecond = new("ft·lbf/s", Physical.Power, Ft * PoundForce, US);

    public static readonly Unit Joule = new("J", Physical.Energy, 1, SI);
    public static readonly Unit KilowattHour = new("kWh", Physical.Energy, 3.6e6);

    public static readonly Unit Second = new("s", Physical.Time, 1);
    public static readonly Unit Millisecond = new("ms", Physical.Time, 0.001);
    public static readonly Unit Minute = new("min", Physical.Time, 60);
    public static readonly Unit Hour = new("h", Physical.Time, 3600);
    public static readonly Unit Days = new("d", Physical.Time, Day);

    public static readonly Unit SecondSquaredPerMeter5 = new("s²/m⁵", Physical.Resistance, 1, SI);
    public static readonly Unit SecondSquaredPerFoot5 = new("s²/ft⁵", Physical.Resistance, 1 / (Ft3 * Ft * Ft), US);

    public static readonly Unit SecondPerSquareMeter = new("s/m²", Physical.HeadPerFlow, 1, SI);
    public static readonly Unit SecondPerSquareFoot = new("s/ft²", Physical.HeadPerFlow, 1 / (Ft * Ft), US);

    public static readonly Unit RootMeterPerSecond = new("m^½/s", Physical.Chezy, 1, SI);
    public static readonly Unit RootFootPerSecond = new("ft^½/s", Physical.Chezy, Math.Sqrt(Ft), US);

    public static readonly Unit RadianPerSecond = new("rad/s", Physical.Rotation, 1);
    public static readonly Unit RevolutionPerMinute = new("rpm", Physical.Rotation, 2 * Math.PI / 60);
    public static readonly Unit RevolutionPerSecond = new("rev/s", Physical.Rotation, 2 * Math.PI);

    public static readonly Unit KilogramSquareMeter = new("kg·m²", Physical.Inertia, 1, SI);
    public static readonly Unit PoundSquareFoot = new("lb·ft²", Physical.Inertia, Pound * Ft * Ft, US);
    public static readonly Unit SlugSquareFoot = new("slug·ft²", Physical.Inertia, PoundForce * Ft, US);

    public static readonly Unit CubicMeterPerSecondPerRootPascal = new("m³/s/Pa^0.5", Physical.KFactor, 1, SI);
    public static readonly Unit LiterPerMinutePerRootBar = new("L/min/bar^0.5", Physical.KFactor, 0.001 / 60 / Math.Sqrt(1e5), SI);
    public static readonly Unit LiterPerMinutePerRootKilopascal = new("L/min/kPa^0.5", Physical.KFactor, 0.001 / 60 / Math.Sqrt(1000), SI);
    public static readonly Unit LiterPerSecondPerRootKilopascal = new("L/s/kPa^0.5", Physical.KFactor, 0.001 / Math.Sqrt(1000), SI);
    public static readonly Unit GallonPerMinutePerRootPsi = new("gpm/psi^0.5", Physical.KFactor, UsGallon / 60 / Math.Sqrt(Psi.Factor), US);
    public static readonly Unit CubicFootPerSecondPerRootPsf =
        new("cfs/psf^0.5", Physical.KFactor, Ft3 / Math.Sqrt(PoundPerSquareFoot.Factor), US);
}
