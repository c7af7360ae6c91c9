using System.Text;

namespace CrashCurve.Formats.Tests.Tables;

public class ResourceTests
{
    [Theory]
    [InlineData("Crane;Fitter[3]", "A Crane=1 Fitter=3")]
    [InlineData("Crane,Fitter[300%]", "A Crane=1 Fitter=3")]
    [InlineData("Fitter[50%], Crane [ 2 ]", "A Fitter=0.5 Crane=2")]
    [InlineData("Fitter[1,5],Crane[33,5 %]", "A Fitter=1.5 Crane=0.335")]
    [InlineData("Labourer[1,200%]", "A Labourer=12")]
    [InlineData("Smith, Ann[50%];Crane", "A Smith, Ann=0.5 Crane=1")]
    [InlineData("Crane\nFitter[2]", "A Crane=1 Fitter=2")]
    [InlineData("Concrete[20 m3],Crane,Travel[$1,500.00],Fuel[5 l/day],Fees[500 €]", "A Crane=1")]
    [InlineData("Fitter;fitter[2]", "A Fitter=1 Fitter=2")]
    [InlineData("R1", "A R1=1")]
    [InlineData("50 t crane", "A 50 t crane=1")]
    [InlineData("none", "A")]
    public void A_list_names_labour_and_plant(string cell, string needs)
    {
        var file = Typed.Read($"id,duration,Resource Names\nA,3,\"{cell}\"");
        Assert.Equal((needs, ""), (file.NeedsSpelt(), file.WarningText()));
    }

    [Fact]
    public void A_comma_is_part_of_a_name_that_another_list_shows() =>
        Assert.Equal(
            "A Smith, Ann=1 | B Smith, Ann=1 Crane=1",
            Typed.Read("id,pred,duration,resources\nA,,3,\"Smith, Ann\"\nB,A,2,\"Smith, Ann;Crane\"").NeedsSpelt()
        );

    [Fact]
    public void Modes_keep_their_order_and_their_resources_even_with_one_duration()
    {
        var file = Typed.Read(
            "id,duration1,cost1,resources1,duration2,cost2,resources2,duration3,cost3,resources3\n"
                + "A,3,700,R1[5],3,100,R2[9],2,900,"
        );
        Assert.Equal("A 1:R1=5 2:R2=9", file.NeedsSpelt());
        Assert.Equal([new(3, 700), new(3, 100), new Mode(2, 900)], file.Project.Activities[0].Listed);
    }

    [Theory]
    [InlineData("duration1,cost1,duration2,cost2,resources\nA,,3,1,2,5,Crane", "A Crane=1")]
    [InlineData(
        "duration1,cost1,duration2,cost2,resources,resources2\nA,,3,1,2,5,Crane,Hoist",
        "A 1:Crane=1 2:Hoist=1"
    )]
    [InlineData("duration1,cost1,duration2,cost2,resources,resources2\nA,,3,1,2,5,Crane,-", "A 1:Crane=1")]
    [InlineData("duration1,cost1,resources1,duration2,cost2,resources2\nA,,,,,2,5,Crane", "A Crane=1")]
    [InlineData("duration,Resource 1,Resource 2\nA,,3,Crane,Fitter[2]", "A Crane=1 Fitter=2")]
    [InlineData("mode,duration,cost,resources\nA,,1,3,1,Crane\nA,,2,2,5,", "A Crane=1")]
    [InlineData("mode,duration,cost,resources\nA,,1,3,1,Crane\nA,,2,2,5,Crane", "A Crane=1")]
    [InlineData("mode,duration,cost,resources\nA,,1,3,1,Crane\nA,,2,3,1,Hoist\nA,,3,2,5,", "A 1:Crane=1 2:Hoist=1")]
    public void A_mode_has_its_own_resources_or_the_activitys(string table, string needs) =>
        Assert.Equal(needs, Typed.Read("id,pred," + table).NeedsSpelt());

