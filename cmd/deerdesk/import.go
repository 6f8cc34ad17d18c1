package main

import (
	"cmp"
	"context"
	"strings"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/catalog/ingest"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/clients/importer"
	"github.com/deerdesk/deerdesk/i18n"
)

type importJSON struct {
	Added     int      `json:"added"`
	Updated   int      `json:"updated"`
	Unchanged int      `json:"unchanged"`
	Deleted   int      `json:"deleted"`
	Rejected  int      `json:"rejected"`
	IDs       []string `json:"ids"`
	Warnings  []string `json:"warnings"`
}

func (c *cli) importCommand() *cobra.Command {
	var options importer.Options
	var as, direction string
	var records recordFlags
	command := &cobra.Command{
		Use: "import PATH|URL...", Short: i18n.T("cli.import"), Args: arguments(1, many),
		PreRunE: func(*cobra.Command, []string) (err error) {
			if options.AsPictures = as == "pictures"; !options.AsPictures && as != "codex" {
				return badValue("as", as)
			}
			if options.Members == 0 {
				options.Members = -1
			}
			if direction != "" {
				options.Direction, err = object.ParseDirection(direction)
			}
			if err == nil && options.ID != "" {
				err = ingest.CheckID(options.ID)
			}
			return cmp.Or(err, records.check())
		},
		RunE: c.atDesk(func(ctx context.Context, desk *clients.Desk, sources []string) error {
			if err := records.apply(&options); err != nil {
				return err
			}
			var clearBar func()
			options.Progress, clearBar = c.progress()
			result, err := importer.Import(ctx, desk, sources, options)
			clearBar()
			return c.reportImport(result, err)
		}),
	}
	flags := command.Flags()
	flags.StringVar(&options.ID, "id", "", i18n.T("cli.import.id"))
	flags.StringVar(&as, "as", "codex", i18n.T("cli.import.as"))
	flags.StringVar(&options.Collection, "collection", "", i18n.T("cli.import.collection"))
	flags.StringVar(&direction, "direction", "", i18n.T("cli.flag.direction"))
	flags.IntVar(&options.Members, "members", importer.DefaultMembers, i18n.T("cli.import.members"))
	records.add(flags)
	return command
}

func (c *cli) reportImport(result importer.Result, err error) error {
	warnings := c.warnAll(result.Warnings)
	if err != nil {
		return err
	}
	ids := orEmpty(result.IDs[:min(len(result.IDs), ingest.MaxIDs)])
	rows := append(lines(strings.Join(ids, "\n")), row(result.String()))
	err = report(c, importJSON{result.Added, result.Updated, result.Unchanged, result.Deleted, result.Rejected, ids, warnings}, rows...)
	if err == nil && result.Rejected > 0 {
		return errFaults
	}
	return err
}
