package main

import (
	"context"
	"slices"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/template"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/i18n"
)

func (c *cli) newCommand() *cobra.Command {
	d := object.Description{Collection: new(string)}
	var id, form string
	command := &cobra.Command{
		Use: "new PROPERTY=VALUE...", Short: i18n.T("cli.new"), Args: arguments(1, many),
		PreRunE: func(_ *cobra.Command, args []string) error { return assign(&d, args) },
		RunE: c.atDesk(func(ctx context.Context, desk *clients.Desk, _ []string) error {
			if form != "" {
				t, err := template.Get(ctx, desk.Catalog, form)
				if err != nil {
					return err
				}
				d.Values = append(d.Values, presets(t, d.Values)...)
			}
			made, err := object.Create(ctx, desk.Catalog, id, d)
			if err != nil {
				return err
			}
			return c.reportRecord(ctx, desk, made)
		}),
	}
	command.Flags().StringVar(&id, "id", "", i18n.T("cli.new.id"))
	command.Flags().StringVar(&form, "template", "", i18n.T("cli.new.template"))
	command.Flags().StringVar(d.Collection, "collection", "", i18n.T("cli.new.collection"))
	return command
}

// presets gives a template's values for the properties that were not set.
func presets(t template.Template, set []draft.Statement) (values []draft.Statement) {
	for _, f := range t.Fields {
		if !slices.ContainsFunc(set, func(s draft.Statement) bool { return s.Property == f.Property }) {
			values = append(values, draft.Statement{Property: f.Property, Value: f.Value, Lang: f.Lang})
		}
	}
	return values
}
