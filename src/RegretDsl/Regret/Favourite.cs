namespace RegretDsl.Regret;

/// <summary>Of the plans that await a long proof, the one that regrets least against the rivals found so far. It is shared between threads.</summary>
internal sealed class Favourite
{
    private readonly object gate = new();

    public Assessment? Assessment { get; private set; }

    /// <summary>Takes a plan after a good search for its rival.</summary>
    public void Offer(Assessment screened)
    {
        lock (gate)
        {
            Assessment = Assessment?.AtLeast <= screened.AtLeast ? Assessment : screened;
        }
    }

    /// <summary>Says that a plan needs no further proof.</summary>
    public void Withdraw(Plan plan)
    {
        lock (gate)
        {
            Assessment = plan.Equals(Assessment?.Plan) ? null : Assessment;
        }
    }
}
