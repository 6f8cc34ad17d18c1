package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/catalog/relink"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/i18n"
)

type relinkJSON struct {
	Found   int      `json:"found"`
	Missing []string `json:"missing"`
}

func (c *cli) relinkCommand() *cobra.Command {
	return &cobra.Command{
		Use: "relink FOLDER", Short: i18n.T("cli.relink"), Args: arguments(1, 1),
		RunE: c.atDesk(func(ctx context.Context, desk *clients.Desk, args []string) error {
			progress, clearBar := c.progress()
			result, err := relink.Search(ctx, desk.Catalog, args[0], progress)
			clearBar()
			if err != nil {
				return err
			}
			c.warnAll(result.Warnings())
			err = report(c, relinkJSON{result.Found, orEmpty(result.Missing)}, row(result.String()))
			if err == nil && len(result.Missing) > 0 {
				return errFaults
			}
			return err
		}),
	}
}
