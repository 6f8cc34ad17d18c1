package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/clients/importer"
	"github.com/deerdesk/deerdesk/clients/locator"
	"github.com/deerdesk/deerdesk/i18n"
)

func (c *cli) bindingLeafCommands() []*cobra.Command {
	return []*cobra.Command{
		c.bindingInsertCommand(), c.bindingAddCommand(),
		{Use: "remove NAME ID LEAF...", Short: i18n.T("cli.binding.remove"), Args: arguments(3, many), RunE: c.atDesk(c.rebinding(removeLeaves))},
		c.oneLeafCommand("reverse", i18n.T("cli.binding.reverse"), collation.Model.Reverse,
			func(leaf string) i18n.Message { return i18n.M("cli.binding.did.reverse", i18n.Str("Leaf", leaf)) }),
	}
}

func (c *cli) oneLeafCommand(verb, short string, do func(collation.Model, collation.LeafID) (collation.Model, error), did func(leaf string) i18n.Message) *cobra.Command {
	step := func(m collation.Model, args []string) (collation.Model, i18n.Message, error) {
		leaf, err := m.Find(args[0])
		if err == nil {
			m, err = do(m, leaf)
		}
		return m, did(args[0]), err
	}
	return &cobra.Command{Use: verb + " NAME ID LEAF", Short: short, Args: arguments(3, 3), RunE: c.atDesk(c.rebinding(step))}
}

func removeLeaves(m collation.Model, args []string) (collation.Model, i18n.Message, error) {
	leaves, err := findLeaves(m, args...)
	if err == nil {
		m, err = m.Remove(leaves...)
	}
	return m, i18n.M("cli.binding.did.remove", i18n.Str("Leaves", leavesAsTyped(args))), err
}

func (c *cli) bindingInsertCommand() *cobra.Command {
	var place leafPlace
	var label string
	step := func(m collation.Model, _ []string) (collation.Model, i18n.Message, error) {
		to, err := place.in(m, nil)
		if err == nil {
			m, err = m.InsertLost(to, label)
		}
		return m, i18n.M("cli.binding.did.insert"), err
	}
	command := &cobra.Command{Use: "insert NAME ID", Short: i18n.T("cli.binding.insert"), Args: arguments(2, 2), RunE: c.atDesk(c.rebinding(step))}
	place.bind(command, true)
	command.Flags().StringVar(&label, "label", "", i18n.T("cli.binding.label"))
	return command
}

func (c *cli) bindingAddCommand() *cobra.Command {
	var place leafPlace
	add := func(ctx context.Context, desk *clients.Desk, args []string) error {
		leaves, err := referredLeaves(ctx, desk, args[2:])
		if err != nil {
			return err
		}
		return c.rebinding(func(m collation.Model, references []string) (collation.Model, i18n.Message, error) {
			to, err := place.in(m, nil)
			if err == nil {
				m, err = m.Insert(leaves, to)
			}
			return m, i18n.M("cli.binding.did.add", i18n.Str("Leaves", leavesAsTyped(references))), err
		})(ctx, desk, args)
	}
	command := &cobra.Command{Use: "add NAME ID REFERENCE...", Short: i18n.T("cli.binding.add"), Args: arguments(3, many), RunE: c.atDesk(add)}
	place.bind(command, false)
	return command
}

// referredLeaves gives the leaf of each page that is named, and all the leaves of each object.
func referredLeaves(ctx context.Context, desk *clients.Desk, references []string) (leaves []collation.Leaf, err error) {
	type source struct {
		object, binding string
		leaf            collation.LeafID
		recto           collation.Side
	}
	seen := map[source]bool{} // both sides of a leaf may be named
	for _, reference := range references {
		target, err := locator.Reach(ctx, desk, reference)
		if err != nil {
			return nil, err
		}
		book, err := importer.Load(ctx, desk, target.Object, target.Binding)
		if err != nil {
			return nil, err
		}
		named := book.Model.Leaves
		if page, found := book.Page(target.Direct); found {
			leaf, bound := book.Model.Leaf(page.Leaf)
			if named = []collation.Leaf{leaf}; !bound {
				named = collation.FromPages([]collation.Page{{Direct: page.Direct, Label: page.Label}}).Leaves
			}
		}
		if len(named) == 0 {
			return nil, i18n.Err("excerpt.no_pages", i18n.Str("ID", book.Object.ID))
		}
		for _, leaf := range named {
			if at := (source{book.Object.ID, book.Binding, leaf.ID, leaf.Recto}); !seen[at] {
				leaf.ID, leaf.Quire, leaf.Conjoint, leaf.Attachments = 0, 0, 0, nil
				leaves, seen[at] = append(leaves, leaf), true
			}
		}
	}
	return leaves, nil
}
