namespace RegretDsl.Methods;

/// <summary>The parts of the default method, so that the benchmark can measure each by switching it off.</summary>
[Flags]
internal enum Parts
{
    None = 0,
    Presolve = 1,
    RivalPool = 2,
    WarmAdversary = 4,
    CombinatorialAdversary = 8,
    RootSeparation = 16,
    LiftedCuts = 32,
    LphSearch = 64,
    DualSearch = 128,
    DirectMethod = 256,
    AllScenariosAtOnce = 512,
    TabuSearch = 1024,
}
