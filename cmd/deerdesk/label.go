package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/foliation"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/clients/importer"
	"github.com/deerdesk/deerdesk/i18n"
)

func (c *cli) labelCommand() *cobra.Command {
	var series foliation.Series
	var from, to, name string
	command := &cobra.Command{
		Use: "label ID FIRST", Short: i18n.T("cli.label"), Args: arguments(2, 2),
		RunE: c.atDesk(func(ctx context.Context, desk *clients.Desk, args []string) error {
			book, err := importer.Load(ctx, desk, args[0], name)
			if err != nil {
				return err
			}
			first, count, err := book.Run(from, to)
			if err != nil {
				return err
			}
			series.First = args[1]
			labels, err := series.Labels(count)
			if err != nil {
				return usageError{err}
			}
			if err := binding.Relabel(ctx, desk.Catalog, book, first, labels); err != nil {
				return err
			}
			return c.reportPages(ctx, desk, args[0], name)
		}),
	}
	flags := command.Flags()
	flags.StringVar(&from, "from", "", i18n.T("cli.label.from"))
	flags.StringVar(&to, "to", "", i18n.T("cli.label.to"))
	flags.StringVar(&series.Skip, "skip", "", i18n.T("cli.label.skip"))
	flags.StringVar(&series.Repeat, "repeat", "", i18n.T("cli.label.repeat"))
	flags.StringVar(&series.Prefix, "prefix", "", i18n.T("cli.label.prefix"))
	flags.StringVar(&series.Suffix, "suffix", "", i18n.T("cli.label.suffix"))
	flags.StringVar(&name, "binding", binding.Canonical, i18n.T("cli.pages.binding"))
	return command
}
