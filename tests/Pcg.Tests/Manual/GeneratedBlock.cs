namespace Pcg.Tests;

internal static class GeneratedBlock
{
    /// <summary>Fails if the manual has anything else in that block, unless it is being written.</summary>
    public static void Require(string name, object contents)
    {
        string text = contents.ToString().Trim();
        if (Manual.IsBeingWritten)
            Manual.Write(name, text);

        string shown = Manual.Read(name);
        Assert.True(
            shown == text,
            $"The block {name} has drifted; see docs/write-tables.sh. It has\n{shown}\nand not\n{text}"
        );
    }
}
