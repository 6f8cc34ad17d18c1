package search_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/history"
	ct "github.com/deerdesk/deerdesk/catalog/internal/catalogtest"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/catalog/transcript"
	"github.com/deerdesk/deerdesk/i18n"
)

// passagesFound spells each object found with its passages' labels, lines and marks.
func passagesFound(t *testing.T, c *catalog.Catalog, query string) string {
	t.Helper()
	found := ct.Must(search.Run(t.Context(), c, search.Request{Query: query}))(t)
	var all []string
	for _, id := range found.IDs() {
		all = append(all, id)
		for _, p := range ct.Must(found.Passages(t.Context(), id))(t) {
			for _, m := range p.Marks {
				all = append(all, fmt.Sprintf("%s/%d:%s", p.Label, p.Line, p.Value[m.Start:m.End]))
			}
		}
	}
	return strings.Join(all, " ")
}

func TestTranscriptionsAreSearched(t *testing.T) {
	drafts := []draft.Object{ct.Codex("a", 4)}
	for i := range 12 { // enough for a rare word to narrow the search
		drafts = append(drafts, ct.Codex(fmt.Sprint("other", i), 1))
	}
	c := ct.New(t, drafts...)
	ct.OK(t, transcript.Type(t.Context(), c, "a_3.jpg", "Porcus in silua grun-\nnit et canis\nlatrat -\nbene"))
	ct.OK(t, transcript.Type(t.Context(), c, "a_2.jpg", "porcus dormit"))
	for query, want := range map[string]string{
		"porcus":                         "a 1v/0:porcus 2r/0:Porcus",
		"grunnit":                        "a 2r/0:grun- 2r/1:nit",
		"grun":                           "a 2r/0:grun",
		`"canis latrat"`:                 "a 2r/1:canis 2r/2:latrat",
		`"grunnit et"`:                   "a 2r/0:grun- 2r/1:nit et",
		"dormit codex":                   "a 1v/0:dormit",
		"*orm?t":                         "a 1v/0:dormit",
		`"in ?ilua"`:                     "a 2r/0:in silua",
		"porcus prox/distance<=2 silua":  "a 2r/0:Porcus 2r/0:silua",
		`deer.transcription = "dormit^"`: "a 1v/0:dormit",
		"deer.transcription = *":         "a",
		"latratbene":                     "",
		`"dormit porcus"`:                "",
		"dormit prox canis":              "",
		"porcus not canis":               "",
		"dc.title = porcus":              "",
		"deer.note = porcus":             "",
		"deer.transcription = codex":     "",
	} {
		ct.Equal(t, query, passagesFound(t, c, query), want)
	}
	hits := ct.Must(ct.Must(search.Run(t.Context(), c, search.Request{Query: "codex porcus canis"}))(t).Hits(t.Context(), 0, 1))(t)
	ct.Equal(t, "the page with both words", hits[0].Passage.Direct+" "+hits[0].Match.Label, "a_3.jpg Text of 2r")
}

func TestTheIndexFollowsTypingNotesAndUndo(t *testing.T) {
	c := ct.New(t, ct.Codex("a", 2))
	change := func(script string) {
		ct.OK(t, store.Change(t.Context(), c, func(e *store.Edit) error {
			e.Message = i18n.M("search.note")
			return e.Script(script)
		}))
	}
	const query = "olim or nunc or deer.note any \"initial gold\""
	states := []string{""}
	for _, step := range []struct {
		do   func()
		want string
	}{
		{func() { ct.OK(t, transcript.Type(t.Context(), c, "a_1.jpg", "olim")) }, "a 1r/0:olim"},
		{func() { ct.OK(t, transcript.Type(t.Context(), c, "a_1.jpg", "nunc")) }, "a 1r/0:nunc"},
		{func() { ct.OK(t, transcript.Type(t.Context(), c, "a_1.jpg", "")) }, ""},
		{func() {
			change(`INSERT INTO note (id, iri, page, view, shape, x, y, width, height, text, made_by, made_at, set_at)
				SELECT 1, 'urn:x', id, 0, 'page', 0, 0, 0, 0, 'An initial', '', 0, 0 FROM page WHERE direct = 'a_2.jpg'`)
		}, "a 1v/0:initial"},
		{func() { change("INSERT INTO note_tag (note, tag) VALUES (1, 'Gold')") }, "a 1v/0:initial 1v/0:Gold"},
		{func() { change("UPDATE note SET text = ''") }, "a 1v/0:Gold"},
		{func() { change("DELETE FROM note_tag; DELETE FROM note") }, ""},
	} {
		step.do()
		ct.Equal(t, "after an edit", passagesFound(t, c, query), step.want)
		states = append(states, step.want)
	}
	for i := len(states) - 2; i >= 0; i-- {
		ct.Must(history.Undo(t.Context(), c))(t)
		ct.Equal(t, "after undo", passagesFound(t, c, query), states[i])
	}
}

func BenchmarkTranscribedBook(b *testing.B) {
	page := func(n int) string {
		var text strings.Builder
		for i := range 400 {
			fmt.Fprintf(&text, "uerbum%d%c", (n*131+i*i)%20000, "         \n"[i%10])
		}
		return text.String() + "et"
	}
	book := ct.Codex("a", 600)
	for i := range book.Pages {
		book.Transcriptions = append(book.Transcriptions, draft.Transcription{Page: i, Embedded: transcript.Plain(page(i))})
	}
	c := ct.New(b, book)
	b.Run("typing", func(b *testing.B) {
		for i := 0; b.Loop(); i++ {
			ct.OK(b, transcript.Type(b.Context(), c, "a_300.jpg", fmt.Sprint(page(299), i)))
		}
	})
	b.Run("hit", func(b *testing.B) {
		for b.Loop() {
			ct.Must(ct.Must(search.Run(b.Context(), c, search.Request{Query: "et"}))(b).Hits(b.Context(), 0, 20))(b)
		}
	})
}
