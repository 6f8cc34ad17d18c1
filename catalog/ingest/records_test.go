package ingest_test

import (
	"context"
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/dataset"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/history"
	"github.com/deerdesk/deerdesk/catalog/ingest"
	ct "github.com/deerdesk/deerdesk/catalog/internal/catalogtest"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/search"
)

const works = "id,title,artist,box\n1,Hill,Ann,A\n2,Lake,Bo,B\n3,Wood,Cy,C\n"

func tallied(r ingest.Result) string {
	return fmt.Sprintf("+%d ~%d =%d -%d !%d", r.Added, r.Updated, r.Unchanged, r.Deleted, r.Rejected)
}

func valueOf(t *testing.T, c *catalog.Catalog, id, name string) string {
	t.Helper()
	return strings.Join(ct.Must(object.Get(t.Context(), c, id))(t).Values(name), "|")
}

func correct(t *testing.T, c *catalog.Catalog, id, name, value string) {
	t.Helper()
	ct.OK(t, object.Describe(t.Context(), c, id, object.Description{Values: []draft.Statement{{Property: name, Value: value}}}))
}

func TestASecondImportOfRecordsUpdatesAndKeepsEdits(t *testing.T) {
	c := ct.New(t)
	ct.Equal(t, "first", tallied(ct.Records(t, c, "works.csv", works)), "+3 ~0 =0 -0 !0")
	ct.Equal(t, "same", tallied(ct.Records(t, c, "works.csv", works)), "+0 ~0 =3 -0 !0")
	ct.Equal(t, "numbers saved with a point", ct.Must(ingest.Peek(t.Context(), c, *ct.Feed(c, "x.csv", "id,title,artist,box\n1.0,Hill,Ann,A\n2.0,Lake,Bo,B\n"), ""))(t).Dataset, "works.csv")
	ct.Equal(t, "changes", len(ct.Must(history.All(t.Context(), c))(t)), 1)

	correct(t, c, "1", property.Title, "Mountain")
	correct(t, c, "2", property.Creator, "")
	next := ct.Records(t, c, "works.csv", "id,title,artist,box\n0,Sea,Di,D\n1,Hillock,Anne,A\n2,Lake,Bo,Z\n")
	ct.Equal(t, "next", tallied(next), "+1 ~2 =0 -0 !0")
	ct.Equal(t, "edited", valueOf(t, c, "1", property.Title)+","+valueOf(t, c, "2", property.Creator), "Mountain,")
	ct.Equal(t, "not edited", valueOf(t, c, "1", property.Creator)+","+valueOf(t, c, "2", "local:box"), "Anne,Z")
	ct.Equal(t, "found, with the row that was dropped", ct.Found(t, c, search.Request{Query: "mountain or z or wood sortBy deer.id"}), "1 2 3")

	ct.Must(history.Undo(t.Context(), c))(t)
	ct.Equal(t, "undone whole", ct.Found(t, c, search.Request{Query: "ann or b or sea sortBy deer.id"}), "1 2")
}

func TestASourceIsKnownByItsRecordsNotByTheirNumbers(t *testing.T) {
	c := ct.New(t)
	ct.Records(t, c, "works.csv", works)
	ct.Equal(t, "renamed", tallied(ct.Records(t, c, "works (1).csv", strings.ReplaceAll(works, ",", ";")+"4;Moor;Di;D\n")), "+1 ~0 =3 -0 !0")
	other := ct.Records(t, c, "loans.csv", "id,title,artist,box\n1,Cup,Ed,A\n2,Jug,Flo,B\n")
	ct.Equal(t, "another museum's", other.IDs, []string{"1-2", "2-2"})
	ct.Equal(t, "other fields at the same path", tallied(ct.Records(t, c, "loans.csv", "id,name,born,died\n1,Ed,1900,1950\n2,Flo,1901,1960\n")), "+2 ~0 =0 -0 !0")
	var names []string
	for _, d := range ct.Must(dataset.All(t.Context(), c))(t) {
		names = append(names, fmt.Sprint(d.Name, " ", d.Collection, " ", d.Records))
	}
	ct.Equal(t, "datasets", names, []string{"works.csv works 4", "loans.csv loans 2", "loans.csv (2) loans 2"})
}

func TestRowsThatShareAnIdentifierAreBothKept(t *testing.T) {
	c := ct.New(t)
	feed := func(rows string) *ingest.Feed {
		f := ct.Feed(c, "works.csv", "id,title,artist\n"+rows)
		f.Mapping = ct.Mapping(t, "identifier = 'id'\nrule = [{to = 'dc:title', from = 'title'}]")
		return f
	}
	first := ct.Fed(t, c, feed("7,Hill,Ann\n7,Lake,Bo\n"))
	ct.Equal(t, "ids", first.IDs, []string{"7", "7-2"})
	ct.Says(t, first.Warnings[0], "works.csv", "line 3", "“7”", "record 1")
	ct.Equal(t, "reordered", tallied(ct.Fed(t, c, feed("7,Pond,Bo\n7,Hill,Ann\n"))), "+0 ~1 =1 -0 !0")
	ct.Equal(t, "the changed one", valueOf(t, c, "7-2", property.Title), "Pond")
}

