using System.Xml.Linq;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;
using RegretDsl.Cli.Results;
using RegretDsl.Modeling;

namespace RegretDsl.Cli.Report;

/// <summary>The report's charts, drawn by OxyPlot as inline SVG, so that the page needs no script.</summary>
internal static partial class Charts
{
    private const int Width = 920;
    private const int RowHeight = 22;
    private const int LongestLabel = 36;

    // Okabe and Ito's colours, as in report.css.
    private static readonly OxyColor Blue = OxyColor.Parse("#0072B2"), Orange = OxyColor.Parse("#D55E00"), Green = OxyColor.Parse("#009E73");
    private static readonly OxyColor Grey = OxyColor.Parse("#8C959F"), Ink = OxyColor.Parse("#1F2328");

    public static Html Bounds(IReadOnlyList<SolveProgress> history, Criterion criterion)
    {
        double highest = history.SelectMany(point => (double[])[point.Regret, point.LowerBound]).Where(double.IsFinite).Max();
        double top = highest > 0 ? highest * 1.06 : 1;
        PlotModel plot = NewPlot(leftMargin: double.NaN);
        plot.Axes.Add(Scale(AxisPosition.Bottom, "Seconds of search", 0, Math.Max(1e-3, history[^1].Elapsed.TotalSeconds * 1.02)));
        plot.Axes.Add(Scale(AxisPosition.Left, $"Worst-case {criterion.Noun()}", -top / 40, top));
        plot.Axes[^1].LabelFormatter = regret => criterion.Readable(regret);
        plot.Series.Add(Steps("Best plan so far (upper bound)", Blue, LineStyle.Solid, point => point.Regret));
        plot.Series.Add(Steps("No plan is below (lower bound)", Green, LineStyle.Dash, point => point.LowerBound));
        return Inline(plot, "bounds", 320, "The upper and the lower bound on the least worst-case regret, over time");

        LineSeries Steps(string title, OxyColor color, LineStyle style, Func<SolveProgress, double> bound)
        {
            var series = new LineSeries { Title = title, Color = color, LineStyle = style, StrokeThickness = 2.5 };
            foreach (SolveProgress point in history.Where(point => double.IsFinite(bound(point))))
            {
                double seconds = point.Elapsed.TotalSeconds;
                series.Points.AddRange([new(seconds, series.Points is [.., var last] ? last.Y : bound(point)), new(seconds, bound(point))]);
            }

            return series;
        }
    }

    public static Html Effects(IReadOnlyList<(string Name, double Effect, Chooser Chooser)> effects, string measure)
    {
        PlotModel plot = NewRows(effects.Select(effect => effect.Name), $"Effect on the {measure}", [0, .. effects.Select(effect => effect.Effect)]);
        foreach ((Chooser group, string title, OxyColor color) in (ReadOnlySpan<(Chooser, string, OxyColor)>)
            [(Chooser.Plan, "The plan takes more", Blue), (Chooser.Rival, "The rival takes more", Orange)])
        {
            AddBars(plot, title, color, 0.35, effects.Index().Where(row => row.Item.Chooser == group).Select(row => (row.Index, 0.0, row.Item.Effect)));
        }

        return Inline(plot, "effects", HeightOf(effects.Count), $"The effect of each choice on the {measure}");
    }

    public static Html Intervals(IReadOnlyList<WorstCaseEntry> entries, bool isOneChoiceEach)
    {
        string parameter = entries[0].Parameter;
        PlotModel plot = NewRows(
            entries.Select(entry => entry.Name), Label(parameter), [.. entries.SelectMany(entry => (double[])[entry.Interval.Lower, entry.Interval.Upper])]);
        foreach ((Chooser group, string title, OxyColor color) in (ReadOnlySpan<(Chooser, string, OxyColor)>)
            [
                (Chooser.Plan, isOneChoiceEach ? "Plan only" : "Plan more exposed", Blue), (Chooser.Rival, isOneChoiceEach ? "Rival only" : "Rival more exposed", Orange),
                (Chooser.Both, isOneChoiceEach ? "Both" : "Both alike", Green), (Chooser.Neither, "Neither", Grey),
            ])
        {
            AddBars(plot, title, color, 0.16, entries.Index().Where(row => Decision.MoreExposedTo(row.Item) == group).Select(row => (row.Index, row.Item.Interval.Lower, row.Item.Interval.Upper)));
        }

        var marks = new ScatterSeries { Title = "Worst case", MarkerType = MarkerType.Diamond, MarkerSize = 5, MarkerFill = Ink };
        marks.Points.AddRange(entries.Select((entry, row) => new ScatterPoint(entry.Value, row)));
        plot.Series.Add(marks);
        return Inline(plot, $"intervals-{parameter}", HeightOf(entries.Count), $"The intervals of {parameter}, with the worst case marked");
    }

