package note

import (
	"cmp"
	"context"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strings"

	"github.com/google/uuid"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/formats/annotation"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/catalog/internal/pages"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/i18n"
)

// largestFile bounds what is read into memory.
const largestFile = 256 << 20

// ImportOptions say where annotations belong. All are optional.
type ImportOptions struct {
	Object string         // whose pages alone are searched for canvases, images and file names
	Page   granule.Target // that all go onto, whatever they name
	Opener Opener
}

// Imported says what became of a file's annotations.
type Imported struct {
	Added, Updated, Unchanged, Rejected int
	Warnings                            []error
}

// String sums the import up in a sentence.
func (r Imported) String() string {
	return i18n.T("note.imported", i18n.Int("Added", r.Added), i18n.Int("Updated", r.Updated), i18n.Int("Unchanged", r.Unchanged), i18n.Int("Rejected", r.Rejected))
}

type arrival struct {
	Note
	page pages.Page
}

// Import reads a file of annotations as one change. One that is here already is brought up to
// date. One that cannot be placed gets a warning, and the rest go in.
func Import(ctx context.Context, c *catalog.Catalog, path string, o ImportOptions) (result Imported, err error) {
	document, err := readFile(path)
	if err != nil {
		return result, i18n.Wrap(err, "note.cannot_read", i18n.Str("File", path))
	}
	p := &placer{finder: finder{c, o.Object}, ruler: newRuler(o.Opener), found: map[string]lookup{}}
	if o.Page.Direct != "" {
		if p.forced, err = p.finder.at(ctx, o.Page); err != nil {
			return result, err
		}
	}
	result.Warnings = document.Warnings
	var arrivals []arrival
	named := map[string]int{}
	for i, a := range document.Annotations {
		if len(a.Targets) == 0 {
			a.Targets = []annotation.Target{{}}
		}
		for _, target := range a.Targets {
			next, err := p.arrivalOf(ctx, a, target)
			// Each target is a note of its own, and careless files give one id to several annotations.
			if named[next.IRI]++; named[next.IRI] > 1 {
				next.IRI = derivedIRI(next.IRI, named[next.IRI])
			}
			if err != nil {
				result.Rejected++
				result.Warnings = append(result.Warnings, i18n.Wrap(err, "note.left_out", i18n.Int("Number", i+1), i18n.Str("Start", start(a))))
				continue
			}
			arrivals = append(arrivals, next)
		}
		if err := ctx.Err(); err != nil {
			return Imported{}, err
		}
	}
	err = store.Change(ctx, c, func(e *store.Edit) error {
		e.Message = i18n.M("change.import_notes", i18n.Str("File", filepath.Base(path)))
		return result.store(e, arrivals)
	})
	return result, err
}

func readFile(path string) (annotation.Document, error) {
	if info, err := os.Stat(path); err == nil && (info.IsDir() || info.Size() > largestFile) {
		return annotation.Document{}, i18n.Err("annotation.none")
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return annotation.Document{}, err
	}
	return annotation.Read(data)
}

func (p *placer) arrivalOf(ctx context.Context, a annotation.Annotation, target annotation.Target) (arrival, error) {
	n, page, err := p.place(ctx, target)
	n.IRI, n.Text, n.Tags, n.By, n.Made, n.Changed = iriOf(a, target, page), a.Text, a.Tags, cleanTag(a.Creator), a.Created, a.Modified
	if err == nil {
		n, err = n.fittedTo(page)
	}
	return arrival{n, page}, err
}

// iriOf is the same each time that a file is read. An id such as "1" counts only on its page,
// and an annotation without any is known by what it says.
func iriOf(a annotation.Annotation, target annotation.Target, page pages.Page) string {
	if u, err := url.Parse(a.ID); err == nil && u.IsAbs() {
		return a.ID
	}
	if id, err := uuid.Parse(strings.TrimPrefix(a.ID, "#")); err == nil {
		return id.URN()
	}
	if a.ID != "" {
		return derivedIRI(page.Direct+" "+a.ID, 1)
	}
	return derivedIRI(fmt.Sprint(page.Direct, target.Area, a.Text), 1)
}

func derivedIRI(from string, number int) string {
	return uuid.NewSHA1(uuid.NameSpaceURL, fmt.Append(nil, from, " ", number)).URN()
}

// start is enough of an annotation to find it by.
func start(a annotation.Annotation) string {
	const longest = 40
	text := []rune(cleanTag(cmp.Or(a.Text, strings.Join(a.Tags, ", "), a.ID)))
	if len(text) > longest {
		return string(text[:longest]) + "…"
	}
	return string(text)
}

func (r *Imported) store(e *store.Edit, arrivals []arrival) error {
	for _, a := range arrivals {
		known, err := load(e.Tx, "n.iri = ?", a.IRI)
		switch n := a.Note; {
		case err != nil:
		case len(known) == 0:
			r.Added++
			n.Made = cmp.Or(n.Made, n.Changed, e.Now)
			n.Changed = cmp.Or(n.Changed, n.Made)
			_, err = insert(e, a.page, n)
		case n.says(known[0]) && cmp.Or(n.By, known[0].By) == known[0].By:
			r.Unchanged++
		default:
			r.Updated++
			n.By, n.Made, n.Changed = cmp.Or(n.By, known[0].By), cmp.Or(n.Made, known[0].Made), cmp.Or(n.Changed, e.Now)
			err = replace(e, a.page, known[0], n)
		}
		if err != nil {
			return err
		}
	}
	return nil
}
