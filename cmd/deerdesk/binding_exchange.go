package main

import (
	"context"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/clients/courier"
	"github.com/deerdesk/deerdesk/i18n"
)

type bindingImportJSON struct {
	Object   string   `json:"object"`
	Binding  string   `json:"binding"`
	Leaves   int      `json:"leaves"`
	Quires   int      `json:"quires"`
	Formula  string   `json:"formula"`
	Warnings []string `json:"warnings"`
}

type bindingExportJSON struct {
	File     string         `json:"file"`
	Format   courier.Format `json:"format"`
	Warnings []string       `json:"warnings"`
}

func (c *cli) bindingExchangeCommands() []*cobra.Command {
	return []*cobra.Command{c.bindingImportCommand(), c.bindingExportCommand()}
}

func (c *cli) bindingImportCommand() *cobra.Command {
	var options courier.ImportOptions
	command := &cobra.Command{
		Use: "import FILE", Short: i18n.T("exchange.cli.import"), Args: arguments(1, 1),
		RunE: c.atDesk(func(ctx context.Context, desk *clients.Desk, args []string) error {
			got, err := courier.Import(ctx, desk, args[0], options)
			if err != nil {
				return err
			}
			return report(c, bindingImportJSON{got.Object, got.Binding, got.Leaves, got.Quires, got.Formula, c.warnAll(got.Warnings)},
				lines(got.String()+"\n"+got.Formula)...)
		}),
	}
	command.Flags().StringVar(&options.Object, "object", "", i18n.T("exchange.cli.object"))
	command.Flags().StringVar(&options.Name, "name", "", i18n.T("exchange.cli.name"))
	return command
}

func (c *cli) bindingExportCommand() *cobra.Command {
	var named, out string
	var format courier.Format
	command := &cobra.Command{
		Use: "export NAME ID", Short: i18n.T("exchange.cli.export"), Args: arguments(2, 2),
		PreRunE: func(*cobra.Command, []string) error {
			if format = courier.Format(strings.ToLower(named)); named == "" {
				format = courier.FormatOf(out)
			}
			switch {
			case named != "" && !slices.Contains(courier.Formats(), format):
				return badValue("format", named)
			case out == "":
				return i18n.Err("exchange.cli.no_out")
			case format == "":
				return i18n.Err("exchange.cli.no_format", i18n.Str("Path", out))
			}
			return nil
		},
		RunE: c.atDesk(func(ctx context.Context, desk *clients.Desk, args []string) error {
			progress, clearBar := c.progress()
			warnings, err := courier.Export(ctx, desk, args[1], args[0], format, out, progress)
			if clearBar(); err != nil {
				return err
			}
			return report(c, bindingExportJSON{out, format, c.warnAll(warnings)}, row(i18n.T("exchange.cli.written", i18n.Str("Path", out))))
		}),
	}
	command.Flags().StringVar(&named, "format", "", i18n.T("exchange.cli.format"))
	command.Flags().StringVar(&out, "out", "", i18n.T("exchange.cli.out"))
	return command
}
