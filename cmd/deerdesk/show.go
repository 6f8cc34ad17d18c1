package main

import (
	"context"
	"strconv"
	"time"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/dataset"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/record"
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
	Source     *originalJSON    `json:"source,omitempty"`
}

type originalJSON struct {
	Dataset string         `json:"dataset"`
	Format  record.Format  `json:"format"`
	Fields  []ownFieldJSON `json:"fields"`
}

type ownFieldJSON struct {
	Name  string `json:"name"`
	Label string `json:"label"`
	Help  string `json:"help,omitempty"`
	Value string `json:"value"`
	Lang  string `json:"lang,omitempty"`
}

type statementJSON struct {
	Property string    `json:"property"`
	Value    string    `json:"value"`
	Lang     string    `json:"lang"`
	By       string    `json:"by"`
	At       time.Time `json:"at"`
	Field    string    `json:"field,omitempty"`
	Concept  string    `json:"concept,omitempty"`
	Range    string    `json:"range,omitempty"`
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
	var source bool
	command := &cobra.Command{
		Use: "show ID", Short: i18n.T("cli.show"), Args: arguments(1, 1),
		RunE: c.atDesk(func(ctx context.Context, desk *clients.Desk, args []string) error {
			book, err := c.loadBook(ctx, desk, args[0], binding.Canonical)
			if err != nil {
				return err
			}
			if source {
				return c.reportSource(ctx, desk, book)
			}
			return c.reportObject(book)
		}),
	}
	command.Flags().BoolVar(&source, "source", false, i18n.T("cli.show.source"))
	return command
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
	result, rows := present(book)
	return report(c, result, rows...)
}

func (c *cli) reportSource(ctx context.Context, desk *clients.Desk, book binding.Book) error {
	original, err := dataset.OriginalOf(ctx, desk.Catalog, book.Object.ID)
	if err != nil {
		return err
	}
	if original.Dataset == "" {
		c.warn(i18n.T("cli.show.no_source", i18n.Str("ID", book.Object.ID)))
		return c.reportObject(book)
	}
	result, _ := present(book)
	result.Source = &originalJSON{original.Dataset, original.Format, []ownFieldJSON{}}
	var rows [][]string
	for _, f := range original.Fields {
		label := original.Mapping.Label(f.Name)
		result.Source.Fields = append(result.Source.Fields, ownFieldJSON{f.Name, label, original.Mapping.Help(f.Name), f.Value, f.Lang})
		rows = append(rows, row(label, f.Value))
	}
	return report(c, result, rows...)
}

func presentStatement(s object.Statement) (statementJSON, []string) {
	result, label, value := statementJSON{s.Property, s.Value, s.Lang, s.By, s.At, s.Field, s.Concept, s.Range}, property.Label(s.Property), s.Value
	if dates, ok := s.Dates(); ok && property.IsDate(s.Property) {
		result.Range = dates.EDTF()
	}
	if s.Lang != "" {
		label += "@" + s.Lang
	}
	if !s.Imported() {
		value += "  [" + s.Provenance() + "]"
	}
	return result, row(label, value)
}

func present(book binding.Book) (objectJSON, [][]string) {
	o := book.Object
	result := objectJSON{o.ID, o.Title, o.Kind, o.Collection, o.Direction, o.Listed,
		[]statementJSON{}, []objectPageJSON{}, []sectionJSON{}, orEmpty(o.Members), nil}
	rows := [][]string{row(i18n.T("field.id"), o.ID)}
	for _, s := range o.Statements {
		statement, cells := presentStatement(s)
		result.Statements, rows = append(result.Statements, statement), append(rows, cells)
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
	if len(book.Pages) > 0 {
		rows = append(rows, row(i18n.T("field.direction"), o.Direction.Name()), row(i18n.T("field.pages"), strconv.Itoa(len(book.Pages))))
	}
	for _, member := range o.Members {
		rows = append(rows, row(i18n.T("field.member"), member))
	}
	return result, rows
}

// directOf is nil for a position that stands for no page.
func directOf(book binding.Book, position int) *string {
	if position < 0 {
		return nil
	}
	return &book.Pages[position].Direct
}
