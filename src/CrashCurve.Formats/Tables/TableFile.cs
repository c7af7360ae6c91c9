using CrashCurve.Formats.Input;
using CrashCurve.Formats.Tables.Contents;
using CrashCurve.Formats.Tables.Headers;
using CrashCurve.Formats.Tables.Layout;
using CrashCurve.Formats.Tables.Resources;
using CrashCurve.Formats.Tables.Sheets;

namespace CrashCurve.Formats.Tables;

/// <summary>A text file or a workbook, in which to find the table that serves a purpose.</summary>
internal sealed class TableFile : IDisposable
{
    private readonly string path;
    private readonly DecodedText? text;
    private readonly IWorkbook? workbook;

    /// <exception cref="InputException">The content is no table.</exception>
    public TableFile(string path, byte[] bytes, string? encoding)
    {
        this.path = path;
        workbook = Workbook.Open(path, bytes);
        if (workbook is not null)
        {
            return;
        }

        OtherFormats.RefuseKnown(path, bytes);
        text = TextDecoder.Decode(path, bytes, encoding);
        OtherFormats.RefuseUnlessTabular(path, text.Text);
    }

    public string Format => workbook is null ? "CSV table" : "Excel workbook";

    /// <summary>The position of a sheet that is given by name, or by number from 1; −1 if there is none.</summary>
    public int IndexOf(string sheet)
    {
        var names = workbook?.Names ?? [];
        var named = names.FindIndex(name => name.Equals(sheet.Trim(), StringComparison.OrdinalIgnoreCase));
        return named < 0 && XlsxStyles.Whole(sheet) is > 0 and var number && number <= names.Count ? number - 1 : named;
    }

    /// <summary>The table on the named sheet or, without a name, on the one sheet that has the right columns.</summary>
    public Table Open(ReadContext context, TablePurpose purpose, string? sheetName = null, int mostRows = int.MaxValue)
    {
        if (sheetName is not null && IndexOf(sheetName) < 0)
        {
            throw context.Refusal(
                workbook is null
                    ? new InputProblem(path, "", "This is a text file, which has no sheets.", "Leave out --sheet.")
                    : new InputProblem(
                        path,
                        "",
                        $"There is no sheet named {Cell.Quote(sheetName)}.",
                        $"Give --sheet one of these: {Cell.QuoteAll(workbook.Names)}."
                    )
            );
        }

        var sheet = workbook is null
            ? ReadText(context, purpose, mostRows)
            : workbook.Read(
                sheetName is null ? new SheetChoice(path, workbook, context).For(purpose) : IndexOf(sheetName),
                mostRows
            );
        (sheet, var header) = new TableSearch(context, purpose).In(sheet);
        return header is not null && header.Suits(purpose)
            ? new Table(context, sheet, header, purpose)
            : throw context.Refusal(MissingHeader.Explain(sheet, header, context, purpose));
    }

    /// <inheritdoc cref="SheetChoice.OfLinks"/>
    public List<string> LinkSheets(Table own) =>
        workbook is null ? [] : new SheetChoice(path, workbook, own.Context).OfLinks(own);

    /// <summary>The first visible sheet, other than the activities' own, that gives resources their limits.</summary>
    public LimitSheet? Limits(Table own)
    {
        var others = (workbook?.Names ?? [])
            .Index()
            .Where(each => each.Item != own.Sheet.Name && !workbook!.Hidden.Contains(each.Item));
        return others
            .Where(each => LimitSheet.In(workbook!.Read(each.Index, LimitSheet.Depth), own) is not null)
            .Select(each => LimitSheet.In(workbook!.Read(each.Index), own))
            .FirstOrDefault();
    }

    public void Dispose() => workbook?.Dispose();

    private Sheet ReadText(ReadContext context, TablePurpose purpose, int mostRows)
    {
        var content = text!.IsGuess ? CodePageChoice.Decode(path, text, context.Draft.Warnings) : text.Text;
        return DelimitedText.Read(path, content, SeparatorChoice.For(content, context, purpose), mostRows);
    }
}
