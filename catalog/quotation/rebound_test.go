package quotation_test

import (
	"image"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/citation"
	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/catalog/history"
	ct "github.com/deerdesk/deerdesk/catalog/internal/catalogtest"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/quotation"
	"github.com/deerdesk/deerdesk/i18n"
)

// scholar has put the lender's first leaf, as 2bis, into her binding Miller of ms.
type scholar struct {
	*testing.T
	c *catalog.Catalog
}

func newScholar(t *testing.T) scholar {
	ms, lender := ct.Codex("ms", 8), ct.Codex("lender", 4)
	ms.Statements = append(ms.Statements, draft.Statement{Property: property.Shelfmark, Value: "VLO 41"})
	lender.Statements = append(lender.Statements,
		draft.Statement{Property: property.Shelfmark, Value: "Cod. 83"}, draft.Statement{Property: property.Library, Value: "Dombibliothek"})
	s := scholar{t, ct.New(t, ms, lender)}
	s.create()
	s.change(func(m collation.Model) (collation.Model, error) {
		return ct.Must(m.Insert(ct.Book(t, s.c, "lender").Model.Leaves[:1], collation.Place{After: 2}))(t).SetLabel(5, "2bis")
	})
	return s
}

func (s scholar) create() {
	ct.OK(s, binding.Create(s.Context(), s.c, "ms", binding.Info{Name: "Miller"}, binding.Canonical))
}

func (s scholar) drop() { ct.OK(s, binding.Drop(s.Context(), s.c, "ms", "Miller")) }

func (s scholar) rename() {
	ct.OK(s, binding.Describe(s.Context(), s.c, "ms", "Miller", binding.Info{Name: "Smith"}))
}

func (s scholar) change(change func(collation.Model) (collation.Model, error)) {
	ct.OK(s, binding.Change(s.Context(), s.c, "ms", "Miller", i18n.Message{}, change))
}

func (s scholar) label(leaf collation.LeafID, label string) {
	s.change(func(m collation.Model) (collation.Model, error) { return m.SetLabel(leaf, label) })
}

func (s scholar) quote(label string) quotation.Quotation {
	book := ct.Must(binding.Load(s.Context(), s.c, "ms", "Miller"))(s)
	q := quotation.New(book, book.Pages[ct.Must(book.Find(label))(s)], 0, image.Rectangle{})
	saved := ct.Must(quotation.Get(s.Context(), s.c, ct.Must(quotation.Save(s.Context(), s.c, q, nil))(s)))(s)
	ct.Equal(s, "citation once saved", s.cite(saved), citation.Cite(citation.Footnote, q.Passage(book)))
	return saved
}

func (s scholar) cite(q quotation.Quotation) string {
	return citation.Cite(citation.Footnote, ct.Must(quotation.Passages(s.Context(), s.c, []quotation.Quotation{q}))(s)...)
}

func TestACitationNamesTheHolderAndAddsTheBindingWhereItDiffers(t *testing.T) {
	s := newScholar(t)
	s.label(4, "9")
	s.change(func(m collation.Model) (collation.Model, error) { return m.InsertLost(collation.Place{}, "8") })
	for label, want := range map[string]string{
		"3r":    "Codex ms, VLO 41, fol. 3r.",
		"9v":    "Codex ms, VLO 41, fol. 4v, in the virtual binding “Miller” as fol. 9v.",
		"8r":    "Codex ms, VLO 41, fol. 8r, in the virtual binding “Miller”.",
		"2bisr": "Dombibliothek, Cod. 83, fol. 1r, in the virtual binding “Miller” of VLO 41 as fol. 2bis r.",
	} {
		ct.Equal(t, label, strings.TrimSpace(s.cite(s.quote(label))), want)
	}
	ct.Equal(t, "listed with the bound book", len(ct.Must(quotation.List(t.Context(), s.c, quotation.Filter{Object: "ms"}))(t)), 4)
}

func TestALinkOpensTheQuotedImageAndSaysWhatBecameOfItsBinding(t *testing.T) {
	move := func(leaf collation.LeafID) func(scholar) {
		return func(s scholar) {
			s.change(func(m collation.Model) (collation.Model, error) {
				return m.Move([]collation.LeafID{leaf}, collation.Place{})
			})
		}
	}
	remove := func(s scholar) { s.change(func(m collation.Model) (collation.Model, error) { return m.Remove(5) }) }
	for name, test := range map[string]struct {
		then            func(scholar)
		binding, notice string
	}{
		"nothing":        {func(scholar) {}, "Miller", ""},
		"drop undone":    {func(s scholar) { s.drop(); ct.Must(history.Undo(s.Context(), s.c))(s) }, "Miller", ""},
		"dropped":        {scholar.drop, "", "has since been dropped"},
		"name reused":    {func(s scholar) { s.drop(); s.create(); s.label(1, "2bis") }, "", "is another"},
		"renamed":        {scholar.rename, "Smith", "renamed “Smith”"},
		"name taken":     {func(s scholar) { s.rename(); s.create() }, "Smith", "renamed “Smith”"},
		"leaf removed":   {remove, "", "no longer in the binding"},
		"leaf moved":     {move(5), "Miller", "moved since version 2"},
		"another moved":  {move(4), "Miller", "from version 2 to 3"},
		"relabelled":     {func(s scholar) { s.label(5, "7") }, "Miller", "now Miller|ms_7r"},
		"label is taken": {func(s scholar) { s.label(5, "7"); s.label(1, "2bis") }, "Miller", "another one, ms_1.jpg"},
	} {
		t.Run(name, func(t *testing.T) {
			s := newScholar(t)
			q := s.quote("2bisr")
			cited := s.cite(q)
			test.then(s)
			got := ct.Must(granule.Resolve(t.Context(), s.c, q.Link().String()))(t)
			_, opens := ct.Must(binding.Load(t.Context(), s.c, got.Object, got.Binding))(t).Page("lender_1.jpg")
			if !opens || got.Direct != "lender_1.jpg" || got.Binding != test.binding || !strings.Contains(got.Notice, test.notice) || test.notice == "" && got.Notice != "" {
				t.Errorf("got %+v", got)
			}
			ct.Equal(t, "citation", s.cite(q), cited)
		})
	}
}
