package inspector

import (
	"slices"

	"fyne.io/fyne/v2"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

type tab int

const (
	recordTab tab = iota
	sourceTab
	contentsTab
	quotationsTab
	notesTab
	historyTab
	tabCount
)

func tabNames() [tabCount]string {
	return [tabCount]string{i18n.T("inspector.record"), i18n.T("inspector.source"), i18n.T("inspector.contents"), i18n.T("inspector.quotations"), i18n.T("study.notes"), i18n.T("inspector.history")}
}

// arrangeTabs gives each tab the room of its name. Where all do not fit, the one on show stays whole.
func (p *Panel) arrangeTabs(_ []fyne.CanvasObject, size fyne.Size) {
	const edge, height, roomiest, tightest = 4, 30, 20, 6
	tabs, names := p.available(), tabNames()
	var widths [tabCount]float32
	var text float32
	for _, t := range tabs {
		widths[t] = widgets.Body.Text(names[t]).MinSize().Width
		text += widths[t]
	}
	count, room := float32(len(tabs)), size.Width-2*edge
	padding := min(max((room-text)/count, tightest), roomiest)
	lacking := max(text+padding*count-room, 0)
	x := edge + (room-text-padding*count+lacking)/2
	for _, t := range tabs {
		width := widths[t] + padding
		if t != p.tab {
			width -= lacking * widths[t] / (text - widths[p.tab])
		}
		widgets.Put(p.tabs[t], x, (size.Height-height)/2, width, height)
		x += width
	}
}

// available lists the tabs that have something to say of the object.
func (p *Panel) available() []tab {
	o := p.book.Object
	if o.ID == "" {
		return nil
	}
	paged := len(p.book.Pages) > 0
	has := [tabCount]bool{
		recordTab: true, historyTab: true, sourceTab: len(p.ownFields) > 0, quotationsTab: paged || len(p.quotations) > 0,
		notesTab: len(p.notes) > 0, contentsTab: len(p.book.Contents) > 0 || paged && o.Kind == draft.Codex && p.dataset == "",
	}
	var tabs []tab
	for t := range tabCount {
		if has[t] {
			tabs = append(tabs, t)
		}
	}
	return tabs
}

// NextTab shows the next tab.
func (p *Panel) NextTab() {
	if tabs := p.available(); len(tabs) > 0 {
		p.choose(tabs[(slices.Index(tabs, p.tab)+1)%len(tabs)])
	}
}

func (p *Panel) choose(t tab) {
	p.wanted = t
	p.fill()
}

func (p *Panel) markTabs() {
	tabs := p.available()
	if p.tab = p.wanted; !slices.Contains(tabs, p.tab) {
		p.tab = recordTab
	}
	p.row.Objects = nil
	for _, t := range tabs {
		p.tabs[t].SetState(t == p.tab, true)
		p.row.Objects = append(p.row.Objects, p.tabs[t])
	}
	widgets.SetVisible(p.bar, len(tabs) > 0)
	widgets.Relayout(p.layout, p.row)
}
