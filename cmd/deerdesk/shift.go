package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/clients/importer"
	"github.com/deerdesk/deerdesk/i18n"
)

func (c *cli) shiftCommand() *cobra.Command {
	var name string
	command := &cobra.Command{
		Use: "shift ID PAGE", Short: i18n.T("cli.shift"), Args: arguments(2, 2),
		RunE: c.atDesk(func(ctx context.Context, desk *clients.Desk, args []string) error {
			book, err := importer.Load(ctx, desk, args[0], name)
			if err != nil {
				return err
			}
			position, err := book.Find(args[1])
			if err != nil {
				return err
			}
			if err := binding.Shift(ctx, desk.Catalog, book, position); err != nil {
				return err
			}
			return c.reportPages(ctx, desk, args[0], name)
		}),
	}
	command.Flags().StringVar(&name, "binding", binding.Canonical, i18n.T("cli.pages.binding"))
	return command
}
