package object_test

import (
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/catalog/ingest"
	ct "github.com/deerdesk/deerdesk/catalog/internal/catalogtest"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/search"
)

func say(name, value string) draft.Statement { return draft.Statement{Property: name, Value: value} }

func titled(id, title string) draft.Object {
	d := ct.Codex(id, 1)
	d.Statements = []draft.Statement{say(property.Title, title)}
	return d
}

func TestAnUnknownCopyFallsBackForReadingOnly(t *testing.T) {
	ctx, c := t.Context(), ct.New(t, ct.Codex("a-_film", 1), ct.Codex("a", 1), ct.Codex("b-_z", 1), ct.Codex("b-_y", 1), ct.Codex("köln", 1))
	for asked, want := range map[string]string{"a": "a", "a-_film": "a-_film", "a-_other": "a", "b": "b-_z", "b-_x": "b-_z", "ko\u0308ln": "köln"} {
		ct.Equal(t, asked, ct.Must(object.Get(ctx, c, asked))(t).ID, want)
	}
	for _, id := range []string{"", "%", "k", "a' OR '1"} {
		ct.Equal(t, id+" is unknown", object.IsUnknown(ct.Failure(object.TrueID(ctx, c, id))), true)
	}
	ct.Says(t, object.Remove(ctx, c, "a-_other"), "a-_other")
	ct.Says(t, object.Describe(ctx, c, "b", object.Description{Direction: draft.RightToLeft}), "no object")
}

func TestValuesComeInOneLanguage(t *testing.T) {
	d := ct.Codex("ms", 1)
	d.Statements = []draft.Statement{
		{Property: property.Title, Value: "Stundenbuch", Lang: "de"}, {Property: property.Title, Value: "Hours", Lang: "en-GB"},
		{Property: property.Subject, Value: "Gebet", Lang: "de"}, {Property: property.Subject, Value: "Prière", Lang: "fr"},
		say(property.Subject, "11Q2"), say(property.Subject, "11Q2"),
	}
	o := ct.Book(t, ct.New(t, d), "ms").Object
	ct.Equal(t, "title", o.Values(property.Title), []string{"Hours"})
	ct.Equal(t, "subjects", o.Values(property.Subject), []string{"Gebet", "11Q2"})
	ct.Equal(t, "date", o.Value(property.Date), "")
}

func TestDescribe(t *testing.T) {
	ctx, c := t.Context(), ct.New(t, ct.Codex("ms", 1))
	ct.OK(t, object.Describe(ctx, c, "ms", object.Description{Direction: "RTL", Values: []draft.Statement{
		say(property.Title, " "), say(property.Subject, " Ko\u0308ln "), say(property.Subject, `'; -- "%"`),
	}}))
	o := ct.Must(object.Get(ctx, c, "ms"))(t)
	ct.Equal(t, "an emptied title", o.Title, "ms")
	ct.Equal(t, "subjects", o.Values(property.Subject), []string{"Köln", `'; -- "%"`})
	ct.Equal(t, "set by", o.Statements[0].By, "user")
	ct.Equal(t, "direction", o.Direction, draft.RightToLeft)

	title := say(property.Title, "Lost")
	ct.Says(t, object.Describe(ctx, c, "ms", object.Description{Values: []draft.Statement{title, say("colour", "red")}}), "“colour”")
	ct.Says(t, object.Describe(ctx, c, "ms", object.Description{Values: []draft.Statement{title}, Direction: "up"}), "“up”")
	ct.Equal(t, "after refused edits", ct.Must(object.Get(ctx, c, "ms"))(t), o)
}

func TestRemoveHidesUntilTheNextImport(t *testing.T) {
	ctx, c := t.Context(), ct.New(t, ct.Container("all", ct.Codex("a", 2), ct.Codex("b", 1)))
	members := func() []string { return ct.Must(object.Get(ctx, c, "all"))(t).Members }
	ct.Says(t, object.Remove(ctx, c, "b", "typo"), "typo")
	ct.OK(t, object.Remove(ctx, c, "a", "a"))
	ct.Equal(t, "members", members(), []string{"b"})
	ct.Equal(t, "library", ct.Must(search.Run(ctx, c, search.Request{}))(t).IDs(), []string{"all", "b"})
	ct.Equal(t, "its reference", ct.Must(granule.Resolve(ctx, c, "|a_1v"))(t).Direct, "a_2.jpg")
	ct.Equal(t, "added again", ct.Store(t, c, ct.Codex("a", 2)).Added, 1)
	ct.Equal(t, "members", members(), []string{"a", "b"})
}

func TestFiltersAndOrder(t *testing.T) {
	listed := ct.Codex("listed", 0)
	listed.Listed = true
	ctx, c := t.Context(), ct.New(t, ct.Container("all", titled("ten", "MS 10"), listed, titled("nine", "ms 9")), titled("psalter", "[Psalter]"))
	ct.Must(ingest.Store(ctx, c, []draft.Object{titled("gospels", "Évangiles")}, ingest.Options{Collection: "Loans"}))(t)
	for want, filter := range map[string]search.Request{
		"all gospels nine ten psalter": {},
		"ten listed nine":              {Container: "all"},
		"all":                          {Kind: draft.Container},
		"gospels":                      {Collection: "Loans", Kind: draft.Codex},
		"":                             {Collection: "Absent"},
	} {
		ct.Equal(t, "ids", strings.Join(ct.Must(search.Run(ctx, c, filter))(t).IDs(), " "), want)
		ct.Equal(t, "count of "+want, ct.Must(search.Count(ctx, c, filter))(t)[0], len(strings.Fields(want)))
	}
	ct.Equal(t, "collections", ct.Must(object.Collections(ctx, c))(t), []string{"Loans"})
	ct.OK(t, object.Remove(ctx, c, "gospels"))
	ct.Equal(t, "emptied collections", len(ct.Must(object.Collections(ctx, c))(t)), 0)
}

func TestSummaries(t *testing.T) {
	d := ct.Codex("ms", 4)
	d.Start, d.Statements = 2, append(d.Statements, say(property.Creator, "Bede"), say(property.Date, "731"))
	cover := d.Pages[2]
	got := ct.Must(object.Summaries(t.Context(), ct.New(t, ct.Container("all", d)), "ms", "absent", "all"))(t)
	ct.Equal(t, "summaries", got, []object.Summary{
		{ID: "ms", Title: "Codex ms", Kind: draft.Codex, Creator: "Bede", Date: "731", Pages: 4, Cover: cover.Views[0], CoverSize: cover.Size},
		{},
		{ID: "all", Title: "Codex all", Kind: draft.Container, Members: 1, Cover: cover.Views[0], CoverSize: cover.Size},
	})
}
