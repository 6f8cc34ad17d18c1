package main

import (
	"cmp"
	"context"
	"image"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/catalog/citation"
	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/catalog/quotation"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/clients/excerpt"
	"github.com/deerdesk/deerdesk/clients/locator"
	"github.com/deerdesk/deerdesk/i18n"
)

type quotationJSON struct {
	ID        int64    `json:"id"`
	Citation  string   `json:"citation"`
	Direct    string   `json:"direct"`
	Reference string   `json:"reference"`
	Link      string   `json:"link"`
	URL       string   `json:"url,omitempty"`
	Region    []int    `json:"region,omitempty"`
	Note      string   `json:"note"`
	Tags      []string `json:"tags"`
	Notice    string   `json:"notice,omitempty"`
}

func newQuotationJSON(id int64, style citation.Style, p citation.Passage) quotationJSON {
	return quotationJSON{id, citation.Cite(style, p), p.Direct, p.Reference, p.Link, p.URL, regionJSON(p.Region), p.Note, orEmpty(p.Tags), p.Notice}
}

type quoteFlags struct {
	regionText, styleName string
	region                image.Rectangle
	style                 citation.Style
	view                  int
	image, note           string
	caption, viewGiven    bool
	tags                  []string
}

func (f *quoteFlags) parse() (err error) {
	if f.region, err = picture.ParseRegion(f.regionText); err != nil {
		return err
	}
	if f.style, err = citation.ParseStyle(f.styleName); err != nil {
		return err
	}
	switch {
	case f.view < 0:
		return badValue("view", strconv.Itoa(f.view))
	case f.image != "":
		return excerpt.CheckImageName(f.image)
	case f.caption:
		return i18n.Err("cli.quote.caption_needs_image")
	}
	return nil
}

func (c *cli) quoteCommand() *cobra.Command {
	var f quoteFlags
	command := &cobra.Command{
		Use: "quote REFERENCE", Short: i18n.T("cli.quote"), Args: arguments(1, 1),
		PreRunE: func(command *cobra.Command, _ []string) error {
			f.viewGiven = command.Flags().Changed("view")
			return f.parse()
		},
		RunE: c.atDesk(func(ctx context.Context, desk *clients.Desk, args []string) error {
			return c.quote(ctx, desk, args[0], f)
		}),
	}
	flags := command.Flags()
	flags.StringVar(&f.regionText, "region", "", i18n.T("cli.quote.region"))
	flags.StringVar(&f.styleName, "style", string(citation.Footnote), i18n.T("cli.flag.style"))
	flags.StringVar(&f.image, "image", "", i18n.T("cli.quote.image"))
	flags.BoolVar(&f.caption, "caption", false, i18n.T("cli.quote.caption"))
	flags.IntVar(&f.view, "view", 0, i18n.T("cli.quote.view"))
	flags.StringVar(&f.note, "note", "", i18n.T("cli.flag.note"))
	flags.StringArrayVar(&f.tags, "tag", nil, i18n.T("cli.flag.tag"))
	return command
}

func (c *cli) quote(ctx context.Context, desk *clients.Desk, reference string, f quoteFlags) error {
	target, err := locator.Reach(ctx, desk, reference)
	if err != nil {
		return err
	}
	c.warn(target.Notice)
	target.Region = cmp.Or(f.region, target.Region)
	if f.viewGiven {
		target.View = f.view
	}
	e, err := excerpt.Of(ctx, desk, target)
	if err != nil {
		return err
	}
	if f.image != "" {
		notice, err := e.WriteImage(ctx, f.image, f.caption)
		if err != nil {
			return err
		}
		c.warn(notice)
	}
	e.Quotation.Note, e.Quotation.Tags = f.note, quotation.SplitTags(strings.Join(f.tags, ","))
	if err := e.Save(ctx); err != nil {
		return err
	}
	if e.Unseen != nil {
		c.warn(i18n.Describe(i18n.Wrap(e.Unseen, "quote.without_picture")))
	}
	result := newQuotationJSON(e.Quotation.ID, f.style, e.Passage())
	text := result.Citation
	if !f.style.IsData() { // data goes to a file as it is
		text = strings.Join([]string{strings.TrimSpace(text), result.Reference, result.Link, result.URL}, "\n")
	}
	return report(c, result, lines(text)...)
}
