package main

import (
	"context"
	"image"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/catalog/note"
	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/catalog/quotation"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/i18n"
)

// noteFlags are what adding and editing a note share.
type noteFlags struct {
	regionText, pointText string
	tags                  []string
	shape                 note.Shape // "" where no place is given
	region                image.Rectangle
}

func (f *noteFlags) attach(command *cobra.Command) {
	flags := command.Flags()
	flags.StringVar(&f.regionText, "region", "", i18n.T("cli.notes.region"))
	flags.StringVar(&f.pointText, "point", "", i18n.T("cli.notes.point"))
	flags.StringArrayVar(&f.tags, "tag", nil, i18n.T("cli.flag.tag"))
	command.PreRunE = func(*cobra.Command, []string) (err error) {
		switch region, point := flags.Changed("region"), flags.Changed("point"); {
		case region && point:
			return i18n.Err("cli.notes.one_place")
		case point:
			f.shape = note.Point
			if f.region, err = picture.ParseRegion(f.pointText + ",1,1"); err != nil {
				return i18n.Err("cli.notes.bad_point", i18n.Str("Point", f.pointText))
			}
		case region:
			f.shape = note.Region
			if f.region, err = picture.ParseRegion(f.regionText); f.region.Empty() {
				f.shape = note.Page
			}
		}
		return err
	}
}

func (f *noteFlags) applyTo(n *note.Note) {
	if f.shape != "" {
		n.Shape, n.Region = f.shape, f.region
	}
	if f.tags != nil {
		n.Tags = quotation.SplitTags(strings.Join(f.tags, ","))
	}
}

func (c *cli) reportNote(ctx context.Context, desk *clients.Desk, id int64) error {
	n, err := note.Get(ctx, desk.Catalog, id)
	if err != nil {
		return err
	}
	result, cells := describeNote(n)
	return report(c, result, cells)
}

func (c *cli) addNoteCommand() *cobra.Command {
	var f noteFlags
	command := &cobra.Command{
		Use: "add REFERENCE TEXT", Short: i18n.T("cli.notes.add"), Args: arguments(2, 2),
		RunE: c.atDesk(func(ctx context.Context, desk *clients.Desk, args []string) error {
			target, err := c.notedPage(ctx, desk, args[0])
			if err != nil {
				return err
			}
			n := note.Note{Direct: target.Direct, View: target.View, Region: target.Region, Text: args[1]}
			f.applyTo(&n)
			id, err := note.Add(ctx, desk.Catalog, n)
			if err != nil {
				return err
			}
			return c.reportNote(ctx, desk, id)
		}),
	}
	f.attach(command)
	return command
}

func noteNumber(text string) (int64, error) {
	id, err := strconv.ParseInt(text, 10, 64)
	if err != nil {
		return 0, usageError{i18n.Err("cli.notes.bad_number", i18n.Str("Number", text))}
	}
	return id, nil
}

func (c *cli) editNoteCommand() *cobra.Command {
	var f noteFlags
	command := &cobra.Command{
		Use: "edit NUMBER [TEXT]", Short: i18n.T("cli.notes.edit"), Args: arguments(1, 2),
		RunE: c.atDesk(func(ctx context.Context, desk *clients.Desk, args []string) error {
			id, err := noteNumber(args[0])
			if err != nil {
				return err
			}
			n, err := note.Get(ctx, desk.Catalog, id)
			if err != nil {
				return err
			}
			if f.applyTo(&n); len(args) > 1 {
				n.Text = args[1]
			}
			if err := note.Update(ctx, desk.Catalog, n); err != nil {
				return err
			}
			return c.reportNote(ctx, desk, id)
		}),
	}
	f.attach(command)
	return command
}

func (c *cli) deleteNotesCommand() *cobra.Command {
	return &cobra.Command{
		Use: "delete NUMBER...", Short: i18n.T("cli.notes.delete"), Args: arguments(1, many),
		RunE: c.atDesk(func(ctx context.Context, desk *clients.Desk, args []string) (err error) {
			ids := make([]int64, len(args))
			for i, arg := range args {
				if ids[i], err = noteNumber(arg); err != nil {
					return err
				}
			}
			ids = distinct(ids)
			if err := note.Delete(ctx, desk.Catalog, ids...); err != nil {
				return err
			}
			return report(c, removedJSON{len(ids)}, row(i18n.T("notes.deleted", i18n.Count(len(ids)))))
		}),
	}
}
