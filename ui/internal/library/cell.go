package library

import (
	"cmp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/script"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

var (
	cellSize  = fyne.NewSize(180, 228)
	coverSize = fyne.NewSize(156, 164)
)

var kindIcons = map[draft.Kind]icons.Name{draft.Codex: icons.Codex, draft.Item: icons.Picture, draft.Container: icons.Collection}

func (l *Screen) newCell() widgets.Cell {
	cover, card := l.session.Thumbnails.New(coverSize), newIndexCard()
	cover.Anchor.Y = 1
	title, byline := widgets.Strong.Centred().Line(""), script.NewLine(l.session.Host, widgets.Caption.Centred())
	top := container.New(&widgets.Layout{
		Arrange: func(_ []fyne.CanvasObject, size fyne.Size) {
			cover.Resize(size)
			widgets.Put(card.content, (size.Width-coverSize.Width)/2, size.Height-cardHeight, coverSize.Width, cardHeight)
		},
		Least: func([]fyne.CanvasObject) fyne.Size { return coverSize },
	}, cover, card.content)
	return widgets.Cell{
		Content: widgets.Pad(10, 8, widgets.Column(8, top, widgets.Column(0, title, byline.Content))),
		Hint:    func(index int) string { return l.rows.get(index).hint() },
		Bind: func(index int) {
			r := l.rows.get(index)
			show(title, r.values[property.Title], coverSize.Width)
			if r.match != nil {
				showMatch(byline, *r.match, coverSize.Width)
			} else {
				byline.SetText(bylineOf(r.Summary))
			}
			bare := r.ID != "" && IsRecordOnly(r.Summary)
			widgets.SetVisible(cover, !bare)
			if widgets.SetVisible(card.content, bare); bare {
				card.set(r)
			}
			cover.Set(l.session.Picture(r.Cover, r.CoverSize), kindIcons[r.Kind])
		},
	}
}

const cardHeight = 116

// indexCard stands in for the picture of a record that has none.
type indexCard struct {
	content fyne.CanvasObject
	number  *widgets.Line
	lines   [3]*widgets.Line
}

func newIndexCard() *indexCard {
	c := &indexCard{number: widgets.Body.Line("")}
	accent := widgets.Fill(theme.ColorNameFocus, 0)
	accent.SetMinSize(fyne.NewSquareSize(2))
	column := widgets.Column(3, c.number, accent)
	for i := range c.lines {
		c.lines[i] = widgets.Caption.Line("")
		column.Objects = append(column.Objects, c.lines[i], widgets.Rule())
	}
	c.content = widgets.Card(widgets.Pad(8, 10, column))
	return c
}

func (c *indexCard) set(r row) {
	c.number.SetText(cmp.Or(r.values[property.Shelfmark].Value, r.values[property.Identifier].Value, r.ID))
	lines := c.lines[:]
	for _, p := range []string{property.Type, property.Medium, property.Extent, property.Format, property.Publisher, property.Subject, property.Description} {
		if value := r.values[p]; value.Value != "" && len(lines) > 0 {
			lines[0].SetMarked(value.Value, value.Marks...)
			lines = lines[1:]
		}
	}
	for _, line := range lines {
		line.SetText("")
	}
}

func bylineOf(s object.Summary) string {
	var parts []string
	switch {
	case s.Listed:
		parts = []string{i18n.T("library.listed")}
	case s.Kind == draft.Container:
		parts = []string{i18n.T("library.count", i18n.Count(s.Members))}
	case s.Pages > 1:
		parts = []string{i18n.T("library.pages", i18n.Count(s.Pages)), s.Date}
	default:
		parts = []string{s.Creator, s.Date}
	}
	if s.Kept {
		parts = slices.Insert(parts, 1, i18n.T("library.kept_mark"))
	}
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), " · ")
}
