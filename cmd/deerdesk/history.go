package main

import (
	"context"
	"time"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/history"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/i18n"
)

type historyJSON struct {
	Changes []changeJSON `json:"changes"`
}

type changeJSON struct {
	What   string    `json:"what"`
	By     string    `json:"by"`
	At     time.Time `json:"at"`
	Undone bool      `json:"undone"`
}

func newChangeJSON(change history.Change) changeJSON {
	return changeJSON{change.What.String(), change.By, change.At, change.Undone}
}

func (c *cli) historyCommand() *cobra.Command {
	return &cobra.Command{
		Use: "history [ID]", Short: i18n.T("cli.history"), Args: arguments(0, 1),
		RunE: c.atDesk(func(ctx context.Context, desk *clients.Desk, args []string) error {
			changes, err := changesOf(ctx, desk, args)
			if err != nil {
				return err
			}
			result, rows := historyJSON{[]changeJSON{}}, [][]string{}
			for _, change := range changes {
				result.Changes = append(result.Changes, newChangeJSON(change))
				rows = append(rows, row(i18n.Time(change.At), change.By, change.String()))
			}
			return report(c, result, rows...)
		}),
	}
}

func changesOf(ctx context.Context, desk *clients.Desk, ids []string) ([]history.Change, error) {
	if len(ids) == 0 {
		return history.All(ctx, desk.Catalog)
	}
	o, err := object.Get(ctx, desk.Catalog, ids[0])
	if err != nil {
		return nil, err
	}
	return history.Of(ctx, desk.Catalog, o.ID)
}

func (c *cli) undoCommand() *cobra.Command {
	return &cobra.Command{Use: "undo", Short: i18n.T("cli.undo"), Args: arguments(0, 0), RunE: c.reverse(history.Undo)}
}

func (c *cli) redoCommand() *cobra.Command {
	return &cobra.Command{Use: "redo", Short: i18n.T("cli.redo"), Args: arguments(0, 0), RunE: c.reverse(history.Redo)}
}

func (c *cli) reverse(step func(context.Context, *catalog.Catalog) (history.Change, error)) func(*cobra.Command, []string) error {
	return c.atDesk(func(ctx context.Context, desk *clients.Desk, _ []string) error {
		change, err := step(ctx, desk.Catalog)
		if err != nil {
			return err
		}
		return report(c, newChangeJSON(change), row(change.String()))
	})
}
