package courier

import (
	"cmp"
	"context"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/folder"
	"github.com/deerdesk/deerdesk/catalog/formats/parcel"
	"github.com/deerdesk/deerdesk/catalog/formats/viscoll"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/i18n"
)

const (
	headBytes = 256 << 10
	// maxFileBytes is a hundred times the model of a very thick book.
	maxFileBytes = 64 << 20
)

// ImportOptions steer an import. Both are optional.
type ImportOptions struct {
	Object string // the id of the object to bind
	Name   string // of the binding
}

// Imported is the binding that a file has made or updated.
type Imported struct {
	Object, Binding, Formula string
	// Leaves counts those that the file describes, stubs and missing ones too, and Quires the outermost.
	Leaves, Quires int
	Warnings       []error
}

// String sums the result up.
func (i Imported) String() string {
	return i18n.T("exchange.imported", i18n.Str("Name", i.Binding), i18n.Str("ID", i.Object), i18n.Count(i.Leaves))
}

// Recognises reports whether a file holds something for Import.
func Recognises(path string) bool {
	head, err := readUpTo(path, headBytes)
	return err == nil && (parcel.Is(head) || viscoll.Is(head))
}

func readUpTo(path string, limit int64) ([]byte, error) {
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return nil, i18n.Err("viscoll.not_a_model")
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return io.ReadAll(io.LimitReader(file, limit))
}

// arrival is one file on its way in.
type arrival struct {
	ImportOptions
	desk     *clients.Desk
	path     string
	warnings []error
}

// Import makes a binding of a VisColl model, a VCEditor project or a file in the format Deerdesk.
// A binding of that name gets a new version. A faulty file changes nothing.
func Import(ctx context.Context, desk *clients.Desk, path string, o ImportOptions) (imported Imported, err error) {
	if o.Name != "" {
		err = binding.CheckName(o.Name)
	}
	if o.Object != "" && err == nil {
		o.Object, err = object.TrueID(ctx, desk.Catalog, o.Object)
	}
	if err != nil {
		return imported, err
	}
	a := arrival{ImportOptions: o, desk: desk, path: path}
	if imported, err = a.run(ctx); err != nil && ctx.Err() == nil {
		err = i18n.Wrap(err, "import.failed", i18n.Str("Source", path))
	}
	imported.Warnings = a.warnings
	return imported, err
}

func (a *arrival) run(ctx context.Context) (Imported, error) {
	if folder.Among(a.path, ownFiles(a.desk)...) {
		return Imported{}, i18n.Err("import.own_catalogue")
	}
	data, err := readUpTo(a.path, maxFileBytes+1)
	switch {
	case err != nil:
		return Imported{}, err
	case len(data) > maxFileBytes:
		return Imported{}, i18n.Err("viscoll.not_a_model")
	case parcel.Is(data):
		return a.importParcel(ctx, data)
	}
	return a.importModels(ctx, data)
}

func (a *arrival) warn(warning error) { a.warnings = append(a.warnings, warning) }

// nameFromFile is what remains of the file's name when it has to be a binding's.
func (a *arrival) nameFromFile() string {
	const most = 60
	name := filepath.Base(a.path)
	name = strings.TrimSuffix(strings.TrimSuffix(name, filepath.Ext(name)), ".binding")
	runes := []rune(strings.Join(strings.FieldsFunc(name, func(r rune) bool { return binding.CheckName("a"+string(r)) != nil }), "-"))
	if name = strings.TrimSpace(string(runes[:min(len(runes), most)])); binding.CheckName(name) != nil {
		return "VisColl"
	}
	return name
}

// existing gives the object's binding of this name, if it has one.
func (a *arrival) existing(ctx context.Context, id, name string) (book binding.Book, found bool, err error) {
	book, err = binding.Load(ctx, a.desk.Catalog, id, name)
	if i18n.Is(err, "binding.unknown") {
		return book, false, nil
	}
	// A name that a binding once had still leads to it, but is free.
	return book, err == nil && strings.EqualFold(book.Binding, strings.Join(strings.Fields(name), " ")), err
}

// bind stores the model, and leaves a binding that is up to date alone.
func (a *arrival) bind(ctx context.Context, id string, info binding.Info, m collation.Model) (Imported, error) {
	c := a.desk.Catalog
	old, found, err := a.existing(ctx, id, info.Name)
	switch {
	case err != nil:
	case !found:
		err = binding.CreateWith(ctx, c, id, info, m)
	default:
		err = a.update(ctx, old, info, m)
	}
	if err != nil {
		return Imported{}, err
	}
	book, err := binding.Load(ctx, c, id, info.Name)
	return Imported{
		Object: id, Binding: book.Binding, Formula: (&export{Book: book}).formula(),
		Leaves: len(slices.DeleteFunc(slices.Clone(m.Leaves), func(l collation.Leaf) bool { return l.Extra })),
		Quires: len(slices.DeleteFunc(slices.Clone(m.Quires), func(q collation.Quire) bool { return q.Parent != 0 })),
	}, err
}

func (a *arrival) update(ctx context.Context, old binding.Book, info binding.Info, m collation.Model) error {
	c, id := a.desk.Catalog, old.Object.ID
	if !sameModel((&export{Book: old}).portableModel(), m) {
		what := i18n.M("exchange.change.import", i18n.Str("Name", old.Binding), i18n.Str("File", filepath.Base(a.path)))
		if err := binding.Change(ctx, c, id, old.Binding, what, func(collation.Model) (collation.Model, error) { return m, nil }); err != nil {
			return err
		}
		a.warn(i18n.Err("exchange.new_version", i18n.Str("Name", old.Binding), i18n.Int("Version", old.Version)))
	}
	info = binding.Info{Name: old.Binding, Author: cmp.Or(info.Author, old.Author), Reasoning: cmp.Or(info.Reasoning, old.Reasoning)}
	if info.Author == old.Author && info.Reasoning == old.Reasoning {
		return nil
	}
	return binding.Describe(ctx, c, id, old.Binding, info)
}

// sameModel passes over the labels that a catalogue gives to sides that have none.
func sameModel(stored, m collation.Model) bool {
	if len(stored.Leaves) != len(m.Leaves) {
		return false
	}
	m.Leaves = slices.Clone(m.Leaves)
	for i := range m.Leaves {
		leaf, was := &m.Leaves[i], stored.Leaves[i]
		leaf.Recto.Label, leaf.Verso.Label = cmp.Or(leaf.Recto.Label, was.Recto.Label), cmp.Or(leaf.Verso.Label, was.Verso.Label)
	}
	return m.Equal(stored)
}
