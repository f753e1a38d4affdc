namespace Gradeline;

/// <summary>The steps from a pipe's flow to its friction loss. The symbols g and ν must already have their values.</summary>
internal static class PipeWorking
{
    public static void Describe(PipeRun pipe, double flow, Worksheet sheet)
    {
        Conduit conduit = pipe.Conduit;
        sheet.Given(("Q", flow, Dimension.Flow), ("L", conduit.Length, Dimension.Length));
        DescribeBore(pipe, sheet);
        PipeCautions.Describe(pipe, sheet);
        DescribeNextSize(pipe, sheet);
        sheet.Step("Velocity", "V = Q / A", conduit.Velocity(flow), Dimension.Velocity);
        sheet.Step($"Reynolds number ({pipe.Regime(flow)})", "Re = V * D / ν", conduit.Reynolds(flow), Dimension.Number);
        if (flow == 0)
        {
            sheet.Step("Friction loss", "h_f", 0, Dimension.Head);
            return;
        }

        switch (pipe.Law)
        {
            case HazenWilliams law:
                DescribeWall(pipe, "Hazen-Williams coefficient", ("C", law.Coefficient, Dimension.Number), sheet);
                string roundFlow = pipe.Part.Has(PipeInputs.Section) ? "(V * π * D^2 / 4)" : "Q";
                string formula = $"h_f = 10.667 * L * {roundFlow}^1.852 / (C^1.852 * D^4.871)";
                sheet.Step("Friction loss", formula, pipe.Loss(flow), Dimension.Head, "Hazen-Williams", inSi: true);
                return;
            case ManningFriction law:
                DescribeWall(pipe, "Manning's coefficient", ("n", law.Coefficient, Dimension.Number), sheet);
                sheet.Step("Friction loss", "h_f = L * (n * V)^2 / (D / 4)^(4/3)", pipe.Loss(flow), Dimension.Head, "Manning", inSi: true);
                return;
            case DarcyWeisbach law:
                DescribeFactor(pipe, law, flow, sheet);
                break;
            case FixedFactor when pipe.Part.Stated(PipeInputs.FanningFactor) is { } fanning:
                sheet.Given(("f_F", fanning, Dimension.Number));
                sheet.Step("Darcy friction factor, from Fanning's", "f = 4 * f_F", pipe.Factor(flow), Dimension.Number);
                break;
            case FixedFactor when pipe.Part.Stated(PipeInputs.HoseCoefficient) is { } hose:
                FireHose.Describe(hose, pipe.Bore, sheet);
                break;
            default:
                sheet.Step("Friction factor", "f", pipe.Factor(flow), Dimension.Number, "stated");
                break;
        }

        sheet.Step("Friction loss", "h_f = f * (L / D) * V^2 / (2 * g)", pipe.Loss(flow), Dimension.Head, "Darcy-Weisbach");
    }

    private static void DescribeBore(PipeRun pipe, Worksheet sheet)
    {
        if (pipe.Part[PipeInputs.Section] is { } section)
        {
            DuctShapes.Describe(section, sheet);
            return;
        }

        if (PipeInputs.SizingOf(pipe.Part) is { } sizing)
        {
            sizing.Describe("D", sheet);
        }
        else if (pipe.Part.Stated(PipeInputs.OutsideDiameter) is { } outside)
        {
            sheet.Given(("D_o", outside, Dimension.Diameter), ("t", pipe.Part[PipeInputs.WallThickness], Dimension.Diameter));
            sheet.Step("Bore", "D = D_o - 2 * t", pipe.Bore.Diameter, Dimension.Diameter);
        }
        else
        {
            sheet.Given(("D", pipe.Bore.Diameter, Dimension.Diameter));
        }

        sheet.Step("Area", "A = π * D^2 / 4", pipe.Bore.Area, Dimension.Area);
    }

    // A pipeline goes further, and says what the next size does to the whole line.
    private static void DescribeNextSize(PipeRun pipe, Worksheet sheet)
    {
        if (pipe.Part.Type == Pipelines.PipeMember.Type || pipe.Part.Cell(PipeInputs.Diameter) is not { IsUnknown: true })
        {
            return;
        }

        UnitSystem system = sheet.Units.System;
        if (StockPipe.NextUp(pipe.Part, pipe.Bore.Diameter, system) is not { } stock)
        {
            sheet.Notes.Add($"{pipe.Part.Name}: {SizeAdvice.WhyNoNextSize(pipe.Part, system)}");
            return;
        }

        string bore = sheet.Show(stock.Size.Bore, Dimension.Diameter);
        sheet.Notes.Add($"The next size up for {pipe.Part.Name} is {stock}, with a bore of {bore}.");
        sheet.Sizes.Add(stock.AdviceFor(pipe.Part));
    }

