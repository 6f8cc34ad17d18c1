package bench

import (
	"context"
	"maps"
	"slices"

	"fyne.io/fyne/v2"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

func (b *Screen) showVersions() {
	s, id, name := b.session, b.book.Object.ID, b.book.Binding
	shell.Load(s.Context(), s, func(ctx context.Context) ([]binding.Version, error) {
		return binding.Versions(ctx, s.Desk.Catalog, id, name)
	}, func(versions []binding.Version) {
		if !b.closed && len(versions) > 0 {
			b.listVersions(versions)
		}
	})
}

func (b *Screen) listVersions(versions []binding.Version) {
	s := b.session
	slices.SortFunc(versions, func(a, b binding.Version) int { return b.Number - a.Number })
	list := widgets.NewGrid(s.Host, widgets.List, fyne.NewSize(0, 46), 4, func() widgets.Cell {
		what, when := widgets.Body.Line(""), widgets.Caption.Line("")
		return widgets.Cell{Content: widgets.Pad(5, 10, widgets.Column(0, what, when)), Bind: func(index int) {
			if index >= 0 {
				v := versions[index]
				what.SetText(v.What.String())
				when.SetText(widgets.Dotted(capitalised(i18n.T("bench.version", i18n.Int("Number", v.Number))), i18n.Time(v.At), v.By))
			}
		}}
	})
	with := func(use func(binding.Version, collation.Model)) func() {
		return func() {
			s.CloseDialog()
			b.loadVersion(versions[list.Selected()[0]], use)
		}
	}
	look := with(func(v binding.Version, m collation.Model) {
		if v.Number == versions[0].Number {
			b.lookAt(nil, m)
		} else {
			b.lookAt(&v, m)
		}
	})
	list.OnOpen = func(int) { look() }
	dialog := s.ShowDialog(i18n.T("bench.versions_title", i18n.Str("Name", b.book.Binding)), 560,
		widgets.Column(10, widgets.Quiet.Paragraph(i18n.T("bench.versions_help")), widgets.Sized(0, 300, widgets.Card(list))),
		s.CloseButton(), widgets.Button(i18n.T("bench.restore"), "", with(b.restore)), widgets.Primary(i18n.T("bench.look"), "", look))
	dialog.OnKey = list.Key
	list.SetCount(len(versions))
	list.Select(0)
}

// loadVersion reads a version, and the pages of other objects that only it has.
func (b *Screen) loadVersion(v binding.Version, use func(binding.Version, collation.Model)) {
	s, id, name := b.session, b.book.Object.ID, b.book.Binding
	known := stock{pages: maps.Clone(b.pages), titles: map[string]string{}}
	shell.Load(s.Context(), s, func(ctx context.Context) (collation.Model, error) {
		m, err := binding.ModelAt(ctx, s.Desk.Catalog, id, name, v.Number)
		for _, side := range m.Sides() {
			if _, found := known.pages[side.Direct]; found || side.Direct == "" {
				continue
			}
			// A page that cannot be found shows without its picture.
			if target, err := granule.Resolve(ctx, s.Desk.Catalog, side.Direct); err == nil && target.Object != id {
				holder, _ := load(ctx, s.Desk, target.Object, nil)
				known.learn(holder)
			}
		}
		return m, err
	}, func(m collation.Model) {
		if !b.closed && b.book.Binding == name {
			b.learn(known)
			use(v, m)
		}
	})
}

// lookAt shows an earlier version, which cannot be changed; or with nil the latest.
func (b *Screen) lookAt(v *binding.Version, m collation.Model) {
	b.past = v
	b.show(m)
	b.session.Frame.ScreenChanged()
}

// restore makes an earlier version the latest, as one more step.
func (b *Screen) restore(v binding.Version, m collation.Model) {
	b.lookAt(nil, b.book.Model)
	b.do(step{i18n.M("bench.step.restore", i18n.Int("Number", v.Number)), func(collation.Model) (collation.Model, error) { return m, nil }})
}
