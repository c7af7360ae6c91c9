using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CrashCurve.Risk.Drawing;

/// <summary>
/// Random numbers between 0 and 1. Each is a hash of the seed, its stream and its run, so none is stored, and none
/// depends on the width of a vector or on the thread that asks. For one thread.
/// </summary>
internal class Uniforms(int seed, DrawPurpose purpose)
{
    private readonly ulong key = Mix(((ulong)(uint)seed << 8) | (uint)purpose);
    private readonly AlignedRows<uint> runKeys = new(1);

    /// <summary>Of the block that is open.</summary>
    public ReadOnlySpan<uint> RunKeys => runKeys.Row(0);

    /// <summary>Moves to the runs of one block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public virtual void Open(int block)
    {
        // Every step can be undone, so no two runs share a key.
        var keys = runKeys.Row(0);
        for (var run = 0; run < keys.Length; run += Vector<uint>.Count)
        {
            var numbers = Vector<uint>.Indices + new Vector<uint>((uint)((block * DrawBlock.Size) + run));
            var bits = RunHashes.Of(numbers, new Vector<uint>((uint)key));
            bits = RunHashes.Of(bits ^ (bits >>> 16), new Vector<uint>((uint)(key >> 32)));
            (bits ^ (bits >>> 16)).CopyTo(keys[run..]);
        }
    }

    /// <summary>One stream's number in each run of the block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public virtual void Fill(int stream, Span<float> row)
    {
        var streamKey = new Vector<uint>(KeyOf(stream));
        ref var keys = ref MemoryMarshal.GetReference(RunKeys);
        ref var target = ref MemoryMarshal.GetReference(row[..DrawBlock.Size]);
        for (nuint run = 0; run < DrawBlock.Size; run += (nuint)Vector<uint>.Count)
        {
            var bits = RunHashes.Of(Vector.LoadUnsafe(ref keys, run), streamKey);

            // An odd number of 24 bits, which a float holds exactly, and which makes neither 0 nor 1.
            var odd = Vector.AsVectorInt32((bits >>> 8) | Vector<uint>.One);
            (Vector.ConvertToSingle(odd) * (1f / (1 << 24))).StoreUnsafe(ref target, run);
        }
    }

    /// <summary>One stream's value of a triangular distribution in each run of the block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public virtual void FillTriangular(int stream, DrawRange range, Span<float> row) =>
        TriangleOf(stream, range).Fill(RunKeys, row[..DrawBlock.Size]);

    public TriangleStream TriangleOf(int stream, DrawRange range) => new(KeyOf(stream), range);

    /// <summary>Every step can be undone, so no two streams share a key.</summary>
    protected uint KeyOf(int stream)
    {
        var bits = (uint)stream + (uint)(key >> 32);
        bits = (bits ^ (bits >> 16)) * 0x7FEB352D;
        bits = (bits ^ (bits >> 15)) * 0x846CA68B;
        return bits ^ (bits >> 16);
    }

    /// <summary>The finaliser of SplitMix64.</summary>
    private static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
