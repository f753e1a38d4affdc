namespace Gradeline.Pipelines;

/// <summary>Where an element sits in its line.</summary>
/// <param name="Part">What the case states of it.</param>
/// <param name="Setting">What the whole pipeline shares.</param>
/// <param name="Host">The pipe, or the stated size, whose bore it has; null if the line has none.</param>
/// <param name="Before">The nearest bore upstream.</param>
/// <param name="After">The nearest bore downstream.</param>
internal sealed record Placement(Part Part, LineSetting Setting, PipeRun? Host, PipeRun? Before, PipeRun? After)
{
    /// <summary>The nearest real pipe; null if there is none.</summary>
    public PipeRun? Wall { get; init; }

    /// <summary>The element just before it in its line.</summary>
    public Part? Previous { get; init; }

    /// <summary>The element just after it in its line.</summary>
    public Part? Next { get; init; }

    public bool IsInBranch { get; init; }
}

/// <summary>An element of a pipeline in its place, ready to pass any flow.</summary>
internal abstract class Member(Placement place)
{
    public Part Part => place.Part;

    public string Id => place.Part.Name;

    public PipeRun? Host => place.Host;

    /// <summary>m along the line.</summary>
    public virtual double Length => 0;

    /// <summary>NaN unless it states one.</summary>
    public virtual double Elevation => double.NaN;

    /// <summary>Whether it lets nothing through.</summary>
    public virtual bool IsShut => false;

    /// <summary>Whether it is known to lose no less, or add no more, at any greater flow.</summary>
    public virtual bool DropNeverFalls => true;

    protected Placement Place => place;

    protected LineSetting Setting => place.Setting;

    /// <summary>The fall of the energy line across it; a pump's is negative.</summary>
    public virtual double Drop(double flow) => 0;

    /// <summary>The velocity of the liquid as it leaves.</summary>
    public virtual double VelocityAfter(double flow) => Host?.Conduit.Velocity(flow) ?? 0;

    /// <summary>Shows its working, and adds its results and warnings.</summary>
    public abstract void Describe(Passage passage, Worksheet sheet, ResultGroup results);

    /// <summary>The velocity in the pipe after it, for an element where the bore may change.</summary>
    protected double VelocityBeyond(double flow) => (place.After ?? Host)?.Conduit.Velocity(flow) ?? 0;
}

/// <summary>An element that can end a pipeline, where the head is known.</summary>
internal abstract class EndMember(Placement place) : Member(place)
{
    /// <summary>The level of a reservoir's surface, or the elevation of a point or jet.</summary>
    public abstract double Level { get; }

    /// <summary>Pa gauge, at that level.</summary>
    public abstract double Pressure { get; }

    /// <summary>The input that sets <see cref="Level"/>; null for an open end.</summary>
    public abstract NumberInput? LevelInput { get; }

    public double StillHead => Setting.HeadOfHeight(Level) + (Pressure / Setting.Weight);

    /// <summary>Pa that it takes to drive a flow through it, on top of <see cref="Pressure"/>. A supply's is negative.</summary>
    public virtual double BackPressure(double flow) => 0;

    /// <summary>The part of its total head that depends on the flow.</summary>
    public double MovingHead(double flow) => Setting.VelocityHead(VelocityAfter(flow)) + (BackPressure(flow) / Setting.Weight);

    /// <summary>Shows its total head, as H_1 or H_2.</summary>
    public void DescribeHead(int number, double flow, Worksheet sheet)
    {
        sheet.Given(
            ($"z_{number}", Level, Dimension.Level),
            ($"p_{number}", Pressure + BackPressure(flow), Dimension.Pressure),
            ($"V_{number}", VelocityAfter(flow), Dimension.Velocity));
        string formula = $"H_{number} = {Setting.HeightTerm($"z_{number}", sheet)} + p_{number} / (ρ * g) + V_{number}^2 / (2 * g)";
        sheet.Step($"Total head at {Id}", formula, StillHead + MovingHead(flow), Dimension.Level);
    }

    protected static void AddGradeLines(Station station, ResultGroup results) =>
        results.Add("hgl", station.Hgl, Dimension.Level).Add("egl", station.Egl, Dimension.Level);
}
