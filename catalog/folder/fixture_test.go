package folder_test

import (
	"bytes"
	"image"
	"image/jpeg"
	"image/png"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/folder"
	"github.com/deerdesk/deerdesk/i18n"
)

// files holds the content of files by their paths.
type files map[string]string

var (
	smallJPEG = encoded(func(b *bytes.Buffer) error { return jpeg.Encode(b, image.NewGray(image.Rect(0, 0, 4, 6)), nil) })
	largePNG  = encoded(func(b *bytes.Buffer) error { return png.Encode(b, image.NewGray(image.Rect(0, 0, 8, 12))) })
)

func encoded(encode func(*bytes.Buffer) error) string {
	var data bytes.Buffer
	if err := encode(&data); err != nil {
		panic(err)
	}
	return data.String()
}

// write makes a folder named "book" with these files, and a JPEG under each name in images.
func write(t *testing.T, images string, others files) string {
	t.Helper()
	dir := filepath.Join(t.TempDir(), "book")
	put := func(name, content string) {
		path := filepath.Join(dir, filepath.FromSlash(name))
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(content), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	for name := range strings.FieldsSeq(images) {
		put(name, smallJPEG)
	}
	for name, content := range others {
		put(name, content)
	}
	return dir
}

// read reads a path that must give exactly the warnings with these message ids.
func read(t *testing.T, path string, opts folder.Options, warnings ...string) folder.Found {
	t.Helper()
	found, err := folder.Read(t.Context(), path, opts)
	if err != nil {
		t.Fatal(err)
	}
	wantWarnings(t, found.Warnings, warnings...)
	return found
}

func wantWarnings(t *testing.T, got []error, ids ...string) {
	t.Helper()
	if len(got) != len(ids) {
		t.Fatalf("got the warnings %q, want %q", got, ids)
	}
	for i, id := range ids {
		if !i18n.Is(got[i], id) || strings.Contains(got[i].Error(), id) || strings.Contains(got[i].Error(), "<no value>") {
			t.Errorf("got the warning %q, want %s", got[i], id)
		}
	}
}

// wantPages compares objects with a sketch: "id: label=file+file label=; id: …".
func wantPages(t *testing.T, objects []draft.Object, want string) {
	t.Helper()
	var sketches []string
	for _, o := range objects {
		sketch := o.ID + ":"
		for _, page := range o.Pages {
			var names []string
			for _, view := range page.Views {
				names = append(names, filepath.Base(view.Pictures[0].Location))
			}
			sketch += " " + page.Label + "=" + strings.Join(names, "+")
		}
		sketches = append(sketches, sketch)
	}
	if got := strings.Join(sketches, "; "); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func said(o draft.Object) string {
	var parts []string
	for _, s := range o.Statements {
		parts = append(parts, s.Property+"="+s.Value)
	}
	return strings.Join(parts, "|")
}
