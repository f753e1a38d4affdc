namespace Gradeline.Reports;

/// <summary>The size of a chart, in pixels.</summary>
/// <param name="Height">Of the plotted area.</param>
/// <param name="Width">Of the whole sheet.</param>
internal sealed record ChartSize(double Height = 300, double Width = Canvas.FullWidth)
{
    public static readonly ChartSize Half = new(170, (Canvas.FullWidth / 2) - 8);

    /// <summary>Room above the plotted area.</summary>
    public double Top { get; init; } = 10;

    /// <summary>Room to its right.</summary>
    public double Right { get; init; } = 20;
}

/// <summary>A canvas with two axes, a grid and a legend. Its own methods take values in SI.</summary>
internal sealed class Chart
{
    private const double TitleSize = 12;
    private const double AxisHeight = 42;

    private readonly Axis x;
    private readonly Axis y;

    public Chart(Axis x, Axis y, ChartSize size, params IReadOnlyList<Key> keys)
    {
        (this.x, this.y) = (x, y);
        double left = Math.Max(LeftMargin, 32 + y.Ticks.Select(tick => Lettering.Width(tick.Label)).DefaultIfEmpty().Max());
        Area = new Box(left, size.Top, size.Width - size.Right, size.Top + size.Height);
        Canvas = new Canvas(size.Width, Area.Bottom + AxisHeight + Legend.Height(keys, size.Width - left) + 2);
        Labels = new Labels(Canvas, Area.Grown(-2));
        DrawAxes();
        Legend.Draw(Canvas, keys, (left, Area.Bottom + AxisHeight), size.Width - left);
    }

    /// <summary>The usual room for the vertical axis; long numbers take more.</summary>
    public static double LeftMargin => 60;

    public Canvas Canvas { get; }

    public Box Area { get; }

    public Labels Labels { get; }

    /// <summary>The pixel of a pair of values.</summary>
    public Point At(Point values) => new(
        Area.Left + (Area.Width * x.Share(x.Unit.FromSi(values.X))), Area.Bottom - (Area.Height * y.Share(y.Unit.FromSi(values.Y))));

    public Point At(double across, double up) => At(new Point(across, up));

    public void Line(IEnumerable<Point> values, Pen pen) => Canvas.Within(Area, () => Canvas.Line([.. values.Select(At)], pen));

    /// <summary>Fills an outline.</summary>
    public void Fill(IEnumerable<Point> values, string color) => Canvas.Within(Area, () => Canvas.Fill(values.Select(At), color));

    /// <summary>Marks the case's own point, with guides to both axes.</summary>
    public void Mark(Point values)
    {
        Point point = At(values);
        Canvas.Line([(Area.Left, point.Y), point, (point.X, Area.Bottom)], new Pen(Ink.Gray, 0.8, Pen.Dotted));
        Canvas.Dot(point, 4.5, Ink.Black);
    }

    public Drawing Finish(string title, string? note = null)
    {
        Canvas.Fill(Area.Corners, "none", new Pen(Ink.Gray, 0.8));
        return Canvas.Finish(title, note);
    }

    private void DrawAxes()
    {
        var grid = new Pen(Ink.Grid, 0.8);
        double taken = double.NegativeInfinity;
        foreach ((double value, string label) in x.Ticks)
        {
            double across = Area.Left + (Area.Width * x.Share(value));
            double half = Lettering.Width(label) / 2;
            Canvas.Line([(across, Area.Top), (across, Area.Bottom)], grid, isBackground: true);
            if (label.Length > 0 && across - half > taken + 6 && across + half < Canvas.Width)
            {
                Canvas.Line([(across, Area.Bottom), (across, Area.Bottom + 4)], Pen.Leader);
                Canvas.Text((across, Area.Bottom + 13), Signed(label), Anchor.Middle, Ink.Gray);
                taken = across + half;
            }
        }

        taken = double.PositiveInfinity;
        foreach ((double value, string label) in y.Ticks)
        {
            double down = Area.Bottom - (Area.Height * y.Share(value));
            Canvas.Line([(Area.Left, down), (Area.Right, down)], grid, isBackground: true);
            if (label.Length > 0 && down < taken - Lettering.LineHeight)
            {
                Canvas.Line([(Area.Left - 4, down), (Area.Left, down)], Pen.Leader);
                Canvas.Text((Area.Left - 7, down), Signed(label), Anchor.End, Ink.Gray);
                taken = down;
            }
        }

        Canvas.Text((Area.Center.X, Area.Bottom + 30), x.TitleWithin(Area.Width, TitleSize), Anchor.Middle, size: TitleSize);
        Canvas.Upright((11, Area.Center.Y), y.TitleWithin(Area.Height + 16, TitleSize), Anchor.Middle, size: TitleSize);
    }

    private static string Signed(string number) => number.Replace('-', '−');
}
