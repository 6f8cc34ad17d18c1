package object_test

import (
	"context"
	"errors"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats/iiif"
	"github.com/deerdesk/deerdesk/catalog/history"
	ct "github.com/deerdesk/deerdesk/catalog/internal/catalogtest"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/property"
)

const works = "id,title,artist,date\nw1,Casle Rock,Cotman,1803\nw2,Harbour,Girtin,1799\n"

func get(t *testing.T, c *catalog.Catalog, id string) object.Object {
	t.Helper()
	return ct.Must(object.Get(t.Context(), c, id))(t)
}

func setting(values ...draft.Statement) object.Description { return object.Description{Values: values} }

func TestValuesKeepTheirHistory(t *testing.T) {
	d := ct.Codex("ms", 1)
	d.Statements = []draft.Statement{
		{Property: property.Subject, Value: "stag", Field: "650", Concept: "urn:stag"},
		{Property: property.Subject, Value: "hnid", Field: "653", Concept: "urn:hnid"},
		{Property: property.Date, Value: "1/2/1800", Field: "260", Range: "1800-02-01"},
		{Property: property.Language, Value: "Latin", Lang: "none"},
	}
	ctx, c := t.Context(), ct.New(t, d)
	before := get(t, c, "ms")
	ct.OK(t, object.Describe(ctx, c, "ms", object.Description{Values: d.Statements, Direction: draft.LeftToRight}))
	ct.Equal(t, "saved untouched", get(t, c, "ms"), before)
	ct.Equal(t, "changes", len(ct.Must(history.Of(ctx, c, "ms"))(t)), 1)

	ct.OK(t, object.Describe(ctx, c, "ms", setting(say(property.Subject, "hind"), say(property.Subject, "stag"), say(property.Subject, "stag"), say(property.Date, "1801"))))
	o := get(t, c, "ms")
	ct.Equal(t, "corrected", o.Statements[0].Statement, draft.Statement{Property: property.Subject, Value: "hind", Field: "653"})
	ct.Equal(t, "moved only", o.Statements[1], before.Statements[0])
	ct.Equal(t, "date", o.Statements[2].Statement, draft.Statement{Property: property.Date, Value: "1801", Field: "260"})
	ct.Equal(t, "edited", o.Edited, []string{property.Date, property.Subject})
}

func TestLanguages(t *testing.T) {
	ctx, c := t.Context(), ct.New(t, ct.Codex("ms", 1))
	french := func(title string) object.Description {
		return object.Description{Translations: []draft.Statement{{Property: property.Title, Value: title, Lang: "French"}}}
	}
	ct.OK(t, object.Describe(ctx, c, "ms", french("Heure")))
	ct.OK(t, object.Describe(ctx, c, "ms", french("Heures")))
	ct.OK(t, object.Describe(ctx, c, "ms", setting(say(property.Language, "Latin and ger"), say(property.Language, "a private cipher"))))
	ct.OK(t, object.Describe(ctx, c, "ms", object.Description{Remove: []draft.Statement{say(property.Language, "la")}}))
	o := get(t, c, "ms")
	ct.Equal(t, "titles", o.Values(property.Title), []string{"Codex ms", "Heures"})
	ct.Equal(t, "tag", o.Statements[1].Lang, "fr")
	ct.Equal(t, "languages", o.Values(property.Language), []string{"deu", "a private cipher"})
	ct.Says(t, object.Describe(ctx, c, "ms", setting(draft.Statement{Property: property.Title, Value: "x", Lang: "no such"})), "“no such”")
}

func TestAnEditOutlastsImportsUntilItIsReverted(t *testing.T) {
	ctx, c := t.Context(), ct.New(t)
	ct.ImportText(t, c, works)
	ct.OK(t, object.Describe(ctx, c, "w1", setting(say(property.Title, "Castle Rock"), say(property.Creator, "Cotman"), say(property.Rights, "CC0"))))
	ct.Equal(t, "the mistake is found", len(ct.Matches(t, c, "casle")), 0)
	ct.ImportText(t, c, strings.NewReplacer("Casle", "Edinburgh", "Cotman", "J. S. Cotman").Replace(works))
	o := get(t, c, "w1")
	ct.Equal(t, "after an import", o.Title+"/"+o.Value(property.Creator), "Castle Rock/J. S. Cotman")

	ct.OK(t, object.Describe(ctx, c, "w1", object.Description{Revert: []string{property.Title, property.Rights}}))
	o = get(t, c, "w1")
	ct.Equal(t, "reverted", o.Title+"/"+o.Value(property.Rights), "Edinburgh Rock/")
	ct.Equal(t, "the source's again", len(o.Edited) == 0 && o.Statements[0].Imported(), true)
}

