package main

import (
	"context"
	"strconv"
	"time"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/i18n"
)

type bindingVersionsJSON struct {
	Versions []bindingVersionJSON `json:"versions"`
}

type bindingVersionJSON struct {
	Number int       `json:"number"`
	At     time.Time `json:"at"`
	By     string    `json:"by"`
	What   string    `json:"what"`
}

func (c *cli) bindingVersionCommands() []*cobra.Command {
	restore := func(ctx context.Context, desk *clients.Desk, args []string) error {
		version, err := strconv.Atoi(args[2])
		if err != nil {
			return usageError{i18n.Wrap(err, "cli.binding.bad_version", i18n.Str("Text", args[2]))}
		}
		return binding.Restore(ctx, desk.Catalog, args[1], args[0], version)
	}
	return []*cobra.Command{
		{Use: "versions NAME ID", Short: i18n.T("cli.binding.versions"), Args: arguments(2, 2), RunE: c.atDesk(c.reportBindingVersions)},
		{Use: "restore NAME ID VERSION", Short: i18n.T("cli.binding.restore"), Args: arguments(3, 3), RunE: c.atDesk(then(restore, c.reportBinding))},
	}
}

func (c *cli) reportBindingVersions(ctx context.Context, desk *clients.Desk, args []string) error {
	all, err := binding.Versions(ctx, desk.Catalog, args[1], args[0])
	if err != nil {
		return err
	}
	result, rows := bindingVersionsJSON{[]bindingVersionJSON{}}, [][]string{}
	for _, v := range all {
		result.Versions = append(result.Versions, bindingVersionJSON{v.Number, v.At, v.By, v.What.String()})
		rows = append(rows, row(strconv.Itoa(v.Number), i18n.Time(v.At), v.By, v.What.String()))
	}
	return report(c, result, rows...)
}

// bindingAt gives a book whose model is that of a version; 0 is the latest.
func bindingAt(ctx context.Context, desk *clients.Desk, id, name string, version int) (binding.Book, error) {
	book, err := binding.Load(ctx, desk.Catalog, id, name)
	if err == nil && version != 0 {
		book.Version = version
		book.Model, err = binding.ModelAt(ctx, desk.Catalog, id, name, version)
	}
	return book, err
}
