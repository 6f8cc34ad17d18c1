package main

import (
	"context"
	"strings"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/template"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/i18n"
)

type templatesJSON struct {
	Templates []templateJSON `json:"templates"`
}

type templateJSON struct {
	Key    string           `json:"key,omitempty"`
	Name   string           `json:"name"`
	Fields []template.Field `json:"fields"`
}

func (c *cli) templatesCommand() *cobra.Command {
	command := &cobra.Command{Use: "templates", Short: i18n.T("cli.templates"), Args: arguments(0, 0), RunE: c.atDesk(c.reportTemplates)}
	command.AddCommand(&cobra.Command{
		Use: "save NAME PROPERTY[=VALUE]...", Short: i18n.T("cli.templates.save"), Args: arguments(2, many),
		RunE: c.atDesk(then(saveTemplate, c.reportTemplates)),
	}, &cobra.Command{
		Use: "delete NAME", Short: i18n.T("cli.templates.delete"), Args: arguments(1, 1),
		RunE: c.atDesk(then(func(ctx context.Context, desk *clients.Desk, args []string) error {
			return template.Delete(ctx, desk.Catalog, args[0])
		}, c.reportTemplates)),
	})
	return command
}

func saveTemplate(ctx context.Context, desk *clients.Desk, args []string) error {
	t := template.Template{Name: args[0]}
	for _, arg := range args[1:] {
		name, value, _ := strings.Cut(arg, "=")
		s := statementOf(name, value)
		t.Fields = append(t.Fields, template.Field{Property: s.Property, Value: s.Value, Lang: s.Lang})
	}
	return template.Save(ctx, desk.Catalog, t, t.Name)
}

func (c *cli) reportTemplates(ctx context.Context, desk *clients.Desk, _ []string) error {
	all, err := template.All(ctx, desk.Catalog)
	if err != nil {
		return err
	}
	var result templatesJSON
	var rows [][]string
	for _, t := range all {
		var fields []string
		for _, f := range t.Fields {
			fields = append(fields, strings.TrimSuffix(property.Label(f.Property)+"="+f.Value, "="))
		}
		result.Templates, rows = append(result.Templates, templateJSON(t)), append(rows, row(t.Name, strings.Join(fields, ", ")))
	}
	return report(c, result, rows...)
}