func TestRevertingOtherSources(t *testing.T) {
	const manifest = `{"@context": "http://iiif.io/api/presentation/3/context.json", "id": "https://library.example/hours", "type": "Manifest",
		"label": {"none": ["Hours"]}, "items": []}`
	hours := ct.Must(iiif.Parse([]byte(manifest), ""))(t).Object
	hours.ID = "hours"
	ctx, c, ids := t.Context(), ct.New(t, hours, ct.Codex("ms", 1)), []string{"hours", "ms"}
	ct.Must(object.DescribeAll(ctx, c, ids, setting(say(property.Title, "Mine")), nil))(t)
	ct.Must(object.DescribeAll(ctx, c, ids, object.Description{Revert: []string{property.Title}}, nil))(t)
	ct.Equal(t, "from the kept manifest", get(t, c, "hours").Title, "Hours")
	ct.Equal(t, "until an import", get(t, c, "ms").Title, "Mine")
	ct.Store(t, c, ct.Codex("ms", 1))
	ct.Equal(t, "after it", get(t, c, "ms").Title, "Codex ms")
}

func TestManyAtOnce(t *testing.T) {
	c, ids := ct.New(t), []string{"w2", "w1", "w1"}
	ct.ImportText(t, c, works)
	d := object.Description{Add: []draft.Statement{say(property.Creator, "Girtin")}}
	ctx, cancel := context.WithCancel(t.Context())
	_, err := object.DescribeAll(ctx, c, ids, d, func(int, int) { cancel() })
	ct.Equal(t, "cancelled", errors.Is(err, context.Canceled), true)
	ctx = t.Context()
	ct.Says(t, ct.Failure(object.DescribeAll(ctx, c, append(ids, "typo"), d, nil)), "typo")
	ct.Equal(t, "only one lacked it", ct.Must(object.DescribeAll(ctx, c, ids, d, nil))(t), 1)
	ct.Equal(t, "added", get(t, c, "w1").Values(property.Creator), []string{"Cotman", "Girtin"})

	d = object.Description{Values: []draft.Statement{say(property.Date, "")}, Collection: new("Loans")}
	ct.Equal(t, "moved", ct.Must(object.DescribeAll(ctx, c, ids, d, nil))(t), 2)
	ct.Equal(t, "found there", len(ct.Matches(t, c, "collection = Loans")), 2)
	ct.Equal(t, "undone", strings.Contains(ct.Must(history.Undo(ctx, c))(t).String(), "Edit 2 records"), true)
	ct.Equal(t, "date", get(t, c, "w2").Value(property.Date), "1799")
}

func TestCreate(t *testing.T) {
	ctx, c := t.Context(), ct.New(t)
	d := object.Description{Values: []draft.Statement{say(property.Title, "Château d’If")}, Collection: new("Prints")}
	first, second := ct.Must(object.Create(ctx, c, "", d))(t), ct.Must(object.Create(ctx, c, "", d))(t)
	ct.Equal(t, "ids", []string{first[:8], second}, []string{"chateau-", first + "-2"})
	o := get(t, c, first)
	ct.Equal(t, "made", o.ByHand && o.Collection == "Prints" && o.Title == "Château d’If", true)
	ct.Says(t, ct.Failure(object.Create(ctx, c, first, d)), first)
	ct.Says(t, ct.Failure(object.Create(ctx, c, "a|b", d)), "a|b")
	ct.Says(t, ct.Failure(object.Create(ctx, c, "", setting(say(property.Title, " ")))), "at least one value")
	ct.Must(history.Undo(ctx, c))(t)
	ct.Equal(t, "found", ct.Matches(t, c, "chateau"), []string{first})
}
