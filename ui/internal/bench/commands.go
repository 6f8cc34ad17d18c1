package bench

import (
	"cmp"
	"slices"

	"fyne.io/fyne/v2"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// Commands gives those that lead to the bench from any screen.
func Commands(s *shell.Session, state shell.State) shell.Handlers {
	var target granule.Target
	if len(state.Objects) == 1 {
		if target.Object = state.Objects[0]; target.Object == state.Route.Target.Object {
			target.Binding, target.Direct = state.Route.Target.Binding, state.Route.Target.Direct
		}
	}
	h := shell.Handlers{shell.ImportBinding: func() { importBinding(s, target.Object) }}
	if target.Object == "" || state.Route.Place == shell.Bench {
		return h
	}
	h[shell.OpenBench] = func() { s.Frame.Go(shell.Route{Place: shell.Bench, Target: target}) }
	h[shell.ExportBinding] = func() { exportBinding(s, target) }
	h[shell.NewBinding] = func() {
		newBinding(target.Object).show(s, func(info binding.Info) {
			target.Binding = info.Name
			s.Frame.Go(shell.Route{Place: shell.Bench, Target: target})
		})
	}
	return h
}

// State implements shell.Screen.
func (b *Screen) State() shell.State {
	state := shell.State{Route: shell.Route{Place: shell.Bench, Target: b.target}, Title: shell.OpenBench.Label(), Page: -1, Wide: true, Commands: shell.Handlers{}}
	if len(b.content.Objects) < 2 {
		return state
	}
	state.Route.Target, state.Objects = b.place(), []string{b.book.Object.ID}
	state.Title, state.Status = i18n.T("bench.title", i18n.Str("Title", b.book.Object.Title)), b.summary()
	h := state.Commands
	h[shell.GoToPage] = b.askForLeaf
	h[shell.SelectAll] = func() { b.choose(selectionOf(idsOf(b.model.Leaves)...)) }
	b.bindingCommands(h)
	if b.past == nil {
		b.leafCommands(h)
	}
	if b.saving.pending > 0 { // or else the step before would be undone
		h[shell.Undo] = func() { b.whenSaved(func() { b.session.Frame.Run(shell.Undo) }) }
		h[shell.Redo] = nil
	}
	b.toolbar.update(h)
	b.panel.offer(h)
	return state
}

func (b *Screen) summary() string {
	var leaves, quires int
	for _, leaf := range b.model.Leaves {
		if !leaf.Extra {
			leaves++
		}
	}
	for _, quire := range b.model.Quires {
		if quire.Parent == 0 {
			quires++
		}
	}
	return widgets.Dotted(b.book.Object.Title, i18n.T("bench.leaves", i18n.Count(leaves)), i18n.T("bench.quires", i18n.Count(quires)))
}

func (b *Screen) bindingCommands(h shell.Handlers) {
	saved := func(run func()) func() { return func() { b.whenSaved(run) } }
	made := func(info binding.Info) { b.open(info.Name) }
	h[shell.NewBinding] = func() { newBinding(b.book.Object.ID).show(b.session, made) }
	h[shell.ImportBinding] = func() { importBinding(b.session, b.book.Object.ID) }
	if !b.canonical() {
		h[shell.BindingVersions] = saved(b.showVersions)
	}
	if b.past != nil {
		return
	}
	h[shell.ReadBinding], h[shell.Open] = b.read, b.read
	h[shell.ExportBinding] = saved(func() { exportBinding(b.session, b.place()) })
	if !b.canonical() {
		h[shell.CopyBinding] = saved(func() { b.copyBinding().show(b.session, made) })
		h[shell.DescribeBinding] = saved(func() { b.describeBinding().show(b.session, made) })
		h[shell.DropBinding] = saved(b.dropBinding)
	}
}

func (b *Screen) leafCommands(h shell.Handlers) {
	h[shell.TypeFormula], h[shell.AddLeaves], h[shell.InsertLostLeaf] = b.formula.entry.Take, b.tray.open, b.insertLost
	h[shell.LabelPages] = b.askForLabels
	m, chosen := b.model, b.chosen
	if len(chosen.leaves) == 0 {
		return
	}
	h[shell.MoveEarlier], h[shell.MoveLater] = b.nudge(selection.earlier), b.nudge(selection.later)
	h[shell.MoveLeaves], h[shell.DescribeLeaves] = b.askWhereTo, b.showDetails
	what := i18n.Str("What", chosen.name(m))
	offer := func(c shell.Command, possible bool, message i18n.Message, change change) {
		if possible {
			h[c] = func() { b.do(step{message, change}) }
		}
	}
	first, _ := m.Leaf(chosen.leaves[0])
	single, bifolium, set := len(chosen.leaves) == 1, chosen.bifolium(m), setOf(chosen.leaves)
	paired := slices.ContainsFunc(m.Leaves, func(leaf collation.Leaf) bool { return set[leaf.ID] && leaf.Conjoint != 0 })
	quire := cmp.Or(chosen.quire, first.Quire)

	offer(shell.ReverseLeaf, chosen.quire == 0, i18n.M("bench.step.reverse", what), each(chosen.leaves, collation.Model.Reverse))
	offer(shell.Refold, bifolium || single && paired, i18n.M("bench.step.refold", i18n.Str("What", selectionOf(m.Bifolium(first.ID)...).name(m))),
		each(chosen.leaves[:1], collation.Model.Refold))
	offer(shell.Separate, paired, i18n.M("bench.step.separate", what), each(chosen.leaves, separate))
	offer(shell.Conjoin, len(chosen.leaves) == 2 && first.Conjoint != chosen.leaves[1], i18n.M("bench.step.conjoin", what),
		func(m collation.Model) (collation.Model, error) { return m.Conjoin(chosen.leaves[0], chosen.leaves[1]) })
	offer(shell.MakeQuire, chosen.quire == 0, i18n.M("bench.step.gather", what),
		func(m collation.Model) (collation.Model, error) { return m.Gather(chosen.leaves) })
	offer(shell.DissolveQuire, quire != 0, i18n.M("bench.step.dissolve", i18n.Str("Quire", m.QuireName(quire))),
		func(m collation.Model) (collation.Model, error) { return m.Dissolve(quire) })
	offer(shell.Delete, true, i18n.M("bench.step.remove", what),
		func(m collation.Model) (collation.Model, error) { return m.Remove(chosen.leaves...) })
}

// each makes one change of doing the same to several leaves.
func each(leaves []collation.LeafID, alter func(collation.Model, collation.LeafID) (collation.Model, error)) change {
	return func(m collation.Model) (_ collation.Model, err error) {
		for _, id := range leaves {
			if m, err = alter(m, id); err != nil {
				break
			}
		}
		return m, err
	}
}

func separate(m collation.Model, id collation.LeafID) (collation.Model, error) {
	if leaf, _ := m.Leaf(id); leaf.Conjoint == 0 {
		return m, nil
	}
	return m.Separate(id)
}

func (b *Screen) insertLost() {
	to := b.behindChosen()
	b.do(step{i18n.M("bench.step.insert_lost"), func(m collation.Model) (collation.Model, error) { return m.InsertLost(to, "") }})
}

func (b *Screen) showMenu(at fyne.Position) {
	b.session.Frame.ShowMenu(at, shell.ReadBinding, shell.DescribeLeaves, shell.LabelPages, shell.Separator,
		shell.MoveLeaves, shell.ReverseLeaf, shell.Refold, shell.Conjoin, shell.Separate, shell.MakeQuire, shell.DissolveQuire, shell.Separator,
		shell.InsertLostLeaf, shell.AddLeaves, shell.Delete)
}
