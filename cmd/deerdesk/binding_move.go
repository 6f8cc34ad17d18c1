package main

import (
	"cmp"
	"slices"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/i18n"
)

// leafPlace holds the flags that say where leaves go.
type leafPlace struct {
	after, before, join string
	first, last, loose  bool
}

// bind adds the flags. Unless one is required, leaves go to the end.
func (p *leafPlace) bind(command *cobra.Command, required bool) {
	flags := command.Flags()
	flags.StringVar(&p.after, "after", "", i18n.T("cli.binding.place.after"))
	flags.StringVar(&p.before, "before", "", i18n.T("cli.binding.place.before"))
	flags.BoolVar(&p.first, "first", false, i18n.T("cli.binding.place.first"))
	flags.BoolVar(&p.last, "last", false, i18n.T("cli.binding.place.last"))
	flags.StringVar(&p.join, "join", "", i18n.T("cli.binding.place.join"))
	flags.BoolVar(&p.loose, "loose", false, i18n.T("cli.binding.place.loose"))
	command.PreRunE = func(*cobra.Command, []string) error {
		given := slices.DeleteFunc([]bool{p.after != "", p.before != "", p.first, p.last}, func(set bool) bool { return !set })
		if len(given) > 1 || required && len(given) == 0 {
			return i18n.Err("cli.binding.place.one")
		}
		if p.loose && p.join != "" {
			return i18n.Err("cli.binding.either", i18n.Str("One", "--join"), i18n.Str("Other", "--loose"))
		}
		return nil
	}
}

// in finds the place in a model, from which these leaves are about to be lifted.
func (p leafPlace) in(m collation.Model, lifted []collation.LeafID) (to collation.Place, err error) {
	if to.Quire = collation.Infer; p.loose {
		to.Quire = 0
	} else if p.join != "" {
		if to.Quire, err = quireOfLeaf(m, p.join); err != nil {
			return to, err
		}
	}
	end := len(m.Leaves)
	switch {
	case p.first:
		return to, nil
	case p.after != "":
		to.After, err = m.Find(p.after)
		return to, err
	case p.before != "":
		next, err := m.Find(p.before)
		if err != nil {
			return to, err
		}
		end = m.Index(next)
	}
	for _, leaf := range m.Leaves[:end] {
		if !slices.Contains(lifted, leaf.ID) {
			to.After = leaf.ID
		}
	}
	return to, nil
}

func (c *cli) bindingMoveCommand() *cobra.Command {
	var place leafPlace
	var bifolium, quire bool
	move := c.rebinding(func(m collation.Model, args []string) (collation.Model, i18n.Message, error) {
		switch {
		case bifolium:
			m, err := moveBifolium(m, args[0], place)
			return m, i18n.M("cli.binding.did.move_bifolium", i18n.Str("Leaf", args[0])), err
		case quire:
			m, err := moveQuire(m, args[0], place)
			return m, i18n.M("cli.binding.did.move_quire", i18n.Str("Leaf", args[0])), err
		}
		m, err := moveLeaves(m, args, place)
		return m, i18n.M("cli.binding.did.move", i18n.Str("Leaves", leavesAsTyped(args))), err
	})
	command := &cobra.Command{
		Use: "move NAME ID LEAF...", Short: i18n.T("cli.binding.move"), RunE: c.atDesk(move),
		Args: func(command *cobra.Command, args []string) error {
			if bifolium && quire {
				return i18n.Err("cli.binding.either", i18n.Str("One", "--bifolium"), i18n.Str("Other", "--quire"))
			}
			if (bifolium || quire) && len(args) > 3 {
				return i18n.Err("cli.binding.move.one_leaf")
			}
			return arguments(3, many)(command, args)
		},
	}
	place.bind(command, true)
	command.Flags().BoolVar(&bifolium, "bifolium", false, i18n.T("cli.binding.move.bifolium"))
	command.Flags().BoolVar(&quire, "quire", false, i18n.T("cli.binding.move.quire"))
	return command
}

func moveLeaves(m collation.Model, typed []string, place leafPlace) (collation.Model, error) {
	leaves, err := findLeaves(m, typed...)
	to, placeErr := place.in(m, leaves)
	if err = cmp.Or(err, placeErr); err != nil {
		return m, err
	}
	return m.Move(leaves, to)
}

func moveBifolium(m collation.Model, typed string, place leafPlace) (collation.Model, error) {
	leaf, err := m.Find(typed)
	if err != nil {
		return m, err
	}
	to, err := place.in(m, m.Bifolium(leaf))
	if err != nil {
		return m, err
	}
	return m.MoveBifolium(leaf, to)
}

func moveQuire(m collation.Model, typed string, place leafPlace) (collation.Model, error) {
	quire, err := quireOfLeaf(m, typed)
	if err != nil {
		return m, err
	}
	to, err := place.in(m, m.LeavesOf(quire))
	if err != nil {
		return m, err
	}
	return m.MoveQuire(quire, to.After)
}
