package bench

import (
	"cmp"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// toolbar chooses among the object's bindings, and holds what is done to a whole binding.
type toolbar struct {
	bench        *Screen
	content      *fyne.Container
	tools        *shell.Tools
	chooser      *widgets.Press
	name, byline *widgets.Line
	read         *widget.Button
}

func newToolbar(b *Screen) *toolbar {
	s := b.session
	t := &toolbar{bench: b, tools: shell.NewTools(s), name: widgets.Strong.Line(""), byline: widgets.Caption.Line("")}
	t.chooser = widgets.NewPress(s.Host, widgets.Pad(2, 4, widgets.Edges(nil, nil,
		widgets.Pad(0, 6, widgets.NewIcon(icons.Codex, theme.ColorNamePrimary, 20)), widgets.Pad(0, 4, widgets.NewIcon(icons.ChevronDown, look.Muted, 16)),
		widgets.Column(-2, t.name, t.byline))), t.showBindings)
	t.chooser.Hint = i18n.T("bench.choose_binding")
	t.read = widgets.Primary(i18n.T("bench.read"), icons.Opening, func() { s.Frame.Run(shell.ReadBinding) })
	divider := func() fyne.CanvasObject { return widgets.Pad(7, 4, widgets.Rule()) }
	labelled := func(c shell.Command, icon icons.Name, label string) fyne.CanvasObject {
		press := widgets.NewPress(s.Host, widgets.Pad(0, 8, widgets.Row(6, widgets.NewIcon(icon, theme.ColorNameForeground, 18), widgets.Body.Text(label))),
			func() { b.whenSaved(func() { s.Frame.Run(c) }) })
		press.Hint = c.Hint()
		return press
	}
	own := widgets.Row(2, divider(), t.tools.Add(shell.NewBinding, icons.Add), t.tools.Add(shell.CopyBinding, icons.Copy),
		t.tools.Add(shell.DescribeBinding, icons.Edit), t.tools.Add(shell.BindingVersions, icons.History),
		divider(), t.tools.Add(shell.ImportBinding, icons.Download), t.tools.Add(shell.ExportBinding, icons.Export))
	views := widgets.Row(2, labelled(shell.ShowSheets, icons.Sheet, i18n.T("bench.sheets")),
		labelled(shell.CompareBindings, icons.Concordance, i18n.T("bench.compare")), widgets.Gap(6))
	row := container.New(&widgets.Layout{
		// A narrow window does without what the menus have anyway.
		Arrange: func(_ []fyne.CanvasObject, size fyne.Size) {
			const chooserWidth, height = 270, 32
			top, readWidth := (size.Height-height)/2, t.read.MinSize().Width+12
			end := size.Width - readWidth
			widgets.Put(t.chooser, 0, 0, min(chooserWidth, end), size.Height)
			widgets.Put(t.read, end, top, readWidth, height)
			widgets.Put(own, chooserWidth, top, own.MinSize().Width, height)
			widgets.Put(views, end-views.MinSize().Width, top, views.MinSize().Width, height)
			widgets.SetVisible(own, chooserWidth+own.MinSize().Width <= end)
			widgets.SetVisible(views, chooserWidth+own.MinSize().Width <= views.Position().X)
		},
		Least: func([]fyne.CanvasObject) fyne.Size { return fyne.NewSize(0, t.chooser.MinSize().Height) },
	}, t.chooser, own, views, t.read)
	t.content = widgets.Edges(nil, widgets.Rule(), nil, nil, widgets.Pad(3, 8, row))
	return t
}

func (t *toolbar) update(h shell.Handlers) {
	b := t.bench
	t.name.SetText(bindingName(b.book.Binding))
	others := i18n.T("bench.only_binding")
	if len(b.bindings) > 0 {
		others = i18n.T("bench.named_bindings", i18n.Count(len(b.bindings)))
	}
	t.byline.SetText(cmp.Or(bylineOf(b.info()), others))
	t.tools.Update(h, nil)
	if readable := h[shell.ReadBinding] != nil; readable && t.read.Disabled() {
		t.read.Enable()
	} else if !readable && !t.read.Disabled() {
		t.read.Disable()
	}
}

func (t *toolbar) showBindings() {
	b, menu := t.bench, fyne.NewMenu("")
	for _, info := range append([]binding.Info{{}}, b.bindings...) {
		item := fyne.NewMenuItem(widgets.Dotted(bindingName(info.Name), bylineOf(info)), func() { b.open(info.Name) })
		item.Checked = info.Name == b.book.Binding
		menu.Items = append(menu.Items, item)
	}
	menu.Items = append(menu.Items, fyne.NewMenuItemSeparator())
	handlers := b.State().Commands
	for _, c := range []shell.Command{shell.NewBinding, shell.CopyBinding, shell.DescribeBinding, shell.BindingVersions, shell.DropBinding} {
		if handlers[c] != nil {
			menu.Items = append(menu.Items, fyne.NewMenuItem(c.Label(), func() { b.session.Frame.Run(c) }))
		}
	}
	widget.ShowPopUpMenuAtRelativePosition(menu, b.session.Window.Canvas(), fyne.NewPos(0, t.chooser.Size().Height), t.chooser)
}
