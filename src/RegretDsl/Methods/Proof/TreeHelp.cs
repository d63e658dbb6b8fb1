using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Proof;

/// <summary>Where a proof tells other threads that they may join its tree.</summary>
internal sealed class TreeHelp
{
    private volatile Func<Judge, TreeShift>? invitation;

    /// <summary>Gives the thread of a judge its way into the tree. Null while there is none to join.</summary>
    public Func<Judge, TreeShift>? Invitation
    {
        get => invitation;
        set => invitation = value;
    }
}
