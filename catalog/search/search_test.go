package search_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/cql"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/history"
	ct "github.com/deerdesk/deerdesk/catalog/internal/catalogtest"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/search"
)

const paintings = `id,Title,Artist,Date,Subjects,Medium,Height,Stored in
a,The Grand Canal,Ann Turner,1803–6,boat|canal|old man,Oil on canvas,12.5,Room 1
b,"Canal, Grand and Narrow",Bo Smith,c.1615,castle|river,Ink,120,Room 2
c,Castle,Ann Turner,1850,hill|old|man,Ink,9,
d,A Castle by the River near a Cathedral,Émile Ærø,before 1450,river,,,Cellar
e,Cathedrals,Bo Smith,date not known,castle,Chalk,40,Room 1
`

const manuscripts = `id;artwork - TITRE;auteur;datation;lieu de conservation
f;Château de Fuſſen;Ann Turner;s. xii in.;Paris
g;Ἰλιάς;Ὅμηρος;15e siècle;Paris
h;בְּרֵאשִׁית;;um 1500;Wien
i;源氏物語絵巻;;;
j;Ёлка и كِتَاب;;;
`

func library(t *testing.T) *catalog.Catalog {
	c := ct.New(t)
	ct.Records(t, c, "paintings.csv", paintings)
	ct.Records(t, c, "manuscripts.csv", manuscripts)
	return c
}

func found(t *testing.T, c *catalog.Catalog, query string) string {
	t.Helper()
	ids := strings.Fields(ct.Found(t, c, search.Request{Query: query}))
	slices.Sort(ids)
	return strings.Join(ids, " ")
}

func TestQueries(t *testing.T) {
	c := library(t)
	for query, want := range map[string]string{
		"castle": "b c d e", "castle turner": "c", "castle -turner": "b d e", "castle - turner": "c", "cellar": "d", "???": "", "zebra": "",
		`"grand canal"`: "a", `"old man"`: "a", "cathedr*": "d e",

		"dc.title = castle": "c d", "DC.Title = CASTLE": "c d", "title = cathedral": "d", "dc.title = chateau": "f", "dc.title = cathedr*": "d e",
		`dc.title = "grand canal"`: "a", `dc.title all "grand canal"`: "a b", `dc.title any "narrow castle"`: "b c d", `dc.title = "gr* can*"`: "a",
		"dc.title == castle": "c", `dc.title == "the grand canal"`: "a", `dc.title == "the grand*"`: "a", `dc.title = "^canal"`: "b", `dc.title = "canal^"`: "a",
		"dc.title = *dral": "d", "dc.title = c?stle": "c d", "dc.title = c*l": "a b d", `dc.title = "gr?nd c*l"`: "a", `dc.title = "the * canal"`: "a",
		`dc.title = cathedr\*`: "", "dc.title =/unmasked cathedr*": "", "dc.subject == old": "c", `dc.creator <> "Ann Turner"`: "b d e g",
		"dcterms.medium = *": "a b c e", `dc.creator == ""`: "h i j", "dc.format = ink": "b c", "dcterms.medium = in*": "b c",
		"dc.title = castle and dc.creator = turner": "c", "dc.title = castle or dc.subject = castle not dc.creator = smith": "c d",
		"cql.allRecords = 1 not castle not paris": "a h i j",

		"castle prox/distance<=3 river": "d", "castle prox/distance<3 river": "", "river prox/distance=3/ordered castle": "", "grand prox canal": "a b",
		"grand prox/ordered canal": "a", "old prox man": "a", "(boat or castle) prox/distance>5 cathedral": "d", "the prox grand prox canal": "a",

		"dc.date = 1805": "a", "dc.date = 1612": "b", "dc.date > 1810": "c", "dc.date < 1200": "d f", `dc.date within "1100 1620"`: "b f g h",
		`dc.date within "15th century"`: "g", "dc.date encloses 1804": "a", "dc.date >= 1803 and dc.date <= 1803": "a",
		"local.Height > 12": "a b e", `local.height within "9 12.5"`: "a c", "local.height = 120": "b",

		`"artwork - TITRE" = chateau`: "f", "local.artist = turner": "a c", "auteur = turner": "f", "stored_in = room": "a b e", "local.subjects = cas*": "b e",
		"deer.collection = Manuscripts and turner": "f", "deer.id = c": "c", "deer.kind <> item": "",

		"dc.Creator contains Ann and Turner": "a c f", "Bib-1.4 = castle": "c d", `"http://purl.org/dc/elements/1.1/title" = castle`: "c d",
		`> x = "info:srw/cql-context-set/1/dc-v1.1" x.title = castle`: "c d",

		"fussen": "f", "emile aero": "d", "ιλιασ": "g", "ΟΜΗΡΟΣ": "g", "בראשית": "h", "物語": "i", "語物": "", "елка": "j", "كتاب": "j", "Cha\u0302teau": "f",
		`dc.title = "x\" OR title:castle"`: "", "dc.title = NEAR": "d",
	} {
		ct.Equal(t, query, found(t, c, query), want)
	}
}