func TestRowsWithoutAnIdentifierAreFoundAgain(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		c := ct.New(t)
		defer c.Close()
		store := func(rows []string) string {
			f := ct.Feed(c, "plain.csv", "title,artist,box\n"+strings.Join(rows, ""))
			f.Mapping = ct.Mapping(t, "rule = [{to = 'dc:title', from = 'title'}]")
			return tallied(ct.Fed(t, c, f))
		}
		var rows []string
		for i := range rapid.IntRange(2, 6).Draw(rt, "rows") {
			rows = append(rows, fmt.Sprintf("Work %d,Artist %d,Box\n", i, i))
		}
		rows = append(rows, rows[0]) // a row may be there twice
		store(rows)
		changed := rapid.IntRange(0, len(rows)-1).Draw(rt, "changed")
		rows[changed] = strings.Replace(rows[changed], rapid.SampledFrom([]string{"Work", "Artist", "Box"}).Draw(rt, "cell"), "Other", 1)
		want := fmt.Sprintf("+1 ~1 =%d -0 !0", len(rows)-1)
		if got := store(rapid.Permutation(append(rows, "New,Nobody,Box\n")).Draw(rt, "order")); got != want {
			rt.Fatalf("got %s, want %s", got, want)
		}
	})
}

func TestABadRecordCostsOnlyItself(t *testing.T) {
	c := ct.New(t)
	result := ct.Records(t, c, "lines.jsonl", `{"id": "a", "title": "Hill"}`+"\n"+`{"id": "b", "title": }`+"\n"+`{"id": "c", "title": "Lake"}`+"\n")
	ct.Equal(t, "counts", tallied(result), "+2 ~0 =0 -0 !1")
	ct.Says(t, result.Warnings[0], "lines.jsonl", "line 2")
	unreadable := ct.Records(t, c, "junk.bin", strings.Repeat("\x00\x01\xfe\x07", 99))
	ct.Equal(t, "junk", tallied(unreadable), "+0 ~0 =0 -0 !1")
	ct.Says(t, unreadable.Warnings[0], "junk.bin")
	ct.Says(t, ct.Records(t, c, "bare.csv", "id,title\n").Warnings[0], "bare.csv", "no records")
}

func TestACancelledImportLeavesNothing(t *testing.T) {
	c := ct.New(t)
	table := []string{"id,title"}
	for i := range 5000 {
		table = append(table, fmt.Sprintf("%d,Work %d", i, i))
	}
	ctx, cancel := context.WithCancel(t.Context())
	_, err := ingest.StoreAll(ctx, c, []ingest.Source{{Feed: ct.Feed(c, "many.csv", strings.Join(table, "\n"))}}, ingest.Options{Progress: func(int, int) { cancel() }})
	ct.Equal(t, "error", err, context.Canceled)
	ct.Equal(t, "left", ct.Found(t, c, search.Request{}), "")
	result := ct.Records(t, c, "many.csv", strings.Join(table, "\n"))
	ct.Equal(t, "next time", []int{result.Added, len(result.IDs)}, []int{5000, ingest.MaxIDs})
	ct.Equal(t, "found", ct.Found(t, c, search.Request{Query: "4999"}), "4999")
}

func harvest(records ...string) string {
	return `<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><ListRecords>` + strings.Join(records, "") + `</ListRecords></OAI-PMH>`
}

func harvested(id, title string) string {
	if title == "" {
		return `<record><header status="deleted"><identifier>` + id + `</identifier></header></record>`
	}
	return `<record><header><identifier>` + id + `</identifier></header><metadata><dc xmlns="http://www.openarchives.org/OAI/2.0/oai_dc/">
		<title xmlns="http://purl.org/dc/elements/1.1/">` + title + `</title></dc></metadata></record>`
}

func TestALaterHarvestUpdatesAndDeletes(t *testing.T) {
	c := ct.New(t)
	first := ct.Records(t, c, "p1.xml", harvest(harvested("oai:x:1", "Hill"), harvested("oai:x:2", "Lake"), harvested("oai:x:9", "")))
	ct.Equal(t, "first", tallied(first), "+2 ~0 =0 -0 !0")
	ct.Says(t, first.Warnings[0], "1 record is marked as deleted")
	ct.Equal(t, "later", tallied(ct.Records(t, c, "p2.xml", harvest(harvested("oai:x:1", "Mountain"), harvested("oai:x:2", "")))), "+0 ~1 =0 -1 !0")
	ct.Equal(t, "left", ct.Found(t, c, search.Request{Query: "mountain or lake"}), "oai:x:1")
}

