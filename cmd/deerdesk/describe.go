package main

import (
	"context"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/i18n"
)

type describedJSON struct {
	Changed   int `json:"changed"`
	Unchanged int `json:"unchanged"`
}

func (c *cli) recordCommands() []*cobra.Command {
	return []*cobra.Command{c.describeCommand(), c.newCommand(), c.replaceCommand(), c.valuesCommand(), c.mergeCommand(), c.templatesCommand()}
}

func (c *cli) describeCommand() *cobra.Command {
	var d object.Description
	var among scope
	var direction, collection string
	command := &cobra.Command{
		Use: "describe ID... [PROPERTY=VALUE...]", Short: i18n.T("cli.describe"),
		PreRunE: func(command *cobra.Command, args []string) (err error) {
			// The first is an id whatever it holds, since ids may have "=" in them.
			first := slices.IndexFunc(args, func(arg string) bool { return strings.Contains(arg, "=") && (among.query != "" || arg != args[0]) })
			if first < 0 {
				first = len(args)
			}
			if among.ids = args[:first]; first == 0 && among.query == "" {
				return arguments(1, many)(command, nil)
			}
			if err := assign(&d, args[first:]); err != nil {
				return err
			}
			for i, name := range d.Revert {
				d.Revert[i] = property.Named(name)
			}
			switch moves := command.Flags().Changed("collection"); {
			case moves:
				d.Collection = &collection
			case first == len(args) && first > 1 && direction == "" && len(d.Revert) == 0:
				return i18n.Err("cli.describe.bad_pair", i18n.Str("Text", args[first-1]))
			}
			if direction != "" {
				d.Direction, err = object.ParseDirection(direction)
			}
			return err
		},
		RunE: c.atDesk(func(ctx context.Context, desk *clients.Desk, _ []string) error {
			return c.describe(ctx, desk, among, d)
		}),
	}
	flags := command.Flags()
	flags.StringVar(&direction, "direction", "", i18n.T("cli.flag.direction"))
	flags.StringVar(&among.query, "query", "", i18n.T("cli.scope.query"))
	flags.StringVar(&collection, "collection", "", i18n.T("cli.describe.collection"))
	flags.StringArrayVar(&d.Revert, "revert", nil, i18n.T("cli.describe.revert"))
	return command
}

func (c *cli) describe(ctx context.Context, desk *clients.Desk, among scope, d object.Description) error {
	ids, err := c.objectsIn(ctx, desk, among)
	if err != nil {
		return err
	}
	progress, clearBar := c.progress()
	changed, err := object.DescribeAll(ctx, desk.Catalog, ids, d, progress)
	if clearBar(); err != nil {
		return err
	}
	if among.query != "" || len(among.ids) > 1 {
		return report(c, describedJSON{changed, len(ids) - changed}, row(i18n.T("revise.changed", i18n.Count(changed))))
	}
	if len(d.Revert) > 0 {
		if _, known, err := object.Sourced(ctx, desk.Catalog, ids[0]); err == nil && !known {
			c.warn(i18n.T("revise.reverts_later"))
		}
	}
	return c.reportRecord(ctx, desk, ids[0])
}

func (c *cli) reportRecord(ctx context.Context, desk *clients.Desk, id string) error {
	book, err := binding.Load(ctx, desk.Catalog, id, binding.Canonical)
	if err != nil {
		return err
	}
	return c.reportObject(book)
}

// assign reads arguments of the form PROPERTY[@LANGUAGE][+|-]=VALUE.
func assign(d *object.Description, args []string) error {
	for _, arg := range args {
		name, value, ok := strings.Cut(arg, "=")
		if !ok {
			return i18n.Err("cli.describe.bad_pair", i18n.Str("Text", arg))
		}
		part := &d.Values
		if bare, adds := strings.CutSuffix(name, "+"); adds {
			name, part = bare, &d.Add
		} else if bare, removes := strings.CutSuffix(name, "-"); removes {
			name, part = bare, &d.Remove
		}
		s := statementOf(name, value)
		if s.Lang != "" && part == &d.Values {
			part = &d.Translations
		}
		*part = append(*part, s)
	}
	return nil
}

// statementOf parts a name at its last "@". One at its very end lets a source's field have an "@" of its own.
func statementOf(name, value string) draft.Statement {
	lang := ""
	if at := strings.LastIndexByte(name, '@'); at > 0 {
		name, lang = name[:at], name[at+1:]
	}
	return draft.Statement{Property: property.Named(name), Value: value, Lang: lang}
}
