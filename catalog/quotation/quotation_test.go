package quotation_test

import (
	"fmt"
	"image"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/catalog/history"
	ct "github.com/deerdesk/deerdesk/catalog/internal/catalogtest"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/quotation"
)

var (
	initial = image.Rect(10, 20, 110, 220)
	jpeg    = []byte("\xff\xd8\xff\x00detail")
)

func quote(t *testing.T, c *catalog.Catalog, id string, page int, note string, tags ...string) quotation.Quotation {
	t.Helper()
	book := ct.Book(t, c, id)
	q := quotation.New(book, book.Pages[page], 0, initial)
	q.Note, q.Tags = note, tags
	return ct.Must(quotation.Get(t.Context(), c, ct.Must(quotation.Save(t.Context(), c, q, jpeg))(t)))(t)
}

func TestAQuotationIsSavedWithItsReferences(t *testing.T) {
	d := ct.Codex("ms", 2)
	ctx, c := t.Context(), ct.New(t, d)
	got := quote(t, c, "ms", 1, " Ko\u0308ln ", "gold  leaf, initial", "initial", " ")
	ct.Equal(t, "quotation", got, quotation.Quotation{
		ID: got.ID, Object: "ms", Title: "Codex ms", Source: d.Address, Direct: "ms_2.jpg", Region: initial,
		Reference: "|ms_1v", Version: 1, Label: "1v", Position: 2, Note: "Köln", Tags: []string{"gold leaf", "initial"}, Made: got.Made,
	})
	ct.Equal(t, "detail", ct.Must(quotation.Detail(ctx, c, got.ID))(t), jpeg)

	ct.OK(t, quotation.Delete(ctx, c, got.ID, got.ID))
	ct.Says(t, ct.Failure(quotation.Get(ctx, c, got.ID)), "no quotation")
	ct.Equal(t, "its link after deletion", ct.Must(granule.Resolve(ctx, c, got.Link().String()))(t), got.Target())
	ct.Must(history.Undo(ctx, c))(t)
	ct.Equal(t, "detail after undo", ct.Must(quotation.Detail(ctx, c, got.ID))(t), jpeg)
}

func TestBadEditsChangeNothing(t *testing.T) {
	ctx, c := t.Context(), ct.New(t, ct.Codex("ms", 1))
	q := quote(t, c, "ms", 0, "")
	ct.Says(t, ct.Failure(quotation.Save(ctx, c, quotation.Quotation{Direct: "ms_9.jpg"}, nil)), "ms_9.jpg")
	ct.Says(t, ct.Failure(quotation.Save(ctx, c, quotation.Quotation{Direct: q.Direct, Region: image.Rect(-1, 0, 4, 5)}, nil)), "-1,0,5,5")
	ct.Says(t, quotation.Annotate(ctx, c, 99, "note", nil), "99")
	ct.Says(t, quotation.Delete(ctx, c, q.ID, 99), "99")
	ct.Equal(t, "count", ct.Must(quotation.Count(ctx, c))(t), 1)
}

func TestListing(t *testing.T) {
	ctx, c := t.Context(), ct.New(t, ct.Codex("a", 2), ct.Codex("b", 2))
	quote(t, c, "a", 0, "Évangéliste in gold", "Portrait")
	ct.OK(t, quotation.Annotate(ctx, c, quote(t, c, "a", 1, "silver", "old").ID, "100% gold", []string{"border"}))
	quote(t, c, "b", 0, "", "border")
	for want, filter := range map[string]quotation.Filter{
		"|b_1r|a_1v|a_1r": {}, "|a_1v|a_1r": {Object: "a"}, "|b_1r|a_1v": {Tag: "border"},
		"|a_1r": {Words: "EVANGELISTE portrait"}, "|a_1v": {Words: "%"}, "": {Words: "silver"},
	} {
		got := ""
		for _, q := range ct.Must(quotation.List(ctx, c, filter))(t) {
			got += q.Reference
		}
		ct.Equal(t, fmt.Sprint(filter), got, want)
	}
	ct.Equal(t, "tags", ct.Must(quotation.Tags(ctx, c))(t), []string{"border", "Portrait"})
}

func TestAPassageKeepsItsLabelAndTellsOfRelabelling(t *testing.T) {
	ctx, c := t.Context(), ct.New(t, ct.Codex("ms", 3))
	quoted := []quotation.Quotation{quote(t, c, "ms", 0, ""), quote(t, c, "ms", 2, "")}
	ct.OK(t, binding.Relabel(ctx, c, ct.Book(t, c, "ms"), 0, []string{"Cover", "1r"}))
	ct.OK(t, object.Describe(ctx, c, "ms", object.Description{Values: []draft.Statement{{Property: property.Shelfmark, Value: "Cod. 83"}}}))
	ct.OK(t, object.Remove(ctx, c, "ms"))
	passages := ct.Must(quotation.Passages(ctx, c, quoted))(t)
	moved := passages[0]
	ct.Equal(t, "passage", []string{moved.Label, moved.Direct, moved.Work.Shelfmark}, []string{"1r", "ms_1.jpg", "Cod. 83"})
	ct.Equal(t, "notice", moved.Notice, "This is the image that was quoted. |ms_1r now leads to another one, ms_2.jpg.")
	ct.Equal(t, "the other's notice", passages[1].Notice, "")
}

func TestExport(t *testing.T) {
	ctx, c, dir := t.Context(), ct.New(t, ct.Codex("ms", 2)), ct.Dir(t)
	quoted := []quotation.Quotation{quote(t, c, "ms", 1, "")}
	for extension, want := range map[string]string{
		".HTML": "data:image/jpeg;base64,", ".md": "my%20notes-images/quotation-1.jpg", ".bib": "@", ".ris": "TY  - ", ".json": `"title"`,
	} {
		path := filepath.Join(dir, "my notes"+extension)
		ct.OK(t, quotation.Export(ctx, c, quoted, path))
		if got := string(ct.Must(os.ReadFile(path))(t)); !strings.Contains(got, want) || !strings.Contains(got, "Codex ms") {
			t.Errorf("%s lacks the title or %q:\n%s", extension, want, got)
		}
	}
	ct.Equal(t, "detail", ct.Must(os.ReadFile(filepath.Join(dir, "my notes-images", "quotation-1.jpg")))(t), jpeg)
	ct.Says(t, quotation.Export(ctx, c, quoted, filepath.Join(dir, "notes.doc")), "notes.doc", ".html")
}
