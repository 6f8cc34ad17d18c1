package bench

import (
	"cmp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// details is the form that describes the selected leaves and their quire. Only what a person
// alters in it is applied, so that several leaves keep what differs between them.
type details struct {
	bench   *Screen
	ids     []collation.LeafID
	leaves  []collation.Leaf
	entries []*widgets.Entry
	// parts read the fields. Each gives nil where nothing was altered.
	parts []func() change
}

func (b *Screen) showDetails() {
	d := &details{bench: b, ids: b.chosen.leaves}
	set := setOf(d.ids)
	d.leaves = slices.DeleteFunc(slices.Clone(b.model.Leaves), func(l collation.Leaf) bool { return !set[l.ID] })
	stub := []term[bool]{{false, i18n.M("bench.details.whole")}, {true, i18n.M("bench.stub")}}
	kind := []fyne.CanvasObject{
		leafField(d, i18n.T("bench.details.mode"), modes, func(l *collation.Leaf) *collation.Mode { return &l.Mode }),
		leafField(d, i18n.T("bench.details.extent"), stub, func(l *collation.Leaf) *bool { return &l.Stub }),
		d.role(),
	}
	if len(d.ids) == 1 {
		label := d.text(d.leaves[0].Label, "", func(m collation.Model, text string) (collation.Model, error) { return m.SetLabel(d.ids[0], text) })
		kind = slices.Insert(kind, 0, widgets.Field(i18n.T("bench.details.label"), label))
	}
	form := widgets.Column(10, widgets.Columns(10, kind...), widgets.Columns(10,
		leafField(d, i18n.T("bench.details.sure_label"), certainties, func(l *collation.Leaf) *collation.Certainty { return &l.Certainty.Label }),
		leafField(d, i18n.T("bench.details.sure_mode"), certainties, func(l *collation.Leaf) *collation.Certainty { return &l.Certainty.Mode }),
		leafField(d, i18n.T("bench.details.sure_quire"), certainties, func(l *collation.Leaf) *collation.Certainty { return &l.Certainty.Quire }),
		leafField(d, i18n.T("bench.details.sure_conjoint"), certainties, func(l *collation.Leaf) *collation.Certainty { return &l.Certainty.Conjoint })),
		d.textures(), widgets.Rule(), d.attachments())
	if quire := cmp.Or(b.chosen.quire, d.leaves[0].Quire); quire != 0 {
		form.Add(widgets.Rule())
		form.Add(d.quire(quireOf(b.model, quire)))
	}
	what := i18n.M("bench.step.describe", i18n.Str("What", b.chosen.name(b.model)))
	b.ask(what.String(), i18n.T("button.save"), 760, form, func() error { return b.try(step{what, d.read()}) }, d.entries...)
}

// read gives all that was altered as one change, which no longer looks at the widgets.
func (d *details) read() change {
	var changes []change
	for _, part := range d.parts {
		if c := part(); c != nil {
			changes = append(changes, c)
		}
	}
	return func(m collation.Model) (_ collation.Model, err error) {
		for _, c := range changes {
			if m, err = c(m); err != nil {
				break
			}
		}
		return m, err
	}
}

func (d *details) eachLeaf(alter func(*collation.Leaf)) change {
	return each(d.ids, func(m collation.Model, id collation.LeafID) (collation.Model, error) {
		leaf, _ := m.Leaf(id)
		alter(&leaf)
		return m.Update(leaf)
	})
}

func (d *details) entry(text, placeholder string) *widgets.Entry {
	d.entries = append(d.entries, widgets.NewEntry(d.bench.session.Host, text, placeholder))
	return d.entries[len(d.entries)-1]
}

func (d *details) text(first, placeholder string, set func(collation.Model, string) (collation.Model, error)) *widgets.Entry {
	entry := d.entry(first, placeholder)
	d.parts = append(d.parts, func() change {
		text := strings.TrimSpace(entry.Text)
		if text == first {
			return nil
		}
		return func(m collation.Model) (collation.Model, error) { return set(m, text) }
	})
	return entry
}

func leafField[T comparable](d *details, name string, terms []term[T], field func(*collation.Leaf) *T) fyne.CanvasObject {
	values := make([]T, len(d.leaves))
	for i := range d.leaves {
		values[i] = *field(&d.leaves[i])
	}
	c := newChoice(terms, values...)
	d.parts = append(d.parts, func() change {
		if value := c.value(); c.changed() {
			return d.eachLeaf(func(leaf *collation.Leaf) { *field(leaf) = value })
		}
		return nil
	})
	return widgets.Field(name, c.control)
}

// role tells the leaves of the book from its flyleaves, and from what was only photographed with it.
func (d *details) role() fyne.CanvasObject {
	type role struct{ flyleaf, extra bool }
	roles := make([]role, len(d.leaves))
	for i, leaf := range d.leaves {
		roles[i] = role{leaf.Flyleaf && !leaf.Extra, leaf.Extra}
	}
	c := newChoice([]term[role]{
		{role{}, i18n.M("bench.details.of_the_book")}, {role{flyleaf: true}, i18n.M("bench.flyleaf")}, {role{extra: true}, i18n.M("bench.details.extra")},
	}, roles...)
	d.parts = append(d.parts, func() change {
		if value := c.value(); c.changed() {
			return d.eachLeaf(func(leaf *collation.Leaf) { leaf.Flyleaf, leaf.Extra = value.flyleaf, value.extra })
		}
		return nil
	})
	return widgets.Field(i18n.T("bench.details.counts"), c.control)
}

// textures sets the first recto, from which Gregory's rule gives the other sides.
func (d *details) textures() fyne.CanvasObject {
	m, first := d.bench.model, newChoice(textures, d.leaves[0].Recto.Texture)
	onwards := widgets.NewTick(d.bench.session.Host, i18n.T("bench.details.gregory"), 80, false, nil)
	d.parts = append(d.parts, func() change {
		leaves, texture := d.ids, first.value()
		switch {
		case !first.changed() && !onwards.Checked:
			return nil
		case onwards.Checked:
			leaves = idsOf(m.Leaves[m.Index(d.ids[0]):])
		}
		if texture == "" {
			return each(leaves, forgetTextures)
		}
		return func(m collation.Model) (collation.Model, error) { return m.FillTextures(leaves, texture) }
	})
	name := i18n.T("bench.details.texture", i18n.Str("Leaf", m.Name(d.ids[0])))
	return widgets.Edges(nil, nil, widgets.Sized(182, 0, widgets.Field(name, first.control)), nil, widgets.Pad(0, 8, widgets.Field("", onwards)))
}

func forgetTextures(m collation.Model, id collation.LeafID) (collation.Model, error) {
	leaf, _ := m.Leaf(id)
	leaf.Recto.Texture, leaf.Verso.Texture = "", ""
	return m.Update(leaf)
}

func (d *details) quire(quire collation.Quire) fyne.CanvasObject {
	alter := func(m collation.Model, set func(*collation.Quire)) (collation.Model, error) {
		altered := quireOf(m, quire.ID)
		set(&altered)
		return m.UpdateQuire(altered)
	}
	label := d.text(quire.Label, d.bench.model.QuireName(quire.ID), func(m collation.Model, text string) (collation.Model, error) {
		return alter(m, func(q *collation.Quire) { q.Label = text })
	})
	signature := d.text(quire.Signature, such("a, ·III·"), func(m collation.Model, text string) (collation.Model, error) {
		return alter(m, func(q *collation.Quire) { q.Signature = text })
	})
	if d.bench.chosen.quire != 0 {
		d.entries = slices.Concat(d.entries[len(d.entries)-1:], d.entries[:len(d.entries)-1]) // the signature takes the keyboard
	}
	sure := newChoice(certainties, quire.Certainty)
	d.parts = append(d.parts, func() change {
		if value := sure.value(); sure.changed() {
			return func(m collation.Model) (collation.Model, error) {
				return alter(m, func(q *collation.Quire) { q.Certainty = value })
			}
		}
		return nil
	})
	return widgets.Columns(10, widgets.Field(i18n.T("bench.details.quire_label"), label),
		widgets.Field(i18n.T("bench.details.signature"), signature), widgets.Field(i18n.T("bench.details.sure_of_quire"), sure.control))
}
