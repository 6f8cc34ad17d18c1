package main

import (
	"context"
	"strconv"
	"time"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/i18n"
)

type searchesJSON struct {
	Saved []savedJSON `json:"saved"`
	Runs  []runJSON   `json:"runs"`
}

type savedJSON struct {
	Name  string `json:"name"`
	Query string `json:"query"`
}

type runJSON struct {
	Run   int64     `json:"run"`
	Query string    `json:"query"`
	Total int       `json:"total"`
	At    time.Time `json:"at"`
}

func (c *cli) searchesCommand() *cobra.Command {
	after := func(change action) func(*cobra.Command, []string) error {
		return c.atDesk(then(change, c.reportSearches))
	}
	command := &cobra.Command{Use: "searches", Short: i18n.T("cli.searches"), Args: arguments(0, 0), RunE: c.atDesk(c.reportSearches)}
	command.AddCommand(&cobra.Command{
		Use: "delete NAME", Short: i18n.T("cli.searches.delete"), Args: arguments(1, 1),
		RunE: after(func(ctx context.Context, desk *clients.Desk, args []string) error {
			return search.DeleteSaved(ctx, desk.Catalog, args[0])
		}),
	}, &cobra.Command{
		Use: "clear", Short: i18n.T("cli.searches.clear"), Args: arguments(0, 0),
		RunE: after(func(ctx context.Context, desk *clients.Desk, _ []string) error {
			return search.ClearHistory(ctx, desk.Catalog)
		}),
	})
	return command
}

func (c *cli) reportSearches(ctx context.Context, desk *clients.Desk, _ []string) error {
	saved, err := search.AllSaved(ctx, desk.Catalog)
	if err != nil {
		return err
	}
	runs, err := search.History(ctx, desk.Catalog)
	if err != nil {
		return err
	}
	result, rows := searchesJSON{[]savedJSON{}, []runJSON{}}, [][]string{}
	for _, s := range saved {
		result.Saved, rows = append(result.Saved, savedJSON{s.Name, s.Request.Query}), append(rows, row(s.Name, s.Request.String()))
	}
	for _, r := range runs {
		result.Runs = append(result.Runs, runJSON{r.Number, r.Request.Query, r.Total, r.At})
		rows = append(rows, row(strconv.FormatInt(r.Number, 10), r.Request.String(), i18n.T("cli.search.total", i18n.Count(r.Total)), i18n.Time(r.At)))
	}
	return report(c, result, rows...)
}
