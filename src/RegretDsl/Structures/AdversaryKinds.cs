namespace RegretDsl.Structures;

/// <summary>The adversaries that may be asked before a full MIP solve.</summary>
[Flags]
internal enum AdversaryKinds
{
    None = 0,

    /// <summary>A structure's own algorithm.</summary>
    Combinatorial = 1,

    /// <summary>Branch and bound on an LP that stays alive.</summary>
    Warm = 2,

    All = Combinatorial | Warm,
}
