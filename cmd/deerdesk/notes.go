package main

import (
	"context"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/catalog/note"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/clients/importer"
	"github.com/deerdesk/deerdesk/clients/locator"
	"github.com/deerdesk/deerdesk/i18n"
)

type notesJSON struct {
	Notes []noteJSON `json:"notes"`
}

type noteJSON struct {
	ID      int64      `json:"id"`
	Object  string     `json:"object"`
	Label   string     `json:"label"`
	Direct  string     `json:"direct"`
	View    int        `json:"view,omitempty"`
	Shape   note.Shape `json:"shape"`
	Point   []int      `json:"point,omitempty"`
	Region  []int      `json:"region,omitempty"`
	Link    string     `json:"link"`
	Text    string     `json:"text"`
	Tags    []string   `json:"tags"`
	By      string     `json:"by"`
	Made    time.Time  `json:"made"`
	Changed time.Time  `json:"changed"`
}

func describeNote(n note.Note) (noteJSON, []string) {
	result := noteJSON{
		ID: n.ID, Object: n.Object, Label: n.Label, Direct: n.Direct, View: n.View, Shape: n.Shape, Link: n.Link().String(),
		Text: n.Text, Tags: orEmpty(n.Tags), By: n.By, Made: n.Made, Changed: n.Changed,
	}
	place := ""
	switch at := n.Region.Min; n.Shape {
	case note.Point:
		result.Point, place = []int{at.X, at.Y}, strconv.Itoa(at.X)+","+strconv.Itoa(at.Y)
	case note.Region:
		result.Region, place = regionJSON(n.Region), picture.FormatRegion(n.Region)
	case note.Page:
	}
	return result, row(strconv.FormatInt(n.ID, 10), n.Object, n.Label, place, strings.Join(n.Tags, ", "), n.Text)
}

func (c *cli) notesCommand() *cobra.Command {
	var filter note.Filter
	var out string
	command := &cobra.Command{
		Use: "notes", Short: i18n.T("cli.notes"), Args: arguments(0, 0),
		RunE: c.atDesk(func(ctx context.Context, desk *clients.Desk, _ []string) (err error) {
			if filter.Object, err = notedObject(ctx, desk, filter.Object); err != nil {
				return err
			}
			all, err := note.List(ctx, desk.Catalog, filter)
			if err == nil && out != "" {
				err = note.Export(ctx, desk.Catalog, desk.Gallery, all, out)
			}
			if err != nil {
				return err
			}
			result, rows := notesJSON{make([]noteJSON, len(all))}, make([][]string, len(all))
			for i, n := range all {
				result.Notes[i], rows[i] = describeNote(n)
			}
			return report(c, result, rows...)
		}),
	}
	flags := command.Flags()
	flags.StringVar(&filter.Object, "object", "", i18n.T("cli.notes.object"))
	flags.StringVar(&filter.Tag, "tag", "", i18n.T("cli.notes.tag"))
	flags.StringVar(&out, "out", "", i18n.T("cli.notes.out"))
	command.AddCommand(c.addNoteCommand(), c.editNoteCommand(), c.deleteNotesCommand(), c.importNotesCommand())
	return command
}

// notedObject is the true id of the object that --object names, if it names any.
func notedObject(ctx context.Context, desk *clients.Desk, id string) (string, error) {
	if id == "" {
		return "", nil
	}
	return object.TrueID(ctx, desk.Catalog, id)
}

type notesImportJSON struct {
	Added     int      `json:"added"`
	Updated   int      `json:"updated"`
	Unchanged int      `json:"unchanged"`
	Rejected  int      `json:"rejected"`
	Warnings  []string `json:"warnings"`
}

func (c *cli) importNotesCommand() *cobra.Command {
	var id, page string
	command := &cobra.Command{
		Use: "import FILE", Short: i18n.T("cli.notes.import"), Args: arguments(1, 1),
		RunE: c.atDesk(func(ctx context.Context, desk *clients.Desk, args []string) (err error) {
			options := note.ImportOptions{Opener: desk.Gallery}
			if options.Object, err = notedObject(ctx, desk, id); err == nil && page != "" {
				options.Page, err = c.notedPage(ctx, desk, page)
			}
			if err != nil {
				return err
			}
			r, err := note.Import(ctx, desk.Catalog, args[0], options)
			if err != nil {
				return err
			}
			err = report(c, notesImportJSON{r.Added, r.Updated, r.Unchanged, r.Rejected, c.warnAll(r.Warnings)}, row(r.String()))
			if err == nil && len(r.Warnings) > 0 {
				return errFaults
			}
			return err
		}),
	}
	command.Flags().StringVar(&id, "object", "", i18n.T("cli.notes.import.object"))
	command.Flags().StringVar(&page, "page", "", i18n.T("cli.notes.import.page"))
	return command
}

// notedPage is the page that a reference names. An object of one page stands for that page.
func (c *cli) notedPage(ctx context.Context, desk *clients.Desk, reference string) (granule.Target, error) {
	target, err := locator.Reach(ctx, desk, reference)
	if c.warn(target.Notice); err != nil || target.Direct != "" {
		return target, err
	}
	book, err := importer.Load(ctx, desk, target.Object, target.Binding)
	switch {
	case err != nil:
		return target, err
	case len(book.Pages) == 0:
		return target, i18n.Err("note.no_pages", i18n.Str("ID", book.Object.ID))
	case len(book.Pages) > 1:
		return target, i18n.Err("note.name_a_page", i18n.Str("ID", book.Object.ID), i18n.Str("Example", book.Pages[0].Reference))
	}
	target.Direct = book.Pages[0].Direct
	return target, nil
}
