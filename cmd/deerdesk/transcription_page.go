package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/clients/importer"
	"github.com/deerdesk/deerdesk/clients/locator"
	"github.com/deerdesk/deerdesk/clients/scribe"
	"github.com/deerdesk/deerdesk/i18n"
)

type transcriptionJSON struct {
	Direct string            `json:"direct"`
	Label  string            `json:"label"`
	Text   string            `json:"text"`
	Lines  []writtenLineJSON `json:"lines"`
	Lang   string            `json:"lang,omitempty"`
	Origin string            `json:"origin,omitempty"`
	By     string            `json:"by,omitempty"`
}

type writtenLineJSON struct {
	Text   string `json:"text"`
	Region []int  `json:"region,omitempty"`
}

func (c *cli) setTranscriptionCommand() *cobra.Command {
	command := &cobra.Command{Use: "set REFERENCE FILE|-", Short: i18n.T("cli.transcription.set"), Args: arguments(2, 2)}
	command.RunE = c.atDesk(then(func(ctx context.Context, desk *clients.Desk, args []string) error {
		page, err := pageToTranscribe(ctx, desk, args[0])
		if err != nil {
			return err
		}
		var warnings []error
		if args[1] == "-" {
			warnings, err = scribe.Set(ctx, desk, page, command.InOrStdin())
		} else {
			warnings, err = scribe.SetFile(ctx, desk, page, args[1])
		}
		c.warnAll(warnings)
		return err
	}, func(ctx context.Context, desk *clients.Desk, args []string) error {
		return c.reportTranscription(ctx, desk, args[0], false)
	}))
	return command
}

// pageToTranscribe takes an object of one page for that page.
func pageToTranscribe(ctx context.Context, desk *clients.Desk, reference string) (binding.Page, error) {
	target, err := locator.Reach(ctx, desk, reference)
	if err != nil {
		return binding.Page{}, err
	}
	book, err := importer.Load(ctx, desk, target.Object, target.Binding)
	if err != nil {
		return binding.Page{}, err
	}
	switch page, found := book.Page(target.Direct); {
	case found:
		return page, nil
	case target.Direct != "":
		return binding.Page{Direct: target.Direct, Label: target.Label}, nil
	case len(book.Pages) == 0:
		return page, i18n.Err("transcript.no_pages", i18n.Str("ID", target.Object))
	case len(book.Pages) > 1:
		return page, i18n.Err("cli.transcription.name_a_page", i18n.Str("ID", target.Object), i18n.Str("Example", book.Pages[0].Reference))
	}
	return book.Pages[0], nil
}

func (c *cli) showTranscription(ctx context.Context, desk *clients.Desk, args []string) error {
	return c.reportTranscription(ctx, desk, args[0], true)
}

func (c *cli) reportTranscription(ctx context.Context, desk *clients.Desk, reference string, mustExist bool) error {
	page, err := pageToTranscribe(ctx, desk, reference)
	if err != nil {
		return err
	}
	stored, found, err := scribe.Load(ctx, desk, page)
	if err != nil {
		return err
	}
	if !found && mustExist {
		return i18n.Err("cli.transcription.none", i18n.Str("Reference", reference))
	}
	result := transcriptionJSON{page.Direct, page.Label, stored.String(), []writtenLineJSON{}, stored.Lang, stored.Origin, stored.By}
	for _, line := range stored.Lines {
		result.Lines = append(result.Lines, writtenLineJSON{line.Text, regionJSON(line.Box)})
	}
	return report(c, result, lines(result.Text)...)
}
