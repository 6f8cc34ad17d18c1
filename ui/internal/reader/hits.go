package reader

import (
	"cmp"
	"context"
	"errors"
	"image"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/cql"
	"github.com/deerdesk/deerdesk/catalog/note"
	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/ui/internal/script"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/internal/viewer"
)

// hit is a passage, with the position of its page.
type hit struct {
	search.Passage
	page int
}

func (h hit) place() script.Place { return script.Place{Page: h.Direct, Line: h.Line} }

// finder is the search within the book.
type finder struct {
	reader  *Screen
	loading shell.Latest
	request search.Request
	// then follows the next hits to arrive, also if the search is begun anew meanwhile.
	then    func()
	known   bool  // the hits have arrived
	all     []hit // in the binding's order
	current int   // below 0 before the first step
	sought  bool  // the current hit is yet to be brought into view
	bar     *hitBar
}

// wordsOf leaves out of a request what chooses and orders objects.
func wordsOf(r search.Request) search.Request {
	return search.Request{Query: r.Query, Typing: r.Typing, Strict: r.Strict}
}

// Search implements shell.Searcher. It marks the words, and turns no page while they are being typed.
func (r *Screen) Search(words string) {
	if strings.TrimSpace(words) == "" {
		words = ""
	}
	r.hits.find(search.Request{Query: words, Typing: words != ""}, nil)
}

// Find goes to the next hit of a finished query, or calls none if the book has no such thing.
func (r *Screen) Find(query string, none func()) {
	f := r.hits
	if f.request.Query == query && f.current >= 0 {
		f.step(1)
		return
	}
	attempt := func(typing bool, otherwise func()) {
		f.find(search.Request{Query: query, Typing: typing}, func() {
			if len(f.all) == 0 {
				otherwise()
			} else {
				f.step(1)
			}
		})
	}
	attempt(false, func() { attempt(true, none) }) // Enter must not take away what the beginning of a word had found
}

// arrive takes a route's search, and goes to its first hit on the page, or in the book if no page was named.
func (f *finder) arrive(route shell.Route) {
	f.find(wordsOf(route.Filter), func() {
		at := slices.IndexFunc(f.all, func(h hit) bool { return route.Target.Direct == "" || h.Direct == route.Target.Direct })
		if at >= 0 && route.Target.Region.Empty() {
			f.goTo(at)
		}
	})
}

func (f *finder) find(request search.Request, then func()) {
	f.request, f.then, f.current = request, then, -1
	f.reload()
}

func (f *finder) reload() {
	r := f.reader
	ctx, c, request, objects := f.loading.Next(r.session), r.session.Desk.Catalog, f.request, objectsOf(r.book)
	if request.Query == "" || len(r.pages) == 0 && !r.opening {
		f.take(nil)
		return
	}
	if r.opening {
		return // the book's arrival searches again
	}
	shell.Load(ctx, r.session, func(ctx context.Context) (all []search.Passage, err error) {
		results, err := search.Run(ctx, c, request)
		if _, faulty := errors.AsType[*cql.SyntaxError](err); faulty {
			return nil, nil // Enter leads on to the library, which says what is wrong
		}
		for i := 0; i < len(objects) && err == nil; i++ {
			var some []search.Passage
			some, err = results.Passages(ctx, objects[i])
			all = append(all, some...)
		}
		return all, err
	}, f.take)
}

func (f *finder) take(passages []search.Passage) {
	r := f.reader
	if f.known || f.request.Query != "" {
		f.order(passages)
		r.text.fill()
		r.remark()
		r.session.Frame.ScreenChanged()
	}
	if then := f.then; then != nil {
		f.then = nil
		then()
	}
}

