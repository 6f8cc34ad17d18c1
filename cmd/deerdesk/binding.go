package main

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/i18n"
)

func (c *cli) bindingCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "binding", Short: i18n.T("cli.binding"), Args: arguments(0, 0),
		RunE: func(command *cobra.Command, _ []string) error { return command.Help() },
	}
	command.AddCommand(slices.Concat(
		c.bindingNameCommands(), c.bindingVersionCommands(), c.bindingLeafCommands(), c.bindingQuireCommands(),
		[]*cobra.Command{c.bindingShowCommand(), c.bindingCompareCommand(), c.bindingMoveCommand(), c.bindingSetCommand()},
		c.bindingExchangeCommands(),
	)...)
	return command
}

// bindingStep makes a binding's next model from the arguments that follow NAME and ID.
type bindingStep func(m collation.Model, args []string) (collation.Model, i18n.Message, error)

// rebinding is the action that takes a step and reports the binding.
func (c *cli) rebinding(step bindingStep) action {
	return then(func(ctx context.Context, desk *clients.Desk, args []string) error {
		return binding.Step(ctx, desk.Catalog, args[1], args[0], func(m collation.Model) (collation.Model, i18n.Message, error) {
			return step(m, args[2:])
		})
	}, c.reportBinding)
}

// findLeaves reads leaves, and runs of them such as "3..6", and gives them in the binding's order.
func findLeaves(m collation.Model, typed ...string) ([]collation.LeafID, error) {
	chosen := make([]bool, len(m.Leaves))
	for _, text := range typed {
		from, to, isRun := strings.Cut(text, "..")
		if _, err := m.Find(text); !isRun || err == nil {
			from, to = text, text
		}
		first, firstErr := m.Find(from)
		last, lastErr := m.Find(to)
		if err := cmp.Or(firstErr, lastErr); err != nil {
			return nil, err
		}
		if m.Index(last) < m.Index(first) {
			return nil, i18n.Err("cli.binding.backwards", i18n.Str("From", from), i18n.Str("To", to))
		}
		for i, end := m.Index(first), m.Index(last); i <= end; i++ {
			chosen[i] = true
		}
	}
	var leaves []collation.LeafID
	for i, leaf := range m.Leaves {
		if chosen[i] {
			leaves = append(leaves, leaf.ID)
		}
	}
	return leaves, nil
}

// leavesAsTyped names leaves in the history as the person did.
func leavesAsTyped(args []string) string { return strings.Join(args, ", ") }
