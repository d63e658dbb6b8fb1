using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using RegretDsl.Cli.Results;
using RegretDsl.Cli.Shell;

namespace RegretDsl.Cli.Report;

// The charts of an analysis. What is not proven is drawn pale.
internal static partial class Charts
{
    public static Html Overrulings(IReadOnlyList<Overruling> decisions, Criterion criterion)
    {
        PlotModel plot = NewRows(
            decisions.Select(one => one.Name), $"What overruling it adds to the {criterion.Noun()}", [0, .. decisions.SelectMany(one => (double[])[one.Cost.AtLeast, one.Cost.AtMost])]);
        plot.Axes[^1].LabelFormatter = cost => criterion.Readable(cost);
        foreach ((bool isChosen, string title, OxyColor color) in (ReadOnlySpan<(bool, string, OxyColor)>)[(true, "Our plan says yes", Blue), (false, "Our plan says no", Orange)])
        {
            AddBars(plot, title, color, 0.35, decisions.Index().Where(row => row.Item.IsChosen == isChosen).Select(row => (row.Index, 0.0, Math.Max(0, row.Item.Cost.AtLeast))));
        }

        AddBars(plot, "Not proven", OxyColor.FromAColor(110, Grey), 0.35, decisions.Index().Where(row => !row.Item.Cost.IsProven).Select(row => (row.Index, row.Item.Cost.AtLeast, row.Item.Cost.AtMost)));
        return Inline(plot, "overrulings", HeightOf(decisions.Count), "What it costs to overrule each decision");
    }

    public static Html Scales(IReadOnlyList<ScaledOutcome> outcomes, Criterion criterion)
    {
        double highest = outcomes.SelectMany(one => (double[])[one.LeastRegret.AtLeast, one.LeastRegret.AtMost, one.KeptRegret.AtMost]).Where(double.IsFinite).Append(0).Max();
        double top = highest > 0 ? highest * 1.06 : 1, widest = outcomes[^1].Scale;
        PlotModel plot = NewPlot(leftMargin: double.NaN);
        plot.Axes.Add(Scale(AxisPosition.Bottom, "Width of all intervals, as a share of the width given", -widest / 50, widest * 1.02));
        (plot.Axes[^1].LabelFormatter, plot.Axes[^1].MajorStep) = (Words.Percent, 0.25);
        plot.Axes.Add(Scale(AxisPosition.Left, $"Worst-case {criterion.Noun()}", -top / 40, top));
        plot.Axes[^1].LabelFormatter = regret => criterion.Readable(regret);
        if (!outcomes.All(one => one.LeastRegret.IsProven))
        {
            var band = new AreaSeries { Title = "Not proven", Fill = OxyColor.FromAColor(70, Grey), Color = Grey, Color2 = Grey, StrokeThickness = 0 };
            band.Points.AddRange(outcomes.Select(one => new DataPoint(one.Scale, Math.Min(one.LeastRegret.AtMost, top))));
            band.Points2.AddRange(outcomes.Select(one => new DataPoint(one.Scale, one.LeastRegret.AtLeast)));
            plot.Series.Add(band);
        }

        plot.Series.Add(Line("Our plan, kept", Orange, LineStyle.Dash, MarkerType.Square, one => one.KeptRegret.AtMost));
        plot.Series.Add(Line("The best plan at that width", Blue, LineStyle.Solid, MarkerType.Circle, one => one.LeastRegret.AtMost));
        return Inline(plot, "scales", 320, "The regret as all intervals shrink or grow");

        LineSeries Line(string title, OxyColor color, LineStyle style, MarkerType marker, Func<ScaledOutcome, double> regret)
        {
            var series = new LineSeries { Title = title, Color = color, LineStyle = style, StrokeThickness = 2.5, MarkerType = marker, MarkerSize = 4, MarkerFill = color };
            series.Points.AddRange(outcomes.Where(one => double.IsFinite(regret(one))).Select(one => new DataPoint(one.Scale, regret(one))));
            return series;
        }
    }
}
