using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;
using RegretDsl.Cli.Arguments;
using RegretDsl.Cli.Report;
using RegretDsl.Cli.Shell;

namespace RegretDsl.Cli.Summarize;

/// <summary>Draws a performance profile as SVG.</summary>
internal static class ProfileChart
{
    // One per method, in the order of the enumeration: Okabe and Ito's colours, with dashes for print.
    private static readonly (string Color, LineStyle Line)[] Styles =
    [
        ("#0072B2", LineStyle.Solid), ("#E69F00", LineStyle.Dot), ("#009E73", LineStyle.Dash), ("#D55E00", LineStyle.DashDot), ("#CC79A7", LineStyle.LongDash),
    ];

    public static void WriteSvg(PerformanceProfile profile, Stream stream)
    {
        bool ofTime = profile.Measure == ProfileMeasure.Time;
        double worst = profile.Curves.SelectMany(curve => curve.Ratios).DefaultIfEmpty(1).Max();
        double end = ofTime ? Math.Max(10, worst * 1.3) : 1 + Math.Max(0.01, (worst - 1) * 1.1);
        var plot = new PlotModel
        {
            Title = $"{(ofTime ? "Time to prove the optimum" : "Regret of the plan")}, {Words.Count(profile.Instances, "instance")}",
            TitleFontSize = 16,
            DefaultFont = SvgChart.Font,
            DefaultFontSize = 13,
            Background = OxyColors.White,
            PlotMargins = new OxyThickness(60, 4, double.NaN, 48),
            Legends = { new Legend { LegendPlacement = LegendPlacement.Outside, LegendPosition = LegendPosition.RightTop, LegendSymbolLength = 36, LegendFontSize = 13, LegendLineSpacing = 6 } },
            Axes =
            {
                Scale(ofTime ? new LogarithmicAxis { Base = worst < 100 ? 2 : 10 } : new LinearAxis(), AxisPosition.Bottom, 1, end, $"Within this factor of the {(ofTime ? "quickest" : "best")} method"),
                Scale(new LinearAxis { MajorStep = 20, MinorStep = 10 }, AxisPosition.Left, -2, 102, "Instances (%)"),
            },
        };
        foreach ((Method method, double[] ratios) in profile.Curves)
        {
            plot.Series.Add(Curve(method, ratios, profile.Instances, end));
        }

        SvgChart.Exporter(760, 460).Export(plot, stream);
    }

    private static Axis Scale(Axis axis, AxisPosition position, double least, double most, string title)
    {
        (axis.Position, axis.Minimum, axis.Maximum, axis.Title) = (position, least, most, title);
        (axis.MajorGridlineStyle, axis.AxisTitleDistance) = (LineStyle.Solid, 10);
        return axis;
    }

    private static LineSeries Curve(Method method, double[] ratios, int instances, double end)
    {
        (string color, LineStyle line) = Styles[(int)method % Styles.Length];
        var series = new LineSeries { Title = Flag.Word(method), Color = OxyColor.Parse(color), LineStyle = line, StrokeThickness = 2 };
        int wins = ratios.Count(ratio => ratio == 1);
        series.Points.Add(Point(1, wins));
        for (int within = wins; within < ratios.Length; within++)
        {
            series.Points.AddRange([Point(ratios[within], within), Point(ratios[within], within + 1)]);
        }

        series.Points.Add(Point(end, ratios.Length));
        return series;

        DataPoint Point(double ratio, int count) => new(ratio, 100.0 * count / instances);
    }
}
