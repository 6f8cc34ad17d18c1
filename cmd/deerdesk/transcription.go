package main

import (
	"context"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/clients/importer"
	"github.com/deerdesk/deerdesk/clients/scribe"
	"github.com/deerdesk/deerdesk/i18n"
)

type transcribedJSON struct {
	Added     int      `json:"added"`
	Updated   int      `json:"updated"`
	Unchanged int      `json:"unchanged"`
	Failed    int      `json:"failed"`
	Warnings  []string `json:"warnings"`
}

type transcriptionFileJSON struct {
	Out string `json:"out"`
}

type passagesJSON struct {
	Total    int           `json:"total"`
	Passages []passageJSON `json:"passages"`
}

func (c *cli) transcriptionCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "transcription", Short: i18n.T("cli.transcription"), Args: arguments(0, 0),
		RunE: func(command *cobra.Command, _ []string) error { return command.Help() },
	}
	command.AddCommand(
		&cobra.Command{Use: "show REFERENCE", Short: i18n.T("cli.transcription.show"), Args: arguments(1, 1), RunE: c.atDesk(c.showTranscription)},
		c.setTranscriptionCommand(),
		&cobra.Command{Use: "import ID PATH...", Short: i18n.T("cli.transcription.import"), Args: arguments(2, many), RunE: c.atDesk(c.importTranscriptions)},
		&cobra.Command{Use: "fetch ID", Short: i18n.T("cli.transcription.fetch"), Args: arguments(1, 1), RunE: c.atDesk(c.importTranscriptions)},
		c.exportTranscriptionsCommand(),
		&cobra.Command{Use: "find ID QUERY", Short: i18n.T("cli.transcription.find"), Args: arguments(2, many), RunE: c.atDesk(c.findPassages)},
	)
	return command
}

func (c *cli) importTranscriptions(ctx context.Context, desk *clients.Desk, args []string) error {
	progress, clearBar := c.progress()
	r, err := scribe.Import(ctx, desk, args[0], args[1:], progress)
	clearBar()
	warnings := c.warnAll(r.Warnings)
	if err == nil {
		err = report(c, transcribedJSON{r.Added, r.Updated, r.Unchanged, r.Failed, warnings}, row(r.String()))
	}
	if err == nil && r.Failed > 0 {
		return errFaults
	}
	return err
}

func (c *cli) exportTranscriptionsCommand() *cobra.Command {
	var name, out string
	command := &cobra.Command{
		Use: "export ID --out FILE", Short: i18n.T("cli.transcription.export"), Args: arguments(1, 1),
		PreRunE: func(command *cobra.Command, _ []string) error {
			if out == "" {
				return i18n.Err("cli.wrong_arguments", i18n.Str("Usage", command.UseLine()))
			}
			return nil
		},
		RunE: c.atDesk(func(ctx context.Context, desk *clients.Desk, args []string) error {
			if err := scribe.Export(ctx, desk, args[0], name, out); err != nil {
				return err
			}
			return report(c, transcriptionFileJSON{out}, row(out))
		}),
	}
	command.Flags().StringVar(&name, "binding", binding.Canonical, i18n.T("cli.transcription.binding"))
	command.Flags().StringVar(&out, "out", "", i18n.T("cli.transcription.out"))
	return command
}

func (c *cli) findPassages(ctx context.Context, desk *clients.Desk, args []string) error {
	book, err := importer.Load(ctx, desk, args[0], binding.Canonical)
	if err != nil {
		return err
	}
	query := strings.Join(args[1:], " ")
	found, err := search.Run(ctx, desk.Catalog, search.Request{Query: query})
	if err != nil {
		return c.pointAt(err, query)
	}
	var passages []search.Passage
	if slices.Contains(found.IDs(), book.Object.ID) {
		if passages, err = found.Passages(ctx, book.Object.ID); err != nil {
			return err
		}
	}
	result, rows := passagesJSON{len(passages), []passageJSON{}}, [][]string{}
	for _, p := range passages {
		entry, where := passageOf(p), i18n.T("search.note")
		if p.Note == 0 {
			where = strconv.Itoa(entry.Line)
		}
		result.Passages, rows = append(result.Passages, entry), append(rows, row(p.Label, where, picture.FormatRegion(p.Region), marked(p.Value, p.Marks)))
	}
	return report(c, result, append(rows, row(i18n.T("cli.transcription.passages", i18n.Count(len(passages)))))...)
}