func TestAFaultPointsAtItsPlace(t *testing.T) {
	c := library(t)
	for query, want := range map[string]struct {
		at   int
		says string
	}{
		"dc.title = (castle":                       {11, "search term"},
		"castle and dc.titel = x":                  {11, "dc.titel"},
		"dc.date > soon":                           {0, "soon"},
		"dc.title =/stem castle":                   {0, "/stem"},
		"dc.title = a sortBy nothing":              {13, "nothing"},
		"(a and b) prox c":                         {10, "prox"},
		"resultSet = 7":                            {0, "number 7"},
		"deer.kind > item":                         {0, "not a way"},
		"ac.image SimilarTo CCV http://x.example/": {0, "by image"},
	} {
		_, err := search.Run(t.Context(), c, search.Request{Query: query})
		fault, is := errors.AsType[*cql.SyntaxError](err)
		if !is {
			t.Errorf("%s: got %v", query, err)
			continue
		}
		ct.Equal(t, query, fault.At, want.at)
		ct.Says(t, err, want.says)
	}
}

func TestOrder(t *testing.T) {
	c := library(t)
	for want, r := range map[string]search.Request{
		"c d b e":   {Query: "castle"}, // a short title, a long one, then subjects
		"a b":       {Query: "grand canal"},
		"e d c b a": {Query: "deer.collection = paintings sortBy dc.title", Sort: "deer:id", Descending: true},
		"d b a c e": {Collection: "paintings", Sort: property.Date},
		"c a b d e": {Collection: "paintings", Sort: property.Date, Descending: true},
		"c a e b d": {Collection: "paintings", Sort: "local:Height"},
		"d b e c a": {Query: "deer.collection = paintings sortBy dc.creator/sort.descending dc.title"},
		"c a b e d": {Query: "deer.collection = paintings sortBy artist dc.title"},
		"e d":       {Query: "cathe", Typing: true},
		"":          {Query: "cathe ", Typing: true},
	} {
		ct.Equal(t, r.Query+" "+r.Sort, ct.Found(t, c, r), want)
	}
}

func TestHitsShowWhyTheyMatch(t *testing.T) {
	results := ct.Must(search.Run(t.Context(), library(t), search.Request{Query: "chateau turner -smith"}))(t)
	hit := ct.Must(results.Hits(t.Context(), -5, 99))(t)[0]
	ct.Equal(t, "title", results.Marks(draft.Statement{Property: property.Title, Value: hit.Title}), []search.Mark{{0, len("Château")}})
	ct.Equal(t, "match", *hit.Match, search.Match{Label: "Creator", Value: "Ann Turner", Marks: []search.Mark{{4, 10}}})
	ct.Equal(t, "what was excluded", len(results.Marks(draft.Statement{Value: "Smith"})), 0)

	long := search.Match{Value: strings.Repeat("été ", 20) + "HERE" + strings.Repeat(" où", 30), Marks: []search.Mark{{120, 124}}}.Near(40)
	ct.Equal(t, "cut", long.Value, "…été HERE où où où où où où…")
	ct.Equal(t, "its mark", long.Value[long.Marks[0].Start:long.Marks[0].End], "HERE")
}

func TestFacetsAndTimeline(t *testing.T) {
	ctx, c := t.Context(), library(t)
	r := search.Request{Collection: "paintings"}
	o := ct.Must(ct.Must(search.Run(ctx, c, r))(t).Overview(ctx, 2))(t)
	ct.Equal(t, "who", o.Facets[0], search.FacetValues{Facet: search.Who, Values: []search.Counted{{"Ann Turner", 2}, {"Bo Smith", 2}}, Distinct: 3})
	ct.Equal(t, "undated", o.Timeline.Undated, 1)
	for bar, count := range o.Timeline.Counts {
		r.Years = o.Timeline.Years(bar, bar)
		ct.Equal(t, r.Years.String(), ct.Must(search.Count(ctx, c, r))(t)[0], count)
	}
	r.Years, r.Chosen = search.ParseYears("19th century"), r.Chosen.Toggle(search.Choice{Facet: search.What, Value: "Ink"})
	ct.Equal(t, "chosen", ct.Found(t, c, r), "c")
	ct.Equal(t, "summed up", r.String(), "Ink · 1800–1899 · paintings")
	ct.Equal(t, "toggled back", r.Chosen.Toggle(r.Chosen.All()[0]), "")
}