    [Fact]
    public void A_column_holds_the_units_of_the_resource_that_a_limit_or_an_option_names()
    {
        const string Table = "id,pred,duration,Crane (no.),Fitter\nA,,3,1,\"2,5\"\nB,A,2,,50%";
        const string Spelt = "A Crane=1 Fitter=2.5 | B Fitter=0.5";
        Assert.Equal("A | B", Typed.Read(Table).NeedsSpelt());
        Assert.Equal(Spelt, Typed.Read(Table, new() { ResourceColumns = ["Crane", "Fitter", "Hoist"] }).NeedsSpelt());
        Assert.Equal(Spelt, Typed.Read(Table, Typed.Given("units=Crane", "units=#5")).NeedsSpelt());
    }

    [Fact]
    public void Each_mode_may_have_a_column_of_units() =>
        Assert.Equal(
            "A 1:Crane=1 2:Crane=2",
            Typed
                .Read(
                    "id,duration1,cost1,Crane 1,duration2,cost2,Crane 2\nA,3,1,1,2,5,2",
                    Typed.Given("units1=Crane 1", "units2=Crane 2")
                )
                .NeedsSpelt()
        );

    [Fact]
    public void A_limit_takes_no_column_that_has_another_meaning() =>
        Assert.Equal("A *3=5", Typed.Read("id,duration,cost\nA,3,5", new() { ResourceColumns = ["Cost"] }).Spelt());

    [Theory]
    [InlineData("Fitter[three]")]
    [InlineData("Fitter[3")]
    [InlineData("Fitter[-1]")]
    [InlineData("Fitter[2000000]")]
    [InlineData("Fitter x2")]
    [InlineData("2 Fitters")]
    [InlineData("Fitter (2)")]
    public void A_bad_cell_refuses_the_file_only_under_a_limit_that_needs_it(string cell)
    {
        var file = Typed.Read($"id,pred,duration,resources\nA,,3,Crane;Fitter\nB,A,2,{cell}");

        Assert.Contains($"row 3: \"{cell}\" under \"resources\"", file.WarningText());
        Assert.Same(file.Project, file.Under(Needs.Limit("Crane")).Project);
        Assert.Contains($"row 3: \"{cell}\" under \"resources\"", file.RefusalUnder("fitter"));
    }

    [Fact]
    public void A_material_cannot_be_limited() =>
        Assert.Contains(
            "is a material or a cost",
            Typed.Read("id,duration,resources\nA,3,Fitter[3 men]").RefusalUnder("Fitter")
        );

    [Fact]
    public void Needs_outlast_summaries_arrows_and_rules()
    {
        const string Outline = "id,outline level,pred,duration,resources\n1,1,,5,\n2,2,,3,Crane\n3,2,2,2,Fitter";
        var byRule = Joined("id,duration1,cost1,resources1\nA,10,50,Crane", "id,max_reduction,extra_cost\n*,20%,10%");

        Assert.Equal("2 Crane=1 | 3 Fitter=1", Typed.Read(Outline).NeedsSpelt());
        Assert.Equal("1-2 Crane=1 | 2-3", Typed.Read("from,to,duration,resources\n1,2,3,Crane\n2,3,0,").NeedsSpelt());
        Assert.Equal(("A 8=55 *10=50", "A Crane=1"), (byRule.Spelt(), byRule.NeedsSpelt()));
    }

