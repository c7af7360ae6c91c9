namespace CrashCurve.Cli.Tests;

/// <summary>The tool as a process of its own.</summary>
public class ProcessTests : YardTests
{
    [Fact]
    public async Task The_status_and_both_streams_reach_the_caller()
    {
        using var done = Child.StartTool("solve", Yard, "--format", "csv");
        using var refused = Child.StartTool("solve", Yard, "--deadline", "1");

        Assert.Equal(Solve("--format csv"), await Child.Finish(done));
        (await Child.Finish(refused)).Fails(3, "deadline");
    }

    [Theory]
    [InlineData("DOTNET_MaxVectorTBitWidth", "128")]
    [InlineData("DOTNET_MaxVectorTBitWidth", "512")]
    [InlineData("DOTNET_PreferredVectorBitWidth", "256")]
    [InlineData("DOTNET_EnableHWIntrinsic", "0")]
    public async Task A_simulation_is_the_same_at_any_vector_width(string setting, string value)
    {
        // A risk's gain comes from the pass that reuses its rows, and all else from the one that keeps them.
        string[] arguments =
        [
            "risk",
            Samples.Clinic,
            "--risks",
            Folder.Write("r.csv", "id,probability,min,likely,max,activities\nR1,60%,1,4,20,E I\n"),
            "--uncertainty",
            "80%,150%",
            "--simulations",
            "500",
            "--format",
            "json",
        ];

        using var tool = Child.StartTool(arguments, (setting, value));

        Assert.Equal(Outcome.Of(arguments).Done(), await Child.Finish(tool));
    }

    [Fact]
    public async Task A_closed_pipe_ends_the_output_quietly()
    {
        using var tool = Child.StartTool("solve", Folder.Write("chain.csv", Samples.Chain(1200)), "--format", "json");

        Assert.Equal("{", await tool.StandardOutput.ReadLineAsync());
        tool.StandardOutput.Close();

        Assert.Empty(await tool.StandardError.ReadToEndAsync());
        await tool.WaitForExitAsync();
        Assert.Equal(0, tool.ExitCode);
    }
}
