namespace RegretDsl.Import;

/// <summary>Refuses the parts of a model that go beyond a mixed-integer linear program.</summary>
internal static class NotLinear
{
    public static string Message(string part) =>
        $"The model has {part}. Only linear constraints and a linear objective can be solved, on binary, integer and continuous variables: restate that part with those.";
}
