package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/i18n"
)

type removedJSON struct {
	Removed int `json:"removed"`
}

func (c *cli) removeCommand() *cobra.Command {
	return &cobra.Command{
		Use: "remove ID...", Short: i18n.T("cli.remove"), Args: arguments(1, many),
		RunE: c.atDesk(func(ctx context.Context, desk *clients.Desk, ids []string) error {
			ids = distinct(ids)
			if err := object.Remove(ctx, desk.Catalog, ids...); err != nil {
				return err
			}
			return report(c, removedJSON{len(ids)}, row(i18n.T("library.removed", i18n.Count(len(ids)))))
		}),
	}
}
