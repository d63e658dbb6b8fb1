using RegretDsl.Methods.Paper;

namespace RegretDsl.Methods.Auto;

/// <summary>The default method.</summary>
internal static class AutoMethod
{
    public static void Run(SolveContext context, Judge judge)
    {
        if (AmuMethod.Run(context, judge))
        {
            BendersMethod.Iterate(context, judge, context.Pool.Rivals);
        }
    }
}
