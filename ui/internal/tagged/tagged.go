// Package tagged is what the screens of quotations and of notes share: a list that narrows to a
// tag and to the top bar's words, below a toolbar.
package tagged

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// Kind says how to read and show one sort of item.
type Kind[T any] struct {
	Tags      func(context.Context, *catalog.Catalog) ([]string, error)
	Load      func(ctx context.Context, c *catalog.Catalog, tag, words string) ([]T, error)
	ID        func(T) int64
	Open      func(T)
	RowHeight float32
	NewRow    func() widgets.Cell
	Menu      []shell.Command
	Empty     func(back fyne.CanvasObject) fyne.CanvasObject // for when there are none at all
}

// List is a shell.Screen and a shell.Searcher, but for State.
type List[T any] struct {
	Items []T
	Words string
	Grid  *widgets.Grid

	session *shell.Session
	kind    Kind[T]
	loading shell.Latest
	tag     string
	tags    []string
	choice  *widget.Select
	toolbar *fyne.Container
	middle  *fyne.Container
	content *fyne.Container
}

// New makes a list, which is empty until Start.
func New[T any](s *shell.Session, kind Kind[T]) *List[T] {
	l := &List[T]{session: s, kind: kind}
	l.Grid = widgets.NewGrid(s.Host, widgets.List, fyne.NewSize(0, kind.RowHeight), 10, kind.NewRow)
	l.Grid.Multiple, l.Grid.OnSelected = true, s.Frame.ScreenChanged
	l.Grid.OnOpen = func(index int) { kind.Open(l.Items[index]) }
	l.Grid.OnMenu = func(at fyne.Position) { s.Frame.ShowMenu(at, kind.Menu...) }
	l.choice = widget.NewSelect(nil, func(string) {
		l.tag = ""
		if i := l.choice.SelectedIndex(); i > 0 {
			l.tag = l.tags[i-1]
		}
		s.Window.Canvas().Unfocus()
		l.Reload()
	})
	return l
}

// Start puts these tools after the choice of a tag, and reads the items that have the words.
func (l *List[T]) Start(words string, tools ...fyne.CanvasObject) {
	tools = slices.Insert(tools, 0, fyne.CanvasObject(widgets.Outlined(160, l.choice)))
	l.toolbar = widgets.Edges(nil, widgets.Rule(), nil, nil, widgets.Pad(4, 8, widgets.Row(4, tools...)))
	l.toolbar.Hide()
	l.middle = container.NewStack(l.Grid)
	l.content = widgets.Edges(l.toolbar, nil, nil, nil, l.middle)
	l.Search(words)
}

// Content implements shell.Screen.
func (l *List[T]) Content() fyne.CanvasObject { return l.content }

// Key implements shell.Screen.
func (l *List[T]) Key(key fyne.KeyName) { l.Grid.Key(key) }

// Close implements shell.Screen.
func (l *List[T]) Close() {
	l.loading.Stop()
	l.Grid.Release()
}

// Search implements shell.Searcher.
func (l *List[T]) Search(words string) {
	l.Words = words
	l.Reload()
}

// Chosen gives the selected items.
func (l *List[T]) Chosen() (chosen []T) {
	for _, i := range l.Grid.Selected() {
		chosen = append(chosen, l.Items[i])
	}
	return chosen
}

type listing[T any] struct {
	items []T
	tags  []string
}

// Reload implements shell.Screen.
func (l *List[T]) Reload() {
	c, tag, words := l.session.Desk.Catalog, l.tag, l.Words
	shell.Load(l.loading.Next(l.session), l.session, func(ctx context.Context) (found listing[T], err error) {
		if found.tags, err = l.kind.Tags(ctx, c); err != nil {
			return found, err
		}
		if !slices.Contains(found.tags, tag) {
			tag = ""
		}
		found.items, err = l.kind.Load(ctx, c, tag, words)
		return found, err
	}, l.take)
}

func (l *List[T]) take(found listing[T]) {
	wasChosen := map[int64]bool{}
	for _, item := range l.Chosen() {
		wasChosen[l.kind.ID(item)] = true
	}
	var chosen widgets.Spans
	for i, item := range found.items {
		if wasChosen[l.kind.ID(item)] {
			chosen = chosen.Append(i)
		}
	}
	l.Items, l.tags = found.items, found.tags
	l.Grid.SetCount(len(l.Items))
	l.Grid.SelectSpans(chosen)
	l.choice.Options = append([]string{i18n.T("quotations.all_tags")}, l.tags...)
	l.choice.Selected = l.choice.Options[slices.Index(l.tags, l.tag)+1]
	l.choice.Refresh()
	back := l.session.Button(shell.GoLibrary, icons.Library)
	switch {
	case len(l.Items) > 0:
		widgets.SetContent(l.middle, l.Grid)
	case l.Words != "":
		widgets.SetContent(l.middle, widgets.Empty(icons.Search,
			i18n.T("library.no_match", i18n.Str("Words", l.Words)), i18n.T("quotations.no_match_help"), back))
	default:
		widgets.SetContent(l.middle, l.kind.Empty(back))
	}
	widgets.SetVisible(l.toolbar, len(l.Items) > 0 || l.Words != "")
	widgets.Relayout(l.content)
	l.session.Frame.ScreenChanged()
}
