namespace Gradeline.Channels;

/// <summary>A channel's resistance: Manning's n or Chézy's C, for the whole section or for each of its parts, or Colebrook-White.</summary>
internal sealed class Roughness
{
    // R^(1/6) / n, over the same range of n.
    private static readonly Validity ChezyC = new("C", 1, 200, Dimension.Chezy);

    private readonly double[] values;
    private readonly Lining[] linings;
    private readonly bool isStrickler;
    private readonly ChezyRule? rule;

    /// <summary>Where none is stated the parts are equally rough, which is enough to share the flow among them.</summary>
    public Roughness(Part part, Givens givens)
    {
        ListInput? input = RoughnessInputs.All.FirstOrDefault(part.Has);
        IsStated = input is not null;
        isStrickler = input == RoughnessInputs.Strickler;
        linings = [.. part[RoughnessInputs.Linings].Select(name => Lining.Named(((Word)name).Text))];
        values = input switch
        {
            null => [1],
            _ when input == RoughnessInputs.Linings => [.. linings.Select(lining => lining.Usual)],
            _ when isStrickler => [.. part.Numbers(input).Select(strickler => 1 / strickler)],
            _ => part.Numbers(input),
        };
        rule = input switch
        {
            _ when input == RoughnessInputs.Bazin => ChezyRule.Bazin(values[0]),
            _ when input == RoughnessInputs.Kutter => ChezyRule.Kutter(values[0], BedSlope.Of(part)),
            _ => null,
        };
        IsChezy = input == RoughnessInputs.Chezy || rule is not null;
        if (input == RoughnessInputs.Sand && !RoughnessInputs.IsBareRoughness(part))
        {
            Colebrook = new ColebrookWhite(values[0], givens.Liquid.KinematicViscosity, givens.Gravity);
        }
    }

    public bool IsStated { get; }

    public bool IsChezy { get; }

    /// <summary>Null under Manning's or Chézy's formula.</summary>
    public ColebrookWhite? Colebrook { get; }

    /// <summary>The power of the hydraulic radius in the velocity, by Manning's or Chézy's formula.</summary>
    public double Exponent => IsChezy ? 0.5 : 2 / 3.0;

    public string Law => this switch
    {
        { Colebrook: not null } => "Colebrook-White",
        { IsChezy: true } => rule?.Name ?? "Chézy",
        _ => "Manning",
    };

    public string Formula => Colebrook is null ? $"{Law}'s formula" : Law;

    public double this[int part] => values[Math.Min(part, values.Length - 1)];

    /// <summary>Warns of a coefficient that no real surface has, or of a wall too rough for the water on it.</summary>
    public void CheckRange(in Wetted wet, string? where, Worksheet sheet)
    {
        if (Colebrook is not null)
        {
            Colebrook.CheckRange(wet, where, sheet);
            return;
        }

        foreach (double value in values.Distinct())
        {
            sheet.Check(IsChezy ? ChezyC : FrictionValidity.ManningN, rule?.Of(wet.Radius) ?? value, where, Formula);
        }
    }

    /// <summary>K of Q = K √S for one part, by Manning's or Chézy's formula.</summary>
    public double Conveyance(in Wetted wet, int part) =>
        IsChezy ? ChezyOf(wet, part) * wet.Area * Math.Sqrt(wet.Radius) : wet.Area * Math.Cbrt(wet.Radius * wet.Radius) / this[part];

    /// <summary>
    /// Shows one part's coefficient and conveyance. The suffix is that of its symbols, and the radius is a formula.
    /// </summary>
    public void Describe(in Wetted wet, int part, string suffix, string radius, Worksheet sheet)
    {
        string title = suffix == "" ? "Conveyance" : $"Conveyance of part {part + 1}";
        if (IsChezy)
        {
            DescribeChezy(wet, part, suffix, sheet);
            sheet.Step(
                title, $"K{suffix} = C{suffix} * A{suffix} * sqrt({radius.Trim('(', ')')})", Conveyance(wet, part),
                Dimension.Discharge, Law);
            return;
        }

        DescribeManning(part, suffix, sheet);
        sheet.Step(
            title, $"K{suffix} = A{suffix} * {radius}^(2/3) / n{suffix}", Conveyance(wet, part), Dimension.Discharge, Law,
            inSi: true);
    }

    /// <summary>Gives one part's n its symbol, and says where it came from.</summary>
    public void DescribeManning(int part, string suffix, Worksheet sheet)
    {
        string source = IsStated ? "stated" : "none is stated, and any equal value shares the flow alike";
        if (linings is not [])
        {
            Lining lining = linings[Math.Min(part, linings.Length - 1)];
            source = $"{Glossary.Choice(lining.Name)}; {lining.Table}";
        }

        sheet.Step("Manning's coefficient", $"n{suffix}", this[part], Dimension.Number, isStrickler ? "1 over Strickler's" : source);
    }

    private double ChezyOf(in Wetted wet, int part) => wet.Radius > 0 && rule is not null ? rule.Of(wet.Radius) : this[part];

    private void DescribeChezy(in Wetted wet, int part, string suffix, Worksheet sheet)
    {
        if (rule is null)
        {
            sheet.Given(($"C{suffix}", this[part], Dimension.Chezy));
            return;
        }

        sheet.Given(rule.Terms);
        sheet.Step("Chézy's coefficient", rule.Formula, rule.Of(wet.Radius), Dimension.Chezy, rule.Source.Cite, inSi: true);
    }
}
