package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/clients/importer"
	"github.com/deerdesk/deerdesk/i18n"
)

func (c *cli) sampleCommand() *cobra.Command {
	return &cobra.Command{
		Use: "sample", Short: i18n.T("cli.sample"), Args: arguments(0, 0),
		RunE: c.atDesk(func(ctx context.Context, desk *clients.Desk, _ []string) error {
			progress, clearBar := c.progress()
			result, err := importer.Sample(ctx, desk, progress)
			clearBar()
			return c.reportImport(result, err)
		}),
	}
}
