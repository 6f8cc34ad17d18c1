package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/i18n"
)

type fieldsJSON struct {
	Fields []indexJSON `json:"fields"`
}

type indexJSON struct {
	Index string `json:"index"`
	Label string `json:"label"`
	Help  string `json:"help"`
}

func (c *cli) fieldsCommand() *cobra.Command {
	return &cobra.Command{
		Use: "fields [COLLECTION...]", Short: i18n.T("cli.fields"), Args: arguments(0, many),
		RunE: c.atDesk(func(ctx context.Context, desk *clients.Desk, collections []string) error {
			fields, err := search.Fields(ctx, desk.Catalog, collections...)
			if err != nil {
				return err
			}
			result, rows := fieldsJSON{[]indexJSON{}}, [][]string{}
			for _, f := range fields {
				result.Fields, rows = append(result.Fields, indexJSON{f.Index, f.Label, f.Help}), append(rows, row(f.Index, f.Label, f.Help))
			}
			return report(c, result, rows...)
		}),
	}
}