func TestAFindingAidKeepsItsHierarchy(t *testing.T) {
	c := ct.New(t)
	aid := func(files string) string {
		return `<ead><eadheader><eadid>aid</eadid></eadheader><archdesc><did><unittitle>Papers</unittitle></did><dsc>
			<c id="s1"><did><unittitle>Letters</unittitle></did>` + files + `</c><c id="s2"><did><unittitle>Diary</unittitle></did></c></dsc></archdesc></ead>`
	}
	file := func(id string) string {
		return `<c id="` + id + `"><did><unittitle>File ` + id + `</unittitle></did></c>`
	}
	ids := ct.Records(t, c, "aid.xml", aid(file("f1"))).IDs
	members := func(id string) []string { return ct.Must(object.Get(t.Context(), c, id))(t).Members }
	ct.Equal(t, "top", members(ids[0]), []string{ids[1], ids[3]})
	ct.Equal(t, "series", members(ids[1]), ids[2:3])
	next := ct.Records(t, c, "aid.xml", aid(file("f0")+file("f1")))
	ct.Equal(t, "with one more", tallied(next), "+1 ~1 =3 -0 !0")
	ct.Equal(t, "series then", members(ids[1]), next.IDs[2:4])
}

func TestAColumnNamesThePicture(t *testing.T) {
	c := ct.New(t)
	scan := filepath.Join(filepath.Dir(c.Path()), "images", "hill.svg")
	ct.Scan(t, scan, 1)
	const table = "id,title,file\n1,Hill,D:\\scans\\hill.svg\n2,Lake,https://images.example/lake/info.json\n3,Wood,gone.jpg\n"
	feed := ct.Feed(c, "works.csv", table)
	feed.Mapping = ct.Mapping(t, "identifier = 'id'\nrule = [{to = 'image', from = 'file'}]")
	result := ct.Fed(t, c, feed)
	ct.Equal(t, "file", ct.Location(ct.Book(t, c, "1").Pages[0]), scan)
	ct.Equal(t, "service", ct.Location(ct.Book(t, c, "2").Pages[0]), "https://images.example/lake")
	ct.Says(t, result.Warnings[0], "1 record names pictures", "gone.jpg")
	ct.Equal(t, "again", tallied(ct.Fed(t, c, feed)), "+0 ~0 =3 -0 !0")

	remote := ct.Feed(c, "", "id,file\n8,"+scan+"\n9,file://"+scan+"\n")
	remote.Origin, remote.Mapping = "https://museum.example/export.csv", feed.Mapping
	for _, id := range ct.Fed(t, c, remote).IDs {
		ct.Equal(t, "a reply names no file", ct.Book(t, c, id).Pages[0].Views[0].Pictures[0].Kind, picture.URL)
	}
}

func TestAChangedMappingAppliesWithoutTheFile(t *testing.T) {
	ctx, c := t.Context(), ct.New(t)
	ct.Records(t, c, "works.csv", works)
	correct(t, c, "2", property.Title, "Loch")
	m := ct.Mapping(t, `identifier = "box"
		field = [{name = "box", label = {en = "Storage box"}}]
		rule = [{to = "dc:title", from = ["box", "title"], join = ": "}, {to = "dc:subject", from = "artist"}]`)
	ct.Equal(t, "remapped", tallied(ct.Must(ingest.Remap(ctx, c, "works", *m, nil))(t)), "+0 ~3 =0 -0 !0")
	ct.Equal(t, "titles", valueOf(t, c, "1", property.Title)+","+valueOf(t, c, "2", property.Title), "A: Hill,Loch")
	ct.Equal(t, "found", ct.Found(t, c, search.Request{Query: "dc.subject = bo or dc.creator = ann"}), "2")
	original := ct.Must(dataset.OriginalOf(ctx, c, "1"))(t)
	ct.Equal(t, "original", original.Fields[1].Value+","+original.Mapping.Label("box"), "Hill,Storage box")
	ct.Equal(t, "sample", ct.Must(dataset.Sample(ctx, c, "works.csv", 1))(t)[0].Fields, original.Fields)
	ct.Equal(t, "the next import keeps it", tallied(ct.Records(t, c, "works.csv", works)), "+0 ~0 =3 -0 !0")
	ct.Equal(t, "preview", ct.Must(ingest.Peek(ctx, c, *ct.Feed(c, "copy.csv", works), ""))(t).Dataset, "works.csv")

	ct.Must(history.Undo(ctx, c))(t)
	ct.Equal(t, "undone", valueOf(t, c, "1", property.Title), "Hill")
	feed := ct.Feed(c, "works.csv", works)
	feed.Mapping = m
	ct.Equal(t, "an import with another identifier", tallied(ct.Fed(t, c, feed)), "+0 ~3 =0 -0 !0")
	ct.Says(t, ct.Failure(ingest.Remap(ctx, c, "nothing", *m, nil)), "nothing")
}