    [Theory]
    [InlineData("id,crash duration,crash cost\nA,2,90", "A Fitter=2 | B")]
    [InlineData("id,crash duration,crash cost,resources\nA,2,90,Fitter\nB,1,20,Crane", "A Fitter=2 | B Crane=1")]
    [InlineData(
        "id,duration1,cost1,resources1,duration2,cost2\nA,2,90,fitter[4];Crane,3,70",
        "A 1:Fitter=2 2:Fitter=4 2:Crane=1 3:Fitter=2 | B"
    )]
    [InlineData("id,mode,duration,cost,resources\nA,1,4,50,Fitter[2]\nA,2,4,60,Hoist", "A 1:Fitter=2 2:Hoist=1 | B")]
    [InlineData("id,duration1,cost1,resources1\nA,4,50,Hoist", "A 1:Fitter=2 2:Hoist=1 | B")]
    [InlineData("id,duration1,cost1,resources1,duration2,cost2\nB,2,10,Crane,1,30", "A Fitter=2 | B 1:Crane=1")]
    public void Options_give_modes_their_resources_and_the_schedules_own_stand(string options, string needs) =>
        Assert.Equal(
            needs,
            Joined("id,pred,duration,cost,resources\nA,,4,50,Fitter[2]\nB,A,2,10,", options).NeedsSpelt()
        );

    [Theory]
    [InlineData("Nr.;Dauer;Ressourcennamen")]
    [InlineData("N°;Durée;Noms ressources")]
    [InlineData("Id;Duración;Nombres de los recursos")]
    [InlineData("ID;Durata;Nomi risorse")]
    [InlineData("Id;Duração;Nomes dos recursos")]
    [InlineData("ID;Czas trwania;Nazwy zasobów")]
    [InlineData("ID;Длительность;Названия ресурсов")]
    [InlineData("ID;Süre;Kaynak Adları")]
    [InlineData("ID;Duur;Resourcenamen")]
    [InlineData("ID;Varaktighet;Resursnamn")]
    [InlineData("ID;Varighed;Ressourcenavne")]
    [InlineData("ID;工期;资源名称")]
    [InlineData("ID;期間;リソース名")]
    [InlineData("ID;기간;자원 이름")]
    [InlineData("ID;المدة;أسماء الموارد")]
    [InlineData("ID;مدت;نام منابع")]
    [InlineData("ID;Durasi;Nama Sumber Daya")]
    [InlineData("ID;Thời gian;Tên tài nguyên")]
    public void Projects_header_is_known_in_its_languages(string header) =>
        Assert.Equal("1 Kran=2", Typed.Read($"{header}\n1;3;Kran[200%]").NeedsSpelt());

    [Theory]
    [InlineData(
        "Resource_Table",
        "ID|Name|Type|Max Units\n1|crane|Work|1\n2|Fitter|Work|250%\n3|Sand|Material",
        "Crane=1, Fitter=2.5"
    )]
    [InlineData("Plant", "What we have\nResource|Limit\nCrane|2", "Crane=2, Fitter=")]
    [InlineData("Rooms", "Name|Capacity\nCrane|2", "Crane=, Fitter=")]
    public void A_sheet_of_resources_gives_their_limits(string name, string rows, string limits) =>
        Assert.Equal(limits, WithSheet(name, rows).LimitsSpelt());

    [Theory]
    [InlineData("Crane|two", "row 2: The limit of Crane, \"two\", is no number of units.")]
    [InlineData("Crane|1\nCrane|2", "row 3: The limit of Crane, \"2\", is its second.")]
    public void A_bad_limit_refuses_the_file_only_where_it_is_asked_for(string rows, string cause)
    {
        var file = WithSheet("Resources", "Name|Limit\n" + rows);

        Assert.Same(file.Project, file.Under(Needs.Limit("Crane") with { Level = true }).Project);
        Assert.Contains(cause, Assert.Throws<InputException>(() => file.Under(new() { Level = true })).Message);
    }

    private static Input.ProjectFile WithSheet(string name, string rows) =>
        Typed.Read(Xlsx.Of("id|duration|resources\nA|3|Crane;Fitter[2]", sheet => sheet.Workbook.Add(name, rows)));

    private static Input.ProjectFile Joined(string table, string options) =>
        Typed.Read(table, new() { Options = new InputFile("options", Encoding.UTF8.GetBytes(options)) });
}
