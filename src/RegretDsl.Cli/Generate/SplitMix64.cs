namespace RegretDsl.Cli.Generate;

/// <summary>
/// The SplitMix64 generator of Steele, Lea and Flood. A name and a seed must give the same instance for ever and on
/// every platform, which <see cref="Random"/> does not promise: never change this, nor the order of the draws.
/// </summary>
internal sealed class SplitMix64(ulong seed)
{
    private ulong state = seed;

    public ulong Next()
    {
        state += 0x9E3779B97F4A7C15;
        ulong mixed = (state ^ (state >> 30)) * 0xBF58476D1CE4E5B9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
        return mixed ^ (mixed >> 31);
    }

    /// <summary>A uniform integer from <paramref name="least"/> to <paramref name="most"/>, both included.</summary>
    public int Between(int least, int most)
    {
        ulong count = (ulong)((long)most - least + 1);

        // Outputs below 2^64 mod count would make the small remainders more likely.
        ulong biased = (0 - count) % count;
        ulong output;
        do
        {
            output = Next();
        }
        while (output < biased);

        return (int)(least + (long)(output % count));
    }
}
