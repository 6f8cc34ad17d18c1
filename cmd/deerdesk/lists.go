package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/catalog/list"
	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/i18n"
)

type listsJSON struct {
	Lists []namedListJSON `json:"lists"`
}

type namedListJSON struct {
	Name  string `json:"name"`
	Count int    `json:"count"`
}

func (c *cli) listsCommand() *cobra.Command {
	var query string
	sub := func(use, short string, least, most int, change action) *cobra.Command {
		return &cobra.Command{Use: use, Short: short, Args: arguments(least, most), RunE: c.atDesk(then(change, c.reportLists))}
	}
	add := sub("add NAME [ID...]", i18n.T("cli.lists.add"), 1, many, func(ctx context.Context, desk *clients.Desk, args []string) error {
		if query != "" {
			found, err := search.Run(ctx, desk.Catalog, search.Request{Query: query})
			if err != nil {
				return c.pointAt(err, query)
			}
			args = append(args, found.IDs()...)
		}
		return list.Add(ctx, desk.Catalog, args[0], args[1:]...)
	})
	add.Flags().StringVar(&query, "query", "", i18n.T("cli.lists.query"))
	command := &cobra.Command{Use: "lists", Short: i18n.T("cli.lists"), Args: arguments(0, 0), RunE: c.atDesk(c.reportLists)}
	command.AddCommand(add,
		sub("remove NAME ID...", i18n.T("cli.lists.remove"), 2, many, func(ctx context.Context, desk *clients.Desk, args []string) error {
			return list.Remove(ctx, desk.Catalog, args[0], args[1:]...)
		}),
		sub("rename NAME NEW", i18n.T("cli.lists.rename"), 2, 2, func(ctx context.Context, desk *clients.Desk, args []string) error {
			return list.Rename(ctx, desk.Catalog, args[0], args[1])
		}),
		sub("delete NAME", i18n.T("cli.lists.delete"), 1, 1, func(ctx context.Context, desk *clients.Desk, args []string) error {
			return list.Delete(ctx, desk.Catalog, args[0])
		}),
	)
	return command
}

func (c *cli) reportLists(ctx context.Context, desk *clients.Desk, _ []string) error {
	all, err := list.All(ctx, desk.Catalog)
	if err != nil {
		return err
	}
	result, rows := listsJSON{[]namedListJSON{}}, [][]string{}
	for _, l := range all {
		result.Lists, rows = append(result.Lists, namedListJSON(l)), append(rows, row(l.Name, i18n.T("library.count", i18n.Count(l.Count))))
	}
	return report(c, result, rows...)
}
