package main

import (
	"context"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/catalog/citation"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/quotation"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/i18n"
)

type quotationsJSON struct {
	Quotations []quotationJSON `json:"quotations"`
}

func (c *cli) quotationsCommand() *cobra.Command {
	var filter quotation.Filter
	var styleName, out string
	command := &cobra.Command{
		Use: "quotations", Short: i18n.T("cli.quotations"), Args: arguments(0, 0),
		RunE: c.atDesk(func(ctx context.Context, desk *clients.Desk, _ []string) error {
			style, err := citation.ParseStyle(styleName)
			if err != nil {
				return usageError{err}
			}
			if filter.Object != "" {
				o, err := object.Get(ctx, desk.Catalog, filter.Object)
				if err != nil {
					return err
				}
				filter.Object = o.ID
			}
			all, err := quotation.List(ctx, desk.Catalog, filter)
			if err != nil {
				return err
			}
			slices.Reverse(all)
			if out != "" {
				if err := quotation.Export(ctx, desk.Catalog, all, out); err != nil {
					return err
				}
			}
			return c.reportQuotations(ctx, desk, style, all...)
		}),
	}
	flags := command.Flags()
	flags.StringVar(&filter.Object, "object", "", i18n.T("cli.quotations.object"))
	flags.StringVar(&filter.Tag, "tag", "", i18n.T("cli.quotations.tag"))
	flags.StringVar(&styleName, "style", string(citation.Footnote), i18n.T("cli.flag.style"))
	flags.StringVar(&out, "out", "", i18n.T("cli.quotations.out"))
	command.AddCommand(c.annotateCommand(), c.deleteQuotationsCommand())
	return command
}

func (c *cli) reportQuotations(ctx context.Context, desk *clients.Desk, style citation.Style, all ...quotation.Quotation) error {
	passages, err := quotation.Passages(ctx, desk.Catalog, all)
	if err != nil {
		return err
	}
	result, rows := quotationsJSON{[]quotationJSON{}}, [][]string{}
	for i, p := range passages {
		q := newQuotationJSON(all[i].ID, style, p)
		result.Quotations = append(result.Quotations, q)
		rows = append(rows, row(strconv.FormatInt(q.ID, 10), q.Citation, strings.Join(q.Tags, ", "), q.Note))
		c.warn(q.Notice)
	}
	if style.IsData() {
		rows = lines(citation.Cite(style, passages...))
	}
	return report(c, result, rows...)
}

func quotationNumber(text string) (int64, error) {
	id, err := strconv.ParseInt(text, 10, 64)
	if err != nil {
		return 0, usageError{i18n.Err("cli.quotations.bad_number", i18n.Str("Number", text))}
	}
	return id, nil
}

func (c *cli) annotateCommand() *cobra.Command {
	var note string
	var tags []string
	command := &cobra.Command{Use: "annotate NUMBER", Short: i18n.T("cli.quotations.annotate"), Args: arguments(1, 1)}
	flags := command.Flags()
	flags.StringVar(&note, "note", "", i18n.T("cli.flag.note"))
	flags.StringArrayVar(&tags, "tag", nil, i18n.T("cli.flag.tag"))
	command.RunE = c.atDesk(func(ctx context.Context, desk *clients.Desk, args []string) error {
		id, err := quotationNumber(args[0])
		if err != nil {
			return err
		}
		q, err := quotation.Get(ctx, desk.Catalog, id)
		if err != nil {
			return err
		}
		if flags.Changed("note") {
			q.Note = note
		}
		if flags.Changed("tag") {
			q.Tags = quotation.SplitTags(strings.Join(tags, ","))
		}
		if err := quotation.Annotate(ctx, desk.Catalog, id, q.Note, q.Tags); err != nil {
			return err
		}
		return c.reportQuotations(ctx, desk, citation.Footnote, q)
	})
	return command
}

func (c *cli) deleteQuotationsCommand() *cobra.Command {
	return &cobra.Command{
		Use: "delete NUMBER...", Short: i18n.T("cli.quotations.delete"), Args: arguments(1, many),
		RunE: c.atDesk(func(ctx context.Context, desk *clients.Desk, args []string) (err error) {
			ids := make([]int64, len(args))
			for i, arg := range args {
				if ids[i], err = quotationNumber(arg); err != nil {
					return err
				}
			}
			ids = distinct(ids)
			if err := quotation.Delete(ctx, desk.Catalog, ids...); err != nil {
				return err
			}
			return report(c, removedJSON{len(ids)}, row(i18n.T("quotations.deleted", i18n.Count(len(ids)))))
		}),
	}
}
