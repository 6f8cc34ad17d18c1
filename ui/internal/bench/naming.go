package bench

import (
	"context"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// naming is the dialog for a binding's name, author and reasoning.
type naming struct {
	title, help, verb string
	info              binding.Info
	store             func(context.Context, *clients.Desk, binding.Info) error
}

func (n naming) show(s *shell.Session, done func(binding.Info)) {
	name := widgets.NewEntry(s.Host, n.info.Name, i18n.T("bench.naming.name_placeholder"))
	author := widgets.NewEntry(s.Host, n.info.Author, "")
	reasoning := widgets.NewTextArea(s.Host, n.info.Reasoning, i18n.T("bench.naming.reasoning_placeholder"), 4)
	var dialog *widgets.Dialog
	var storing bool
	store := func() {
		if storing {
			return
		}
		storing = true
		info := binding.Info{Name: strings.TrimSpace(name.Text), Author: strings.TrimSpace(author.Text), Reasoning: strings.TrimSpace(reasoning.Text)}
		s.Edit(func(ctx context.Context) error { return n.store(ctx, s.Desk, info) }, func(err error) {
			storing = false
			if dialog.Finish(err); err == nil {
				done(info)
			}
		})
	}
	name.OnSubmitted = func(string) { store() }
	author.OnSubmitted = name.OnSubmitted
	dialog = s.ShowDialog(n.title, 520, widgets.Column(10, widgets.Quiet.Paragraph(n.help),
		widgets.Columns(10, widgets.Field(i18n.T("bench.naming.name"), name), widgets.Field(i18n.T("bench.naming.author"), author)),
		widgets.Field(i18n.T("bench.naming.reasoning"), reasoning)), s.CancelButton(), widgets.Primary(n.verb, "", store))
	name.Take()
}

func copyOf(id, from string) func(context.Context, *clients.Desk, binding.Info) error {
	return func(ctx context.Context, desk *clients.Desk, info binding.Info) error {
		return binding.Create(ctx, desk.Catalog, id, info, from)
	}
}

func newBinding(id string) naming {
	return naming{title: i18n.T("bench.naming.new_title"), help: i18n.T("bench.naming.new_help"), verb: i18n.T("bench.naming.start"), store: copyOf(id, binding.Canonical)}
}

// startBinding offers a named binding for a step that was tried on the canonical one, and carries it out there.
func (b *Screen) startBinding(first step) {
	n := newBinding(b.book.Object.ID)
	n.help = i18n.T("bench.naming.first_help", i18n.Str("What", first.what.String()))
	n.show(b.session, func(info binding.Info) {
		b.trail = append(b.trail, info.Name)
		b.book.Binding, b.book.Author, b.book.Reasoning, b.book.Version = info.Name, info.Author, info.Reasoning, 1
		b.do(first)
		b.Reload()
	})
}

func (b *Screen) copyBinding() naming {
	info := b.info()
	info.Name = ""
	return naming{
		title: i18n.T("bench.naming.copy_title"), help: i18n.T("bench.naming.copy_help", i18n.Str("Name", b.book.Binding)), verb: i18n.T("bench.naming.copy"),
		info: info, store: copyOf(b.book.Object.ID, b.book.Binding),
	}
}

func (b *Screen) describeBinding() naming {
	id, name := b.book.Object.ID, b.book.Binding
	return naming{
		title: i18n.T("bench.naming.describe_title"), help: i18n.T("bench.naming.describe_help"), verb: i18n.T("button.save"), info: b.info(),
		store: func(ctx context.Context, desk *clients.Desk, info binding.Info) error {
			return binding.Describe(ctx, desk.Catalog, id, name, info)
		},
	}
}

func (b *Screen) dropBinding() {
	s, id, name := b.session, b.book.Object.ID, b.book.Binding
	s.Edit(func(ctx context.Context) error { return binding.Drop(ctx, s.Desk.Catalog, id, name) }, s.Announce(i18n.T("bench.dropped", i18n.Str("Name", name))))
}