    private static void DescribeWall(PipeRun pipe, string title, Term term, Worksheet sheet)
    {
        if (pipe.Part.Stated(PipeInputs.RelativeRoughness) is { } relative)
        {
            sheet.Given(("ε_r", relative, Dimension.Number));
            sheet.Step(title, "ε = ε_r * D", term.Value, term.Dimension);
        }
        else if (PipeWall.FigureOf(pipe.Part) is null && PipeMaterial.Find(pipe.Part[PipeInputs.Material]) is { } material)
        {
            string source = pipe.Law switch
            {
                HazenWilliams => PipeMaterial.HazenWilliamsSource,
                ManningFriction => PipeMaterial.ManningSource,
                _ => material.RoughnessSource,
            };
            sheet.Step($"{title} of new {Glossary.Choice(material.Name)}", term.Symbol, term.Value, term.Dimension, source);
        }
        else
        {
            sheet.Given(term);
        }
    }

    private static void DescribeFactor(PipeRun pipe, DarcyWeisbach law, double flow, Worksheet sheet)
    {
        double reynolds = pipe.Conduit.Reynolds(flow);
        double factor = pipe.Factor(flow);
        double relativeRoughness = law.Roughness / pipe.Bore.Diameter;
        string product = "64";
        if (pipe.Part.Has(PipeInputs.Section) && (reynolds < FrictionFactor.TurbulentLimit || law.Formula == FrictionFormula.Churchill))
        {
            product = "Po";
            sheet.Step("Laminar f·Re of this shape", product, pipe.Bore.LaminarProduct, Dimension.Number, "exact solution");
        }

        if (reynolds < FrictionFactor.LaminarLimit && law.Formula != FrictionFormula.Churchill)
        {
            sheet.Step("Friction factor", $"f = {product} / Re", factor, Dimension.Number, "Hagen-Poiseuille");
            return;
        }

        DescribeWall(pipe, "Roughness", ("ε", law.Roughness, Dimension.Roughness), sheet);
        if (law.Formula == FrictionFormula.Churchill)
        {
            string churchill =
                $"f = 8 * (({product} / (8 * Re))^12 + ((-2.457 * ln((7 / Re)^0.9 + 0.27 * ε / D))^16 + (37530 / Re)^16)^(-1.5))^(1/12)";
            sheet.Step("Friction factor", churchill, factor, Dimension.Number, References.Churchill.Cite);
        }
        else if (reynolds < FrictionFactor.TurbulentLimit)
        {
            (string formula, string source) = Turbulent(law.Formula, "f_t", "4000");
            double turbulent = FrictionFactor.At(law.Formula, FrictionFactor.TurbulentLimit, relativeRoughness).Factor;
            sheet.Step("Friction factor at Re = 4000", formula, turbulent, Dimension.Number, source);
            string blend = $"f = {product} / 2000 + (f_t - {product} / 2000) * (Re - 2000) / 2000";
            sheet.Step("Friction factor", blend, factor, Dimension.Number, "straight between the laminar and turbulent values");
        }
        else
        {
            (string formula, string source) = Turbulent(law.Formula, "f", "Re");
            sheet.Step("Friction factor", formula, factor, Dimension.Number, source);
        }
    }

    private static (string Formula, string Source) Turbulent(FrictionFormula formula, string f, string re) => formula switch
    {
        FrictionFormula.SwameeJain => ($"{f} = 0.25 / (log10(ε / (3.7 * D) + 5.74 / {re}^0.9))^2", References.SwameeJain.Cite),
        FrictionFormula.Haaland => ($"{f} = 1 / (1.8 * log10((ε / (3.7 * D))^1.11 + 6.9 / {re}))^2", References.Haaland.Cite),
        _ => ($"{f} = 0.25 / (log10(ε / (3.7 * D) + 2.51 / ({re} * sqrt({f}))))^2", $"{References.Colebrook}, by iteration"),
    };
}
