package reader

import (
	"context"
	"maps"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/transcript"
	"github.com/deerdesk/deerdesk/clients/scribe"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/script"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
)

// pageText is a page's transcription, or why it could not be had.
type pageText struct {
	transcript.Stored
	err error
}

// inSight lists, in reading order, the pages whose text goes beside the viewer.
func (r *Screen) inSight() []int {
	if r.isStrip() && len(r.pages) > 0 {
		return []int{r.current}
	}
	return slices.Sorted(slices.Values(r.shown))
}

// follow reads the text of the pages in sight: first what the catalogue has, then what a server may.
func (t *textPanel) follow() {
	r := t.reader
	s, saved := r.session, t.typist.saved
	var pages []binding.Page
	for _, i := range r.inSight() {
		pages = append(pages, r.pages[i])
	}
	ctx := t.loading.Next(s)
	shell.Load(ctx, s, func(ctx context.Context) (map[string]pageText, error) {
		<-saved
		texts := map[string]pageText{}
		for _, page := range pages {
			stored, _, err := transcript.Get(ctx, s.Desk.Catalog, page.Direct)
			texts[page.Direct] = pageText{stored, err}
		}
		return texts, nil
	}, func(texts map[string]pageText) {
		if saved != t.typist.saved {
			t.follow()
			return
		}
		t.take(texts)
		if t.opened || !s.Settings.HideTranscription {
			t.fetch(ctx, pages)
		}
	})
}

func (t *textPanel) fetch(ctx context.Context, pages []binding.Page) {
	s := t.reader.session
	for _, page := range pages {
		if len(t.texts[page.Direct].Lines) > 0 {
			continue
		}
		shell.Load(ctx, s, func(ctx context.Context) (pageText, error) {
			stored, _, err := scribe.Load(ctx, s.Desk, page)
			return pageText{stored, err}, nil
		}, func(fetched pageText) {
			if len(fetched.Lines) > 0 || fetched.err != nil {
				t.texts[page.Direct] = fetched
				t.take(t.texts)
			}
		})
	}
}

func (t *textPanel) take(texts map[string]pageText) {
	r := t.reader
	turned := !slices.Equal(slices.Sorted(maps.Keys(texts)), slices.Sorted(maps.Keys(t.texts)))
	t.texts = texts
	if !t.bookHasText && t.anyText() {
		t.bookHasText = true
		r.arrange()
	}
	t.typist.follow()
	t.fill()
	if turned {
		t.view.Mark(script.Place{})
		t.view.Reveal(script.Place{Page: r.pages[r.current].Direct, Line: -1})
	}
	r.hits.approach()
	r.remark()
	r.session.Frame.ScreenChanged()
}

func (t *textPanel) anyText() bool {
	return slices.ContainsFunc(slices.Collect(maps.Values(t.texts)), func(p pageText) bool { return len(p.Lines) > 0 })
}

// entries are the lines of the pages in sight, each page under its name.
func (t *textPanel) entries() (all []script.Entry) {
	r := t.reader
	for _, i := range r.inSight() {
		page := r.pages[i]
		text, known := t.texts[page.Direct]
		if !known {
			return t.view.Entries()
		}
		place := script.Place{Page: page.Direct}
		all = append(all, script.Entry{Place: place, Role: script.Heading, Text: r.nameOf(i), Opens: true})
		if text.err != nil {
			all = append(all, script.Entry{Place: place, Role: script.Remark, Text: i18n.Describe(text.err)})
		} else if len(text.Lines) == 0 {
			all = append(all, script.Entry{Place: place, Role: script.Remark, Text: i18n.T("study.no_text_here", i18n.Str("Keys", shell.EditTranscription.Keys()))})
		}
		for n, line := range text.Lines {
			place.Line = n
			all = append(all, script.Entry{Place: place, Text: line.Text, Opens: line.Opens && n > 0, Marks: r.hits.marksOf(place)})
		}
	}
	return all
}

func (t *textPanel) line(p script.Place) (transcript.Line, bool) {
	if lines := t.texts[p.Page].Lines; p.Line >= 0 && p.Line < len(lines) {
		return lines[p.Line], true
	}
	return transcript.Line{}, false
}

// choose marks a line in the text and on the picture, and brings it into view in both.
func (t *textPanel) choose(p script.Place) {
	r := t.reader
	t.view.Mark(p)
	r.remark()
	r.viewer.Pick(slices.Index(r.shown, r.indexOf(p.Page)))
	if mark, placed := r.lineMark(p); placed {
		r.viewer.Bring(mark)
	}
}

// key moves the mark from line to line, or copies its line, and reports whether it did.
func (t *textPanel) key(key fyne.KeyName) bool {
	lines := slices.DeleteFunc(slices.Clone(t.view.Entries()), func(e script.Entry) bool { return e.Role != script.Written })
	if !t.visible() || t.typist.active || len(lines) == 0 {
		return false
	}
	at := slices.IndexFunc(lines, func(e script.Entry) bool { return e.Place == t.view.Marked() })
	switch step := map[fyne.KeyName]int{fyne.KeyUp: -1, fyne.KeyDown: 1}[key]; {
	case key == fyne.KeyReturn && at >= 0:
		t.copyLine()
	case step == 0 || t.reader.vertical():
		return false
	case at < 0:
		current := t.reader.pages[t.reader.current].Direct
		t.choose(lines[max(slices.IndexFunc(lines, func(e script.Entry) bool { return e.Page == current }), 0)].Place)
	default:
		t.choose(lines[min(max(at+step, 0), len(lines)-1)].Place)
	}
	return true
}

func (t *textPanel) copyLine() {
	if line, marked := t.line(t.view.Marked()); marked {
		t.reader.session.Copy(line.Text)
		t.reader.session.Say(i18n.T("study.line_copied", i18n.Int("Line", t.view.Marked().Line+1)))
	}
}

func (t *textPanel) copyPage() {
	r := t.reader
	page := r.pages[r.current]
	if text := t.texts[page.Direct].String(); strings.TrimSpace(text) != "" {
		r.session.Copy(text)
		r.session.Say(i18n.T("study.page_copied", i18n.Str("Page", r.nameOf(r.current))))
	}
}