// order keeps the passages that are in this binding, and the place among them.
func (f *finder) order(passages []search.Passage) {
	was, stepping := f.hit()
	positions := make(map[string]int, len(f.reader.pages))
	for i, page := range f.reader.pages {
		positions[page.Direct] = i
	}
	f.all, f.known = nil, f.request.Query != ""
	for _, p := range passages {
		if page, bound := positions[p.Direct]; bound {
			f.all = append(f.all, hit{p, page})
		}
	}
	slices.SortStableFunc(f.all, func(a, b hit) int { return cmp.Compare(a.page, b.page) })
	f.current = slices.IndexFunc(f.all, func(h hit) bool { return stepping && h.place() == was.place() && h.Note == was.Note })
}

func (f *finder) hit() (hit, bool) {
	if f.current < 0 || f.current >= len(f.all) {
		return hit{}, false
	}
	return f.all[f.current], true
}

func (f *finder) isCurrent(p script.Place) bool {
	h, there := f.hit()
	return there && h.Note == 0 && h.place() == p
}

// step goes on from the current hit or, if the pages have been turned since, from them. It goes round at the ends.
func (f *finder) step(by int) {
	pages, at := f.reader.inSight(), f.current+by
	if h, there := f.hit(); !there || !slices.Contains(pages, h.page) {
		from := pages[0]
		if by < 0 {
			from = pages[len(pages)-1] + 1
		}
		at, _ = slices.BinarySearchFunc(f.all, from, func(h hit, page int) int { return cmp.Compare(h.page, page) })
		at += min(by, 0)
	}
	f.goTo((at + len(f.all)) % len(f.all))
}

func (f *finder) goTo(at int) {
	r, h := f.reader, f.all[at]
	page := r.indexOf(h.Direct)
	if page < 0 {
		return
	}
	f.current, f.sought = at, true
	if h.Note != 0 {
		r.session.Settings.HideNotes = false
	} else if !r.text.visible() {
		r.text.opened = true
	}
	if r.mode == overview {
		r.mode = r.zoomed
	}
	r.arrange()
	r.turnTo(page)
}

// approach brings the current hit into view, once its page's text is there.
func (f *finder) approach() {
	r := f.reader
	h, there := f.hit()
	if _, loaded := r.text.texts[h.Direct]; !f.sought || !there || !loaded {
		return
	}
	f.sought = false
	if h.Note == 0 {
		r.text.view.Mark(h.place())
		if line, placed := r.lineMark(h.place()); placed {
			r.viewer.Approach(line)
		}
		return
	}
	for _, n := range r.notes[h.Direct] {
		if n.ID == h.Note && n.Shape != note.Page {
			r.reveal(n.Target())
		}
	}
}

// marksOf gives the stretches of a line that are hits.
func (f *finder) marksOf(p script.Place) []search.Mark {
	page := f.reader.indexOf(p.Page)
	at, _ := slices.BinarySearchFunc(f.all, page, func(h hit, page int) int { return cmp.Compare(h.page, page) })
	line, _ := f.reader.text.line(p)
	for ; at < len(f.all) && f.all[at].page == page; at++ {
		if h := f.all[at]; h.Note == 0 && h.place() == p && h.Value == line.Text {
			return h.Marks
		}
	}
	return nil
}

// marks are the boxes of the words found.
func (f *finder) marks() (marks []viewer.Mark) {
	r := f.reader
	for i, h := range f.all {
		if line, there := r.text.line(h.place()); !there || h.Note != 0 || line.Text != h.Value {
			continue
		}
		for _, stretch := range h.Marks {
			box := r.text.texts[h.Direct].BoxOf(h.Line, stretch.Start, stretch.End)
			spare := image.Pt(min(box.Dx(), box.Dy())/5, 0) // so that the outline cuts no letter
			if mark, shown := r.textMark(h.Direct, viewer.Corners(image.Rectangle{box.Min.Sub(spare), box.Max.Add(spare)})); shown && !box.Empty() {
				if mark.Ink = hitInk; i == f.current {
					mark.Ink = currentHit
				}
				marks = append(marks, mark)
			}
		}
	}
	return marks
}
