package main

import (
	"context"
	"strings"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/catalog/dataset"
	"github.com/deerdesk/deerdesk/catalog/ingest"
	"github.com/deerdesk/deerdesk/catalog/mapping"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/clients/importer"
	"github.com/deerdesk/deerdesk/i18n"
)

type sourcesJSON struct {
	Sources    []sourceJSON    `json:"sources"`
	Crosswalks []record.Format `json:"crosswalks"`
}

type sourceJSON struct {
	Name       string        `json:"name"`
	Origin     string        `json:"origin"`
	Collection string        `json:"collection"`
	Format     record.Format `json:"format"`
	Records    int           `json:"records"`
}

type mappingJSON struct {
	Mapping string `json:"mapping"` // in TOML
	File    string `json:"file,omitempty"`
}

func (c *cli) mappingCommand() *cobra.Command {
	command := &cobra.Command{Use: "mapping", Short: i18n.T("cli.mapping"), Args: arguments(0, 0), RunE: c.atDesk(c.reportSources)}
	command.AddCommand(
		&cobra.Command{Use: "list", Short: i18n.T("cli.mapping.list"), Args: arguments(0, 0), RunE: c.atDesk(c.reportSources)},
		c.mappingSuggestCommand(), c.mappingPreviewCommand(), c.mappingExportCommand(),
		&cobra.Command{Use: "apply SOURCE FILE", Short: i18n.T("cli.mapping.apply"), Args: arguments(2, 2), RunE: c.atDesk(c.applyMapping)},
	)
	return command
}

func (c *cli) reportSources(ctx context.Context, desk *clients.Desk, _ []string) error {
	all, err := dataset.All(ctx, desk.Catalog)
	if err != nil {
		return err
	}
	result, rows := sourcesJSON{Sources: []sourceJSON{}}, [][]string{}
	for _, d := range all {
		result.Sources = append(result.Sources, sourceJSON{d.Name, d.Origin, d.Collection, d.Format, d.Records})
		rows = append(rows, row(d.Name, string(d.Format), i18n.T("mapper.records", i18n.Count(d.Records)), d.Collection))
	}
	var names []string
	for _, format := range record.Formats() {
		if format.Standard() {
			result.Crosswalks, names = append(result.Crosswalks, format), append(names, string(format))
		}
	}
	return report(c, result, append(rows, row(i18n.T("cli.mapping.crosswalks", i18n.Str("Formats", strings.Join(names, ", ")))))...)
}

func (c *cli) mappingSuggestCommand() *cobra.Command {
	var records recordFlags
	var out string
	command := &cobra.Command{
		Use: "suggest FILE", Short: i18n.T("cli.mapping.suggest"), Args: arguments(1, 1),
		PreRunE: func(*cobra.Command, []string) error { return records.check() },
		RunE: c.atDesk(func(ctx context.Context, desk *clients.Desk, args []string) error {
			preview, err := importer.Peek(ctx, desk, args[0], importer.Options{Dialect: records.dialect})
			if err != nil {
				return err
			}
			c.warnAll(preview.Warnings)
			return c.reportMapping(preview.Mapping, out)
		}),
	}
	records.addDialect(command.Flags())
	command.Flags().StringVar(&out, "out", "", i18n.T("cli.mapping.out"))
	return command
}

func (c *cli) mappingExportCommand() *cobra.Command {
	var out string
	command := &cobra.Command{
		Use: "export SOURCE|FORMAT", Short: i18n.T("cli.mapping.export"), Args: arguments(1, 1),
		RunE: c.atDesk(func(ctx context.Context, desk *clients.Desk, args []string) error {
			d, err := dataset.Get(ctx, desk.Catalog, args[0])
			if err != nil {
				var builtIn bool
				if d.Mapping, builtIn = mapping.Crosswalk(record.Format(strings.ToLower(args[0]))); !builtIn {
					return err
				}
			}
			return c.reportMapping(d.Mapping, out)
		}),
	}
	command.Flags().StringVar(&out, "out", "", i18n.T("cli.mapping.out"))
	return command
}

// reportMapping saves a mapping as out, or prints it if that is empty.
func (c *cli) reportMapping(m mapping.Mapping, out string) error {
	if out == "" && !c.json {
		_, err := c.stdout.Write(m.Encode())
		return err
	}
	if out != "" {
		if err := m.WriteFile(out); err != nil {
			return err
		}
	}
	return report(c, mappingJSON{string(m.Encode()), out}, row(i18n.T("mapper.saved", i18n.Str("File", out))))
}

func (c *cli) applyMapping(ctx context.Context, desk *clients.Desk, args []string) error {
	d, err := dataset.Get(ctx, desk.Catalog, args[0])
	if err != nil {
		return err
	}
	m, err := mapping.ReadFile(args[1])
	if err != nil {
		return err
	}
	progress, clearBar := c.progress()
	result, err := ingest.Remap(ctx, desk.Catalog, d.Name, m, progress)
	clearBar()
	result.Warnings = append(fieldsMissing(m, d.Format, d.Columns), result.Warnings...)
	return c.reportImport(importer.Result{Result: result}, err)
}

// fieldsMissing warns of a mapping that was made for another source. An expression may well find nothing.
func fieldsMissing(m mapping.Mapping, format record.Format, fields []string) []error {
	missing := m.Missing(fields)
	if len(missing) == 0 || format != record.Table && format != record.JSON {
		return nil
	}
	return []error{i18n.Err("ingest.fields_missing", i18n.Str("Fields", strings.Join(missing, ", ")), i18n.Count(len(missing)))}
}
