package main

import (
	"context"
	"strings"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/i18n"
)

func (c *cli) describeCommand() *cobra.Command {
	var d object.Description
	var direction string
	command := &cobra.Command{
		Use: "describe ID [PROPERTY=VALUE...]", Short: i18n.T("cli.describe"), Args: arguments(1, many),
		PreRunE: func(_ *cobra.Command, args []string) (err error) {
			for _, arg := range args[1:] {
				name, value, ok := strings.Cut(arg, "=")
				if !ok {
					return i18n.Err("cli.describe.bad_pair", i18n.Str("Text", arg))
				}
				d.Values = append(d.Values, draft.Statement{Property: property.Named(name), Value: value})
			}
			if direction != "" {
				d.Direction, err = object.ParseDirection(direction)
			}
			return err
		},
		RunE: c.atDesk(func(ctx context.Context, desk *clients.Desk, args []string) error {
			if err := object.Describe(ctx, desk.Catalog, args[0], d); err != nil {
				return err
			}
			book, err := binding.Load(ctx, desk.Catalog, args[0], binding.Canonical)
			if err != nil {
				return err
			}
			return c.reportObject(book)
		}),
	}
	command.Flags().StringVar(&direction, "direction", "", i18n.T("cli.flag.direction"))
	return command
}

func (c *cli) recordCommands() []*cobra.Command { return []*cobra.Command{c.describeCommand()} }
