using OxyPlot;

namespace RegretDsl.Cli.Report;

/// <summary>Turns a plot into SVG that stays legible in whichever font the viewer has.</summary>
internal static class SvgChart
{
    public const string Font = "Helvetica, Arial, sans-serif";

    public static SvgExporter Exporter(int width, int height) => new() { Width = width, Height = height, TextMeasurer = new RoomyText(width, height) };

    /// <summary>A generous width at 13 pixels: OxyPlot measures only Latin text, and the viewer's font is unknown.</summary>
    public static double RoomFor(char character) => character switch
    {
        ' ' or '"' or ',' or '.' or '[' or ']' or 'i' or 'l' => 6,
        (>= 'a' and <= 'z' and not ('m' or 'w')) or (>= '0' and <= '9') => 8.5,
        _ => 13,
    };

    /// <summary>OxyPlot lays text out by narrow built-in fonts, and clips what turns out wider.</summary>
    private sealed class RoomyText(int width, int height) : PdfRenderContext(width, height, OxyColors.White)
    {
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight)
        {
            OxySize size = base.MeasureText(text, "Arial", fontSize, fontWeight);
            return new(size.Width * 1.5, size.Height);
        }
    }
}
