namespace Gradeline.Formats;

/// <summary>What [REPORT] asks of one field. Its limits choose the rows of a table whether or not it is shown.</summary>
internal sealed class ReportColumn(Field shown)
{
    public Field Field => shown;

    /// <summary>At its head, and in [REPORT].</summary>
    public string Name { get; } = shown switch
    {
        Field.LinkQuality => nameof(Field.Quality),
        Field.Friction => "F-Factor",
        _ => shown.ToString(),
    };

    public bool IsShown { get; set; } = shown is (>= Field.Demand and <= Field.Quality) or (>= Field.Flow and <= Field.Headloss);

    public int Decimals { get; set; } = shown == Field.Friction ? 3 : 2;

    /// <summary>A row is listed only if its value is at most this.</summary>
    public double? Below { get; set; }

    /// <summary>A row is listed only if its value is at least this.</summary>
    public double? Above { get; set; }

    public bool HasLimits => Below is not null || Above is not null;

    /// <summary>Compares in single precision, as the value is held, so that one which equals a limit is always let through.</summary>
    public bool Admits(float value) => !(value > (float?)Below || value < (float?)Above);
}
