package main

import (
	"context"
	"strconv"
	"time"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/clients/importer"
	"github.com/deerdesk/deerdesk/i18n"
)

type objectJSON struct {
	ID         string           `json:"id"`
	Title      string           `json:"title"`
	Kind       draft.Kind       `json:"kind"`
	Collection string           `json:"collection"`
	Direction  draft.Direction  `json:"direction"`
	Listed     bool             `json:"listed"`
	Statements []statementJSON  `json:"statements"`
	Pages      []objectPageJSON `json:"pages"`
	Contents   []sectionJSON    `json:"contents"`
	Members    []string         `json:"members"`
}

type statementJSON struct {
	Property string    `json:"property"`
	Value    string    `json:"value"`
	Lang     string    `json:"lang"`
	By       string    `json:"by"`
	At       time.Time `json:"at"`
}

type objectPageJSON struct {
	Label     string   `json:"label"`
	Direct    string   `json:"direct"`
	Canonical string   `json:"canonical"`
	Views     []string `json:"views"`
}

type sectionJSON struct {
	Label  string  `json:"label"`
	Depth  int     `json:"depth"`
	Direct *string `json:"direct"`
}

func (c *cli) showCommand() *cobra.Command {
	return &cobra.Command{
		Use: "show ID", Short: i18n.T("cli.show"), Args: arguments(1, 1),
		RunE: c.atDesk(func(ctx context.Context, desk *clients.Desk, args []string) error {
			book, err := c.loadBook(ctx, desk, args[0], binding.Canonical)
			if err != nil {
				return err
			}
			return c.reportObject(book)
		}),
	}
}

// loadBook settles for the listed entry when the book itself cannot be fetched.
func (c *cli) loadBook(ctx context.Context, desk *clients.Desk, id, bindingName string) (binding.Book, error) {
	book, err := importer.Load(ctx, desk, id, bindingName)
	if err != nil && book.Object.Listed && ctx.Err() == nil {
		c.warn(i18n.Describe(err))
		return book, nil
	}
	return book, err
}

func (c *cli) reportObject(book binding.Book) error {
	o := book.Object
	result := objectJSON{o.ID, o.Title, o.Kind, o.Collection, o.Direction, o.Listed,
		[]statementJSON{}, []objectPageJSON{}, []sectionJSON{}, orEmpty(o.Members)}
	rows := [][]string{row(i18n.T("field.id"), o.ID)}
	for _, s := range o.Statements {
		result.Statements = append(result.Statements, statementJSON{s.Property, s.Value, s.Lang, s.By, s.At})
		rows = append(rows, row(property.Label(s.Property), s.Value))
	}
	for _, page := range book.Pages {
		views := make([]string, len(page.Views))
		for i, view := range page.Views {
			views[i] = view.Label
		}
		result.Pages = append(result.Pages, objectPageJSON{page.Label, page.Direct, page.Reference, views})
	}
	for _, section := range book.Contents {
		result.Contents = append(result.Contents, sectionJSON{section.Label, section.Depth, directOf(book, section.Page)})
	}
	rows = append(rows, row(i18n.T("field.direction"), o.Direction.Name()), row(i18n.T("field.pages"), strconv.Itoa(len(book.Pages))))
	for _, member := range o.Members {
		rows = append(rows, row(i18n.T("field.member"), member))
	}
	return report(c, result, rows...)
}

// directOf is nil for a position that stands for no page.
func directOf(book binding.Book, position int) *string {
	if position < 0 {
		return nil
	}
	return &book.Pages[position].Direct
}
