// Package catalogtest gives tests a catalogue, and codices to put into it.
package catalogtest

import (
	"fmt"
	"image"
	"os"
	"path/filepath"
	"testing"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/folder"
	"github.com/deerdesk/deerdesk/catalog/ingest"
	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/catalog/property"
)

// Dir is a temporary folder under its real path, which is the one that a catalogue reports.
func Dir(t testing.TB) string { return Must(filepath.EvalSymlinks(t.TempDir()))(t) }

// New is a catalogue in a temporary folder that holds these drafts.
func New(t testing.TB, drafts ...draft.Object) *catalog.Catalog {
	t.Helper()
	c := Open(t, Dir(t))
	Store(t, c, drafts...)
	return c
}

// Open opens the catalogue in dir until the test ends.
func Open(t testing.TB, dir string) *catalog.Catalog {
	t.Helper()
	c := Must(catalog.Open(t.Context(), filepath.Join(dir, "test"+catalog.Extension)))(t)
	t.Cleanup(func() { _ = c.Close() }) // the test may have closed it
	return c
}

// Store imports drafts.
func Store(t testing.TB, c *catalog.Catalog, drafts ...draft.Object) ingest.Result {
	t.Helper()
	return Must(ingest.Store(t.Context(), c, drafts, ingest.Options{Source: "drafts"}))(t)
}

// Book loads an object in its canonical binding.
func Book(t testing.TB, c *catalog.Catalog, id string) binding.Book {
	t.Helper()
	return Must(binding.Load(t.Context(), c, id, binding.Canonical))(t)
}

// Codex is a remote codex titled "Codex ID", whose n pages are labelled 1r, 1v, 2r and so on.
func Codex(id string, n int) draft.Object {
	labels := make([]string, n)
	for i := range labels {
		labels[i] = fmt.Sprintf("%d%c", i/2+1, "rv"[i%2])
	}
	return Labelled(id, labels...)
}

// Labelled is a remote codex with these labels. Its direct references are ID_1.jpg, ID_2.jpg and so on.
func Labelled(id string, labels ...string) draft.Object {
	address := "https://library.example/" + id + "/manifest"
	d := draft.Object{
		Origin: address, Address: address, ID: id, Kind: draft.Codex,
		Statements: []draft.Statement{{Property: property.Title, Value: "Codex " + id}},
	}
	for i, label := range labels {
		d.Pages = append(d.Pages, Page(id, i+1, label))
	}
	return d
}

// Page is the page of a remote codex that shows the image with this number.
func Page(id string, number int, label string) draft.Page {
	size := image.Pt(2000, 3000)
	return draft.Page{
		Label: label, Canvas: fmt.Sprintf("https://library.example/%s/canvas/%d", id, number), Size: size,
		Views: []picture.View{{Pictures: []picture.Picture{
			{Kind: picture.Service, Location: fmt.Sprintf("https://images.example/%s/%d.jpg", id, number), Size: size},
		}}},
	}
}

// Container holds these members.
func Container(id string, members ...draft.Object) draft.Object {
	d := Codex(id, 0)
	d.Kind, d.Members = draft.Container, members
	return d
}

// Scan writes a small image. Those of one shade are the same file, and all have one length.
func Scan(t testing.TB, path string, shade byte) {
	t.Helper()
	OK(t, os.MkdirAll(filepath.Dir(path), 0o755))
	const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="20" height="30"><rect width="20" height="30" fill="#0000%02x"/></svg>`
	OK(t, os.WriteFile(path, fmt.Appendf(nil, svg, shade), 0o644))
}

// Scans fills dir with f1r.svg, f1v.svg and so on, one of each shade.
func Scans(t testing.TB, dir string, shades ...byte) {
	t.Helper()
	for i, page := range Codex("", len(shades)).Pages {
		Scan(t, filepath.Join(dir, "f"+page.Label+".svg"), shades[i])
	}
}

// Import reads a folder and stores what it holds.
func Import(t testing.TB, c *catalog.Catalog, dir string) ingest.Result {
	t.Helper()
	return Store(t, c, Must(folder.Read(t.Context(), dir, folder.Options{}))(t).Objects...)
}