func TestFieldsAreThoseThatTheCollectionsShare(t *testing.T) {
	ctx, c := t.Context(), library(t)
	indexes := func(collections ...string) (names []string) {
		for _, f := range ct.Must(search.Fields(ctx, c, collections...))(t) {
			names = append(names, f.Index)
			ct.Equal(t, f.Index+" finds something", found(t, c, cql.Quote(f.Index)+" = *") != "", true)
			ct.Equal(t, f.Index+" is ordered", f.Ordered, slices.Contains([]string{"dc.date", "local.Date", "local.datation", "local.Height"}, f.Index))
		}
		return names
	}
	ct.Equal(t, "shared", indexes("paintings", "manuscripts"), []string{"dc.title", "dc.creator", "dc.date", "dc.identifier", "local.id"})
	ct.Equal(t, "one's own", slices.Contains(indexes("manuscripts"), "local.artwork - TITRE"), true)
	ct.Equal(t, "anyone's", slices.Contains(indexes(), "local.Stored in"), true)
}

func TestTheIndexFollowsEditsUndoAndOtherProcesses(t *testing.T) {
	ctx, dir := t.Context(), ct.Dir(t)
	c, other := ct.Open(t, dir), ct.Open(t, dir)
	ct.Records(t, other, "paintings.csv", paintings)
	before := ct.Must(search.Run(ctx, c, search.Request{Query: "narrow"}))(t)

	ct.OK(t, object.Describe(ctx, other, "b", object.Description{Values: []draft.Statement{{Property: property.Title, Value: "Wide", Field: "Title"}}}))
	ct.Equal(t, "new title", found(t, c, "wide"), "b")
	ct.Equal(t, "old title", found(t, c, "narrow"), "")
	ct.Equal(t, "old title in its own field", found(t, c, "local.Title = narr*"), "b")
	ct.Equal(t, "earlier results", ct.Must(before.Hits(ctx, 0, 1))(t)[0].Title, "Wide")

	ct.OK(t, object.Describe(ctx, c, "e", object.Description{Values: []draft.Statement{{Property: property.Medium}}}))
	ct.Equal(t, "an emptied value", found(t, c, "chalk")+","+found(t, c, "local.Medium = chalk"), ",e")
	ct.Must(history.Undo(ctx, c))(t)

	ct.Must(history.Undo(ctx, c))(t)
	ct.Equal(t, "undone", found(t, other, "narrow or wide")+found(t, other, "wide"), "b")
	ct.OK(t, object.Remove(ctx, c, "b"))
	ct.Equal(t, "removed", found(t, c, "narrow"), "")
	ct.Must(history.Undo(ctx, c))(t)
	ct.Must(history.Undo(ctx, c))(t)
	ct.Equal(t, "import undone", found(t, c, ""), "")
	ct.Must(history.Redo(ctx, c))(t)
	ct.Equal(t, "import redone", found(t, other, "cellar"), "d")
}

func TestSavedSearchesRunAnewAndPastRunsDoNot(t *testing.T) {
	ctx, c := t.Context(), library(t)
	r := search.Request{Query: "castle"}
	ct.OK(t, search.Save(ctx, c, search.Saved{Name: " Castles ", Request: r}))
	run := ct.Must(ct.Must(search.Run(ctx, c, r))(t).Remember(ctx))(t)
	ct.Equal(t, "repeated", ct.Must(ct.Must(search.Run(ctx, c, r))(t).Remember(ctx))(t), run)

	ct.Records(t, c, "more.csv", "id,title\nk,Castle\nl,Hut\n")
	ct.Equal(t, "saved", ct.Found(t, c, ct.Must(search.GetSaved(ctx, c, "Castles"))(t).Request), "c k d b e")
	ct.Equal(t, "past", ct.Found(t, c, search.Request{Run: run}), "c d b e")
	ct.Equal(t, "as a result set", found(t, c, "resultSet = 1 and dc.creator = smith"), "b e")
	runs := ct.Must(search.History(ctx, c))(t)
	ct.Equal(t, "history", runs, []search.PastRun{{Number: run, At: runs[0].At, Request: r, Total: 4}})

	ct.Says(t, search.Save(ctx, c, search.Saved{Name: "x", Request: search.Request{Query: "dc.title = ("}}), "character 12")
	ct.OK(t, search.DeleteSaved(ctx, c, "Castles"))
	ct.Says(t, search.DeleteSaved(ctx, c, "Castles"), "no saved search")
	ct.Must(history.Undo(ctx, c))(t)
	ct.Equal(t, "restored", ct.Must(search.AllSaved(ctx, c))(t), []search.Saved{{Name: "Castles", Request: r}})
	ct.OK(t, search.ClearHistory(ctx, c))
	ct.Says(t, ct.Failure(search.Run(ctx, c, search.Request{Run: run})), "history")
}
