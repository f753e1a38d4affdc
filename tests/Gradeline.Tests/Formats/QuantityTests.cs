using Gradeline.Formats;
using UnitsNet;

namespace Gradeline.Tests.Formats;

public class QuantityTests
{
    private static readonly NumberInput Anything = new("it", "any quantity", Dimension.Slope, Limits.Any) { TakesAnyUnit = true };

    // Each spelling beside the same quantity from UnitsNet, which holds the factors independently.
    public static TheoryData<string, double> Spellings => new()
    {
        { "60 L/s", 0.06 },
        { "60lps", 0.06 },
        { "60 litres per second", 0.06 },
        { "0.1 m3/s", 0.1 },
        { "0.1 m^3/sec", 0.1 },
        { "2 cumecs", 2 },
        { "5 m³/h", VolumeFlow.FromCubicMetersPerHour(5).CubicMetersPerSecond },
        { "5 m3/day", VolumeFlow.FromCubicMetersPerDay(5).CubicMetersPerSecond },
        { "5 l/min", VolumeFlow.FromLitersPerMinute(5).CubicMetersPerSecond },
        { "5 Ml/d", VolumeFlow.FromMegalitersPerDay(5).CubicMetersPerSecond },
        { "18 cfs", VolumeFlow.FromCubicFeetPerSecond(18).CubicMetersPerSecond },
        { "18 cu. ft./min", VolumeFlow.FromCubicFeetPerMinute(18).CubicMetersPerSecond },
        { "500 GPM", VolumeFlow.FromUsGallonsPerMinute(500).CubicMetersPerSecond },
        { "500 Igpm", Volume.FromImperialGallons(500).CubicMeters / 60 },
        { "3 MGD", VolumeFlow.FromMillionUsGallonsPerDay(3).CubicMetersPerSecond },
        { "3 acre-ft/day", VolumeFlow.FromAcreFeetPerDay(3).CubicMetersPerSecond },
        { "3 bbl/d", VolumeFlow.FromOilBarrelsPerDay(3).CubicMetersPerSecond },
        { "6 in", 0.1524 }, { "6\"", 0.1524 }, { "6”", 0.1524 }, { "6 in.", 0.1524 },
        { "1 1/2 in", 0.0381 }, { "1-1/2\"", 0.0381 }, { "1½ in", 0.0381 },
        { "3/4 inch", 0.01905 }, { "5' 6\"", 1.6764 }, { "5'-6\"", 1.6764 },
        { "5 ft 6 in", 1.6764 }, { "255 µm", 255e-6 }, { "255 μm", 255e-6 },
        { "2 miles", Length.FromMiles(2).Meters }, { "2 yd", Length.FromYards(2).Meters }, { "2 mils", Length.FromMils(2).Meters },
        { "0,15 m", 0.15 }, { "0,255 mm", 0.000255 }, { "1,200.5 m", 1200.5 },
        { "1.200,5 m", 1200.5 }, { "1 200 m", 1200 }, { "1'200 m", 1200 },
        { "1,200,000 m", 1.2e6 }, { "1234,567 m", 1234.567 }, { ".5 m", 0.5 }, { "5. m", 5 }, { "−3 m", -3 }, { "+3 m", 3 },
        { "1e-4 ft2/s", KinematicViscosity.FromSquareFeetPerSecond(1e-4).SquareMetersPerSecond },
        { "1.2×10^-6 m²/s", 1.2e-6 }, { "1,2 x 10⁻⁶ m2/s", 1.2e-6 }, { "10^-6 m2/s", 1e-6 }, { "10 cSt", 1e-5 },
        { "1 cP", 1e-3 }, { "0.01 Pa s", 0.01 }, { "1 mPa·s", 1e-3 }, { "2 N.s/m2", 2 },
        { "2 lbf s/ft2", DynamicViscosity.FromPoundsForceSecondPerSquareFoot(2).PascalSeconds },
        { "2 lb/(ft s)", DynamicViscosity.FromPoundsPerFootSecond(2).PascalSeconds },
        { "50 psig", Pressure.FromPoundsForcePerSquareInch(50).Pascals },
        { "2 bara", 2e5 },
        { "2 kPa(g)", 2000 },
        { "2 MPa", 2e6 },
        { "1 atm", 101325 },
        { "50 psf", Pressure.FromPoundsForcePerSquareFoot(50).Pascals },
        { "2 kg/cm2", Pressure.FromKilogramsForcePerSquareCentimeter(2).Pascals },
        { "10 mH2O", Pressure.FromMetersOfWaterColumn(10).Pascals }, { "10 m of water", 98066.5 },
        { "10 inH2O", Pressure.FromInchesOfWaterColumn(10).Pascals }, { "760 mm Hg", Pressure.FromMillimetersOfMercury(760).Pascals },
        { "30 inHg", Pressure.FromInchesOfMercury(30).Pascals },
        { "20 C", 293.15 }, { "20ºC", 293.15 }, { "20 deg C", 293.15 }, { "68 °F", 293.15 },
        { "62.4 lb/ft3", Density.FromPoundsPerCubicFoot(62.4).KilogramsPerCubicMeter },
        { "1.94 slugs/ft³", Density.FromSlugsPerCubicFoot(1.94).KilogramsPerCubicMeter },
        { "8 lb/gal", Density.FromPoundsPerUSGallon(8).KilogramsPerCubicMeter },
        { "3 hp", Energy.FromFootPounds(3 * 550).Joules },
        { "45 deg", Math.PI / 4 }, { "45°", Math.PI / 4 }, { "0.2 %", 0.002 }, { "1:500", 0.002 }, { "1 in 500", 0.002 },
        { "2 m/km", 0.002 }, { "2 ft per 100 ft", 0.02 }, { "52.8 feet per mile", 0.01 }, { "1/4 in per ft", 1 / 48.0 },
        { "5 psid", Pressure.FromPoundsForcePerSquareInch(5).Pascals },
    };

    [Theory]
    [MemberData(nameof(Spellings))]
    public void AQuantityIsReadAsPeopleTypeIt(string typed, double si)
    {
        var faults = new FaultList();
        Value value = QuantityText.Read(Anything, typed, default, faults);
        faults.ThrowIfAny();

        // UnitsNet keeps some factors to only six figures.
        Cases.AssertClose(si, ((Number)value).Si, 2e-6);
    }

    [Theory]
    [InlineData("102", "needs a unit, such as \"102 m\" or \"102 ft\"")]
    [InlineData("1,200 m", "write 1200 or 1.200")]
    [InlineData("1,20,0 m", "neither thousands")]
    [InlineData("1.2.3 m", "neither thousands")]
    [InlineData("12 34 m", "has two numbers, 12 and 34 m")]
    [InlineData("5 L/s", "a unit of flow")]
    [InlineData("5 furlongs", "not known")]
    [InlineData("1e999 m", "cannot be")]
    [InlineData("unkown", "did you mean unknown?")]
    [InlineData("?", "write unknown")]
    public void WhatCannotBeReadSaysHowToMendIt(string typed, string advice)
    {
        var faults = new FaultList();
        Assert.IsType<Unreadable>(QuantityText.Read(PipeInputs.Length, typed, default, faults));
        Assert.Contains(advice, faults.ToException().Message, StringComparison.Ordinal);
    }
}
