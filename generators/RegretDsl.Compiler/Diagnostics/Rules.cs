namespace RegretDsl.Compiler.Diagnostics;

/// <summary>Every kind of diagnostic. Codes are never reused, and docs/diagnostics.md has an example of each.</summary>
public static class Rules
{
    private static readonly List<DiagnosticRule> Table = [];

    public static readonly DiagnosticRule InvalidText = Error("RGT0101", "Text that is not part of the language");
    public static readonly DiagnosticRule UnexpectedToken = Error("RGT0102", "Something else was expected");
    public static readonly DiagnosticRule MissingSemicolon = Error("RGT0103", "A declaration lacks its semicolon");
    public static readonly DiagnosticRule ModelDeclaration = Error("RGT0104", "A model starts with its name, once");
    public static readonly DiagnosticRule ObjectiveCount = Error("RGT0105", "A model has exactly one objective");

    public static readonly DiagnosticRule UnknownName = Error("RGT0201", "Unknown name");
    public static readonly DiagnosticRule UsedBeforeDeclaration = Error("RGT0202", "A name is used before its declaration");
    public static readonly DiagnosticRule DuplicateName = Error("RGT0203", "A name is already taken");
    public static readonly DiagnosticRule WrongKindOfName = Error("RGT0204", "A name stands for the wrong kind of thing");
    public static readonly DiagnosticRule UnknownType = Error("RGT0205", "Unknown type");
    public static readonly DiagnosticRule UnknownField = Error("RGT0206", "Unknown field");
    public static readonly DiagnosticRule InvalidCall = Error("RGT0207", "Unknown function or wrong arguments");

    public static readonly DiagnosticRule TypeMismatch = Error("RGT0301", "A value has the wrong type");
    public static readonly DiagnosticRule IndexCount = Error("RGT0302", "Wrong number of indices");
    public static readonly DiagnosticRule WrongSet = Error("RGT0303", "An index comes from the wrong set");
    public static readonly DiagnosticRule InvalidBinder = Error("RGT0304", "A binder or index list has the wrong form");
    public static readonly DiagnosticRule InvalidBound = Error("RGT0305", "A bound or default does not apply");
    public static readonly DiagnosticRule InvalidConstraint = Error("RGT0306", "A constraint has the wrong form");
    public static readonly DiagnosticRule InvalidRelax = Error("RGT0307", "A relax declaration does not apply");
    public static readonly DiagnosticRule DivisionByZero = Error("RGT0308", "Division by zero");
    public static readonly DiagnosticRule UndefinedValue = Error("RGT0309", "A function has no value for its argument");
    public static readonly DiagnosticRule InvalidMember = Error("RGT0310", "A set's members are listed wrongly");
    public static readonly DiagnosticRule InvalidTrigger = Error("RGT0311", "Something other than a binary stands before an arrow");
    public static readonly DiagnosticRule InvalidGraph = Error("RGT0312", "A graph constraint has the wrong form");

    public static readonly DiagnosticRule NonLinear = Error("RGT0401", "An expression is not linear");
    public static readonly DiagnosticRule MisplacedVariable = Error("RGT0402", "A variable stands where only data may");

    public static readonly DiagnosticRule MisplacedInterval = Error("RGT0501", "An interval stands where only a certain number may");
    public static readonly DiagnosticRule IntervalProduct = Error("RGT0504", "An interval multiplies another interval");
    public static readonly DiagnosticRule MisplacedScenario = Error("RGT0506", "A scenario stands in a set or in data");
    public static readonly DiagnosticRule InvalidAssumption = Error("RGT0507", "An assumption has the wrong form");

    public static readonly DiagnosticRule Unused = Warning("RGT0601", "A declaration is never used");
    public static readonly DiagnosticRule UnconstrainedVariable = Warning("RGT0602", "A variable is in no constraint");
    public static readonly DiagnosticRule CertainObjective = Warning("RGT0603", "Nothing is uncertain");
    public static readonly DiagnosticRule IdleRecourse = Warning("RGT0604", "A recourse variable has no scenario");

    public static readonly DiagnosticRule TooLarge = Error("RGT0701", "The model's text is beyond a limit");
    public static readonly DiagnosticRule TooDeep = Error("RGT0702", "An expression is nested too deeply");
    public static readonly DiagnosticRule TooManyMembers = Error("RGT0703", "A range or a product of ranges is too large");
    public static readonly DiagnosticRule TooManyErrors = Error("RGT0704", "Too many errors");

    public static readonly DiagnosticRule DuplicateModel = Error("RGT0901", "Two files declare the same model");
    public static readonly DiagnosticRule UnreadableFile = Error("RGT0902", "The model file cannot be read");

    public static IReadOnlyList<DiagnosticRule> All => Table;

    private static DiagnosticRule Error(string code, string title) => Add(new DiagnosticRule(code, Severity.Error, title));

    private static DiagnosticRule Warning(string code, string title) => Add(new DiagnosticRule(code, Severity.Warning, title));

    private static DiagnosticRule Add(DiagnosticRule rule)
    {
        Table.Add(rule);
        return rule;
    }
}
