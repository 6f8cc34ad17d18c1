package library

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

var (
	cellSize  = fyne.NewSize(180, 228)
	coverSize = fyne.NewSize(156, 164)
)

func (l *Screen) newCell() widgets.Cell {
	cover := l.session.Thumbnails.New(coverSize)
	cover.Anchor.Y = 1
	title, byline := widgets.Strong.Centred().Line(""), widgets.Caption.Centred().Line("")
	return widgets.Cell{
		Content: widgets.Pad(10, 8, widgets.Column(8, cover, widgets.Column(0, title, byline))),
		Hint: func(index int) string {
			summary, _ := l.summaries.get(index)
			return summary.Title
		},
		Bind: func(index int) {
			var summary object.Summary
			if index >= 0 {
				summary, _ = l.summaries.get(index)
			}
			title.SetText(summary.Title)
			byline.SetText(bylineOf(summary))
			icon := map[draft.Kind]icons.Name{draft.Codex: icons.Codex, draft.Item: icons.Picture, draft.Container: icons.Collection}[summary.Kind]
			cover.Set(l.session.Picture(summary.Cover, summary.CoverSize), icon)
		},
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
