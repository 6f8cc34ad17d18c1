package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/i18n"
)

type pagesJSON struct {
	Pages    []pageJSON   `json:"pages"`
	Openings [][2]*string `json:"openings"`
}

type pageJSON struct {
	Label     string `json:"label"`
	Direct    string `json:"direct"`
	Reference string `json:"reference"`
}

func (c *cli) pagesCommand() *cobra.Command {
	var name string
	command := &cobra.Command{
		Use: "pages ID", Short: i18n.T("cli.pages"), Args: arguments(1, 1),
		RunE: c.atDesk(func(ctx context.Context, desk *clients.Desk, args []string) error {
			return c.reportPages(ctx, desk, args[0], name)
		}),
	}
	command.Flags().StringVar(&name, "binding", binding.Canonical, i18n.T("cli.pages.binding"))
	return command
}

func (c *cli) reportPages(ctx context.Context, desk *clients.Desk, id, bindingName string) error {
	book, err := c.loadBook(ctx, desk, id, bindingName)
	if err != nil {
		return err
	}
	result, rows := pagesJSON{[]pageJSON{}, [][2]*string{}}, [][]string{}
	for _, page := range book.Pages {
		result.Pages = append(result.Pages, pageJSON{page.Label, page.Direct, page.Reference})
		rows = append(rows, row(page.Label, page.Reference, page.Direct))
	}
	for _, o := range book.Openings() {
		left, right := o.Sides(book.Object.Direction)
		result.Openings = append(result.Openings, [2]*string{directOf(book, left), directOf(book, right)})
	}
	return report(c, result, rows...)
}
