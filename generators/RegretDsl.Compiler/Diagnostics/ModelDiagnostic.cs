using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Diagnostics;

public enum Severity
{
    Warning,
    Error,
}

/// <summary>A kind of diagnostic. Its code, such as RGT0201, never changes.</summary>
public sealed record DiagnosticRule(string Code, Severity Severity, string Title);

/// <summary>An error or warning about a model. Plain data with value equality, so a generator may cache it.</summary>
public sealed record ModelDiagnostic(DiagnosticRule Rule, string Message, TextSpan Span, LinePosition Start, LinePosition End)
{
    public string Code => Rule.Code;

    public bool IsError => Rule.Severity == Severity.Error;
}