    private static int HeightOf(int rows) => 96 + (RowHeight * Math.Max(rows, 2));

    // OxyPlot would read "^{" and "_{" in a key as the start of a superscript or a subscript.
    private static string Label(string name) => Html.Shorten(name, LongestLabel).Replace("{", "\u200B{", StringComparison.Ordinal);

    private static PlotModel NewPlot(double leftMargin) => new()
    {
        DefaultFont = SvgChart.Font,
        DefaultFontSize = 13,
        TextColor = Ink,
        PlotAreaBorderColor = Grey,
        PlotMargins = new OxyThickness(leftMargin, 0, 24, 48),
        Legends =
        {
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside, LegendPosition = LegendPosition.TopLeft, LegendOrientation = LegendOrientation.Horizontal,
                LegendFontSize = 13, LegendSymbolLength = 24, LegendMargin = 2, LegendPadding = 4, LegendLineSpacing = 8,
            },
        },
    };

    private static PlotModel NewRows(IEnumerable<string> names, string title, double[] values)
    {
        string[] labels = [.. names.Select(Label)];
        (double least, double most) = (values.Min(), values.Max());
        double padding = most > least ? (most - least) / 30 : 1;
        PlotModel plot = NewPlot(leftMargin: 16 + labels.Max(label => label.Sum(SvgChart.RoomFor)));
        var rows = new CategoryAxis { Position = AxisPosition.Left, StartPosition = 1, EndPosition = 0, Minimum = -0.5, Maximum = labels.Length - 0.5, TickStyle = TickStyle.None };
        rows.Labels.AddRange(labels);
        plot.Axes.Add(rows);
        plot.Axes.Add(Scale(AxisPosition.Bottom, title, least - padding, most + padding));
        return plot;
    }

    private static LinearAxis Scale(AxisPosition position, string title, double least, double most) => new()
    {
        Position = position,
        Title = title,
        Minimum = least,
        Maximum = most,
        AxisTitleDistance = 12,
        IntervalLength = position == AxisPosition.Bottom ? 90 : 45,
        LabelFormatter = Shell.Words.Readable,
        MajorGridlineStyle = LineStyle.Solid,
        MajorGridlineColor = OxyColor.Parse("#E4E8EC"),
        MinorTickSize = 0,
        TicklineColor = Grey,
    };

    private static void AddBars(PlotModel plot, string title, OxyColor color, double halfHeight, IEnumerable<(int Row, double From, double To)> bars)
    {
        var series = new RectangleBarSeries { Title = title, FillColor = color, StrokeThickness = 0 };
        foreach ((int row, double from, double to) in bars)
        {
            series.Items.Add(new RectangleBarItem(from, row - halfHeight, to, row + halfHeight));
        }

        if (series.Items.Count > 0)
        {
            plot.Series.Add(series);
        }
    }

    private static Html Inline(PlotModel plot, string id, int height, string description)
    {
        SvgExporter exporter = SvgChart.Exporter(Width, height);
        exporter.IsDocument = false;
        var svg = XElement.Parse(exporter.ExportToString(plot));
        if (plot.GetLastPlotException() is not null)
        {
            return Html.Of($"<p class=\"note\">{description}: these numbers are too large or too close together to draw.</p>");
        }

        // Every chart numbers its clipping paths from 1, and ids are shared by the whole page.
        foreach (XAttribute attribute in svg.Descendants().Attributes().Where(attribute => attribute.Name.LocalName is "id" or "clip-path"))
        {
            attribute.Value = attribute.Value.Replace("clipPath", $"{id}-clip", StringComparison.Ordinal);
        }

        IEnumerable<Html> content = svg.Elements().Select(element => new Html(element.ToString(SaveOptions.DisableFormatting)));
        return Html.Of($"<figure class=\"scroll\"><svg class=\"chart\" viewBox=\"0 0 {Width} {height}\" role=\"img\" aria-label=\"{description}\">{content}</svg></figure>");
    }
}
