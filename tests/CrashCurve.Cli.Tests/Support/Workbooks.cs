using ClosedXML.Excel;

namespace CrashCurve.Cli.Tests.Support;

internal static class Workbooks
{
    /// <summary>Each row of a sheet, with a bar between the cells that are not empty.</summary>
    public static string[] Rows(string path, string sheet)
    {
        using var workbook = new XLWorkbook(path);
        return
        [
            .. workbook
                .Worksheet(sheet)
                .RowsUsed()
                .Select(row => string.Join('|', row.CellsUsed().Select(cell => cell.GetFormattedString()))),
        ];
    }
}
