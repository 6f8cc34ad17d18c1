package library

import (
	"fyne.io/fyne/v2"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/internal/welcome"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

func (l *Screen) empty() fyne.CanvasObject {
	s := l.session
	if l.failure != nil {
		return widgets.Empty(icons.Offline, i18n.T("reader.cannot_open"), i18n.Describe(l.failure), widgets.Primary(i18n.T("button.retry"), "", l.Reload))
	}
	switch r := l.results.Request; {
	case r.Narrows():
		words := search.Request{Query: r.Query, Chosen: r.Chosen, Years: r.Years}.String()
		return widgets.Empty(icons.Search, i18n.T("library.no_match", i18n.Str("Words", shortened(words))), i18n.T("library.no_match_help"),
			widgets.Button(i18n.T("library.show_all"), "", func() { s.Frame.Go(shell.Route{Filter: r.Shelf()}) }))
	case r.List != "":
		return widgets.Empty(icons.List, i18n.T("library.empty_list"), i18n.T("library.empty_list_help"), s.Button(shell.GoLibrary, icons.Library))
	case r.Run != 0:
		return widgets.Empty(icons.History, i18n.T("library.empty_run"), i18n.T("library.empty_run_help"), s.Button(shell.GoSearches, icons.History))
	case r.Kept:
		return widgets.Empty(icons.Kept, i18n.T("library.none_kept"), i18n.T("library.none_kept_help"), s.Button(shell.AddAddress, icons.Link))
	case r.Kind == draft.Codex:
		return widgets.Empty(icons.Codex, i18n.T("library.no_codices"), i18n.T("library.no_codices_help"), s.Button(shell.AddFiles, icons.Folder))
	case r.Kind == draft.Item:
		return widgets.Empty(icons.Picture, i18n.T("library.no_pictures"), i18n.T("library.no_pictures_help"),
			s.Button(shell.AddPictures, icons.Folder), s.Button(shell.AddRecords, icons.Table))
	case l.inAll == 0:
		return welcome.New(s)
	}
	return widgets.Empty(icons.Collection, i18n.T("library.no_members"), i18n.T("library.no_members_help"), s.Button(shell.GoLibrary, icons.Library))
}

func shortened(text string) string {
	const longest = 100
	if runes := []rune(text); len(runes) > longest {
		return string(runes[:longest]) + "…"
	}
	return text
}
