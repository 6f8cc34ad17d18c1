package main

import (
	"cmp"
	"context"
	"errors"
	"strings"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/cql"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/i18n"
)

func (c *cli) bindingQuireCommands() []*cobra.Command {
	formula := func(ctx context.Context, desk *clients.Desk, args []string) error {
		if len(args) == 2 {
			return c.reportBinding(ctx, desk, args)
		}
		return c.pointInFormula(c.rebinding(applyFormula)(ctx, desk, args), args[2])
	}
	return []*cobra.Command{
		{Use: "formula NAME ID [FORMULA]", Short: i18n.T("cli.binding.formula"), Args: arguments(2, 3), RunE: c.atDesk(formula)},
		{Use: "gather NAME ID LEAF...", Short: i18n.T("cli.binding.gather"), Args: arguments(3, many), RunE: c.atDesk(c.rebinding(gatherLeaves))},
		{Use: "dissolve NAME ID LEAF", Short: i18n.T("cli.binding.dissolve"), Args: arguments(3, 3), RunE: c.atDesk(c.rebinding(dissolveQuire))},
		{Use: "conjoin NAME ID LEAF LEAF", Short: i18n.T("cli.binding.conjoin"), Args: arguments(4, 4), RunE: c.atDesk(c.rebinding(conjoinLeaves))},
		c.oneLeafCommand("separate", i18n.T("cli.binding.separate"), collation.Model.Separate,
			func(leaf string) i18n.Message { return i18n.M("cli.binding.did.separate", i18n.Str("Leaf", leaf)) }),
		c.oneLeafCommand("refold", i18n.T("cli.binding.refold"), collation.Model.Refold,
			func(leaf string) i18n.Message { return i18n.M("cli.binding.did.refold", i18n.Str("Leaf", leaf)) }),
	}
}

func applyFormula(m collation.Model, args []string) (collation.Model, i18n.Message, error) {
	m, err := m.WithFormula(args[0])
	return m, i18n.M("cli.binding.did.formula", i18n.Str("Formula", args[0])), err
}

// pointInFormula prints a formula's fault with a caret under its place, and lets other errors pass.
func (c *cli) pointInFormula(err error, formula string) error {
	fault, is := errors.AsType[*collation.FormulaError](err)
	if !is {
		return err
	}
	c.warn(i18n.Describe(err))
	for line := range strings.Lines(cql.Pointer(formula, fault.At)) {
		c.warn("  " + strings.TrimSuffix(line, "\n"))
	}
	return errFaults
}

func gatherLeaves(m collation.Model, args []string) (collation.Model, i18n.Message, error) {
	leaves, err := findLeaves(m, args...)
	if err == nil {
		m, err = m.Gather(leaves)
	}
	return m, i18n.M("cli.binding.did.gather", i18n.Str("Leaves", leavesAsTyped(args))), err
}

func dissolveQuire(m collation.Model, args []string) (collation.Model, i18n.Message, error) {
	quire, err := quireOfLeaf(m, args[0])
	if err == nil {
		m, err = m.Dissolve(quire)
	}
	return m, i18n.M("cli.binding.did.dissolve", i18n.Str("Leaf", args[0])), err
}

func conjoinLeaves(m collation.Model, args []string) (collation.Model, i18n.Message, error) {
	a, errA := m.Find(args[0])
	b, errB := m.Find(args[1])
	err := cmp.Or(errA, errB)
	if err == nil {
		m, err = m.Conjoin(a, b)
	}
	return m, i18n.M("cli.binding.did.conjoin", i18n.Str("Leaf", args[0]), i18n.Str("Other", args[1])), err
}

// quireOfLeaf gives the innermost quire that a leaf lies in.
func quireOfLeaf(m collation.Model, typed string) (collation.QuireID, error) {
	id, err := m.Find(typed)
	leaf, _ := m.Leaf(id)
	if err == nil && leaf.Quire == 0 {
		err = i18n.Err("cli.binding.no_quire", i18n.Str("Leaf", typed))
	}
	return leaf.Quire, err
}
