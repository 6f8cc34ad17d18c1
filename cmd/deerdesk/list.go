package main

import (
	"context"
	"strings"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/i18n"
)

type listJSON struct {
	Objects []summaryJSON `json:"objects"`
}

type summaryJSON struct {
	ID    string     `json:"id"`
	Title string     `json:"title"`
	Kind  draft.Kind `json:"kind"`
	Pages int        `json:"pages"`
	Kept  bool       `json:"kept"`
}

func (c *cli) listCommand() *cobra.Command {
	var filter search.Request
	command := &cobra.Command{
		Use: "list [WORD...]", Short: i18n.T("cli.list"), Args: arguments(0, many),
		RunE: c.atDesk(func(ctx context.Context, desk *clients.Desk, words []string) error {
			filter.Query, filter.Typing, filter.Sort = strings.Join(words, " "), true, "dc.title"
			found, err := search.Run(ctx, desk.Catalog, filter)
			if err != nil {
				return err
			}
			summaries, err := object.Summaries(ctx, desk.Catalog, found.IDs()...)
			if err != nil {
				return err
			}
			result, rows := listJSON{[]summaryJSON{}}, [][]string{}
			for _, s := range summaries {
				result.Objects = append(result.Objects, summaryJSON{s.ID, s.Title, s.Kind, s.Pages, s.Kept})
				rows = append(rows, row(s.ID, s.Title))
			}
			return report(c, result, rows...)
		}),
	}
	command.Flags().StringVar(&filter.Collection, "collection", "", i18n.T("cli.list.collection"))
	command.Flags().BoolVar(&filter.Kept, "kept", false, i18n.T("cli.list.kept"))
	return command
}
