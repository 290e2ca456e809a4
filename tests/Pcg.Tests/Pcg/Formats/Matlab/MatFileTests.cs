namespace Pcg.Tests;

public class MatFileTests
{
    [Theory]
    [InlineData("plain.mat")]
    [InlineData("compressed.mat")]
    public void Read_SciPysFile_GivesItsVariables(string name)
    {
        var file = MatFile.Read(Oracle.PathOf(name));
        Assert.Equal([2, 3], file["matrix"].Dimensions);
        Assert.Equal([1.5, 4, -2, 5, 3, 6e9], ((MatNumbers)file["matrix"]).Values);
        Assert.Equal([-3, 7], ((MatNumbers)file["small"]).Values);
        Assert.Equal("heart", ((MatText)file["word"]).Value);
        Assert.Equal(14, ((MatCells)file["state_ans"]).Cells.Count);
        Assert.NotEmpty(Assert.Single(((MatStruct)file["record"]).Elements));
        Assert.Contains("matrix, small", Assert.Throws<InputException>(() => file["absent"]).Reason);
    }
}
