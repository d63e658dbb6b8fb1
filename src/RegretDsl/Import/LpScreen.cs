using System.Globalization;
using RegretDsl.Data;
using RegretDsl.Modeling;
using RegretDsl.Solvers;
using static RegretDsl.Import.PlainModel;

namespace RegretDsl.Import;

/// <summary>Checks a file in the CPLEX LP format, and restates it as a <see cref="PlainModel"/>.</summary>
internal sealed partial class LpScreen(string path, string text)
{
    private static readonly CultureInfo Plain = CultureInfo.InvariantCulture;

    private readonly PlainModel model = new(path, ".lp");
    private readonly LpWords words = new(text);
    private Section section;

    private enum Section
    {
        None,
        Objective,
        Constraints,
        Bounds,
        Integers,
        Binaries,
        SemiContinuous,
        Sos,
        General,
        End,
    }

    public static PlainModel Read(string path, string text) => new LpScreen(path, text).Read();

    private PlainModel Read()
    {
        model.Sense = SenseNamed(words.Next.Text);
        if (model.Sense is null || words[1].Kind == LpWordKind.Colon)
        {
            throw model.Fault(Math.Max(1, words.Next.Line), "An LP file begins with Minimize or Maximize. This is the CPLEX format; from lp_solve, write MPS instead.");
        }

        words.Take();
        section = words.Next.Is("multi") && words[2].Is("objectives") ? throw model.Unsupported(words.Next.Line, "several objectives") : Section.Objective;
        TermSum objective = ReadTerms(ReadLabel() ?? "the objective");
        while (section != Section.End)
        {
            ReadStatement();
        }

        if (words.Next.Kind != LpWordKind.EndOfFile)
        {
            throw model.Fault(words.Next.Line, "The file goes on after End.");
        }

        Finish(objective);
        return model;
    }

    private void ReadStatement()
    {
        if (Heading() is (not Section.None and var next, int length))
        {
            section = next == Section.Objective ? throw model.Unsupported(words.Next.Line, "a second objective") : next;
            words.Skip(length);
            return;
        }

        switch (words.Next.Kind == LpWordKind.EndOfFile ? Section.None : section)
        {
            case Section.Constraints:
                ReadConstraint();
                break;
            case Section.Bounds:
                ReadBound();
                break;
            case Section.Integers or Section.Binaries:
                int column = ReadVariable();
                model.Integers.Add(column);
                model.Binaries.UnionWith(section == Section.Binaries ? [column] : []);
                break;
            case Section.SemiContinuous:
                throw model.Unsupported(words.Next.Line, $"a semi-continuous variable, {words.Next.Text}");
            case Section.Sos:
                throw model.Unsupported(words.Next.Line, $"a special ordered set (SOS), {words.Next.Text}");
            case Section.General:
                throw model.Unsupported(words.Next.Line, $"a general constraint or piecewise-linear term, {words.Next.Text}");
            default:
                throw Expected("+, - or a section such as Subject To");
        }
    }

    /// <summary>The section that the next words begin, and how many they are. A variable or a constraint may have the same name.</summary>
    private (Section Section, int Length) Heading()
    {
        LpWord word = words.Next;
        if (word.Kind != LpWordKind.Name || word.Text.Length > "binaries".Length)
        {
            return default;
        }

        bool isLast = words[1].Kind == LpWordKind.EndOfFile;
        (Section Section, int Length) heading = words[1] is { Kind: LpWordKind.Colon } or { Kind: LpWordKind.Comparison, StartsLine: false } ? default : Keyword(word, isLast);
        bool isInList = section is Section.Integers or Section.Binaries;
        if (heading.Section == Section.None || isLast || model.Find(word.Text) < 0 || (!isInList && words[1].StartsLine))
        {
            return heading;
        }

        return word.IsAtMargin && words[1].StartsLine
            ? throw model.Fault(word.Line, $"{word.Text} may be the variable or begin a section. Rename the variable, or write an MPS file.")
            : default;
    }

    private (Section Section, int Length) Keyword(LpWord word, bool isLast) =>
        word.Text.ToUpperInvariant() switch
        {
            "SUBJECT" when words[1].Is("to") => (Section.Constraints, words[2].Kind == LpWordKind.Colon ? 3 : 2),
            "SUCH" when words[1].Is("that") => (Section.Constraints, 2),
            "LAZY" when words[1].Is("constraints") => (Section.Constraints, 2),
            "USER" when words[1].Is("cuts") => (Section.Constraints, 2),
            "ST" or "S.T." or "ST." when section == Section.Objective => (Section.Constraints, 1),
            "END" when word.StartsLine || isLast => (Section.End, 1),
            _ when !word.StartsLine => default,
            "GENERAL" when words[1].Is("constraints") => (Section.General, 2),
            "PWLOBJ" or "GENCONS" or "PWL" => (Section.General, 1),
            "BOUND" or "BOUNDS" => (Section.Bounds, 1),
            "GEN" or "GENERAL" or "GENERALS" or "INT" or "INTEGER" or "INTEGERS" => (Section.Integers, 1),
            "BIN" or "BINARY" or "BINARIES" => (Section.Binaries, 1),
            "SEMI" or "SEMIS" => (Section.SemiContinuous, words[1].Is("-") && words[2].Is("continuous") ? 3 : 1),
            "SOS" or "SOS1" or "SOS2" => (Section.Sos, 1),
            _ => SenseNamed(word.Text) is not null && words[1].StartsLine ? (Section.Objective, 1) : default,
        };

    private RegretDataException Expected(string what) => words.Next.Kind == LpWordKind.EndOfFile
        ? new RegretDataException(path, "The file ends without End, so it may be cut short.")
        : model.Fault(words.Next.Line, $"{Wording.Quote(words.Next.Text)} stands where {what} should.{(words.Next.Is(",") ? " The decimal separator must be a point." : "")}");

    // Naming every column in the objective gives them their order.
    private void Finish(TermSum objective)
    {
        double[] costs = new double[model.Columns.Count];
        SparseRow terms = objective.Between(0, 0);
        for (int term = 0; term < terms.Columns.Length; term++)
        {
            costs[terms.Columns[term]] = terms.Coefficients[term];
        }

        model.Constant = objective.Constant + words.ConstantInComment;
        model.Text.Append("min\n");
        for (int column = 0; column < costs.Length; column++)
        {
            AppendTerm(model.Text, costs[column], column);
        }

        model.Text.Append("\nst\n").Append(constraints).Append("bounds\n").Append(bounds).Append("end\n");
    }
}
