package reader

import (
	"cmp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// bindingBar says which binding is being read, in a book that has more than one.
type bindingBar struct {
	reader  *Screen
	content fyne.CanvasObject
	chooser *widgets.Press
	name    *canvas.Text
	about   *widgets.Line
}

func newBindingBar(r *Screen) *bindingBar {
	s := r.session
	b := &bindingBar{reader: r, name: widgets.Strong.Text(""), about: widgets.Quiet.Line("")}
	b.chooser = widgets.NewPress(s.Host, widgets.Pad(6, 6, widgets.Row(6,
		widgets.NewIcon(icons.Codex, theme.ColorNamePrimary, 18), b.name, widgets.NewIcon(icons.ChevronDown, look.Muted, 14))), b.choose)
	b.chooser.Hint = shell.ChooseBinding.Hint()
	bench := widgets.NewLink(s.Host, shell.OpenBench.Label(), func() { s.Frame.Run(shell.OpenBench) })
	b.content = band(widgets.Pad(0, 8, b.about), b.chooser, bench)
	return b
}

func bindingName(name string) string {
	const longest = 40
	if runes := []rune(name); len(runes) > longest {
		return string(runes[:longest]) + "…"
	}
	return cmp.Or(name, i18n.T("study.canonical"))
}

func (b *bindingBar) offer(state *shell.State) {
	r := b.reader
	wanted := len(r.bindings) > 0 && !r.pane
	if r.showBand(b.content, wanted); !wanted {
		return
	}
	state.Commands[shell.ChooseBinding] = b.choose
	about := i18n.T("study.other_bindings", i18n.Count(len(r.bindings)))
	if r.book.Binding != binding.Canonical {
		state.Title = i18n.T("study.title_in_binding", i18n.Str("Title", state.Title), i18n.Str("Binding", r.book.Binding))
		if about = r.book.Reasoning; r.book.Author != "" {
			about = strings.TrimSuffix(i18n.T("study.bound_by", i18n.Str("Author", r.book.Author))+" · "+about, " · ")
		}
	}
	b.about.SetText(about)
	if name := bindingName(r.book.Binding); name != b.name.Text {
		b.name.Text = name
		b.content.Refresh()
	}
}

func (b *bindingBar) choose() {
	r := b.reader
	var items []*fyne.MenuItem
	for _, info := range slices.Insert(slices.Clone(r.bindings), 0, binding.Info{Name: binding.Canonical}) {
		item := fyne.NewMenuItem(bindingName(info.Name), func() { r.readIn(info.Name) })
		item.Checked = info.Name == r.book.Binding
		items = append(items, item)
	}
	at := fyne.CurrentApp().Driver().AbsolutePositionForObject(b.chooser).AddXY(0, b.chooser.Size().Height)
	r.showMenu(at, items, shell.Separator, shell.OpenBench, shell.NewBinding)
}

// readIn goes to the same page in another binding.
func (r *Screen) readIn(name string) {
	page := r.current
	if name == binding.Canonical || r.pages[page].Placeholder {
		page = r.nearestOwn()
	}
	route := shell.To(granule.Target{Object: r.book.Object.ID, Binding: name, Direct: r.pages[page].Direct})
	route.Filter = r.hits.request
	r.session.Frame.Go(route)
}

func (r *Screen) isOwn(page int) bool {
	return r.pages[page].Object == r.book.Object.ID && !r.pages[page].Placeholder
}

// nearestOwn is the current page or, for a leaf that only this binding has, the closest that the book has itself.
func (r *Screen) nearestOwn() int {
	for away := range len(r.pages) {
		for _, page := range []int{r.current - away, r.current + away} {
			if page >= 0 && page < len(r.pages) && r.isOwn(page) {
				return page
			}
		}
	}
	return r.current
}

// credit is that of the current page's holder.
func (r *Screen) credit() string {
	page := r.pages[r.current]
	lender := r.book.Holder(page)
	if lender.ID == r.book.Object.ID {
		return strings.Join(creditOf(r.book.Object), " · ")
	}
	whose := i18n.T("study.leaf_from", i18n.Str("Page", locator(lender.Title, page.Home)), i18n.Str("Title", lender.Title))
	return strings.Join(slices.Concat([]string{whose}, lender.Values(property.Library), lender.Values(property.Shelfmark), creditOf(lender)), " · ")
}

func creditOf(o object.Object) []string {
	credit := slices.Concat(o.Values(property.Attribution), o.Values(property.Rights), o.Values(property.Licence))
	return slices.Compact(slices.DeleteFunc(slices.Clone(credit), func(part string) bool {
		return slices.ContainsFunc(credit, func(other string) bool { return other != part && strings.Contains(other, part) })
	}))
}

// lacking says why a placeholder has no picture.
func (r *Screen) lacking(page binding.Page) string {
	if !page.Placeholder {
		return ""
	}
	if leaf, _ := r.book.Model.Leaf(page.Leaf); leaf.Mode == collation.Missing {
		return i18n.T("study.lost_leaf")
	}
	return i18n.T("study.unpictured_side")
}
