package folder_test

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"image"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/assets/testenv"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/folder"
	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/i18n"
)

func TestPlainFolder(t *testing.T) {
	dir := write(t, "f10r.jpg f9v.JPG f9r f10v.jpg ._f9r.jpg .hidden.jpg Thumbs.db z_de\u0301but.jpg",
		files{"f9v.xml": "<alto/>", "notes.txt": "BM notes", "f10v.png": largePNG})
	var steps []string
	found := read(t, dir, folder.Options{Progress: func(done, total int) { steps = append(steps, fmt.Sprint(done, "/", total)) }})
	wantPages(t, found.Objects, "book: 9r=f9r 9v=f9v.JPG 10r=f10r.jpg 10v=f10v.png+f10v.jpg z début=z_de\u0301but.jpg")
	o := found.Objects[0]
	want := picture.Picture{
		Kind: picture.File, Location: filepath.Join(dir, "f9r"), Size: image.Pt(4, 6),
		Checksum: fmt.Sprintf("%x", sha256.Sum256([]byte(smallJPEG))), Bytes: int64(len(smallJPEG)),
	}
	if o.Origin != dir || o.Kind != draft.Codex || said(o) != "dc:title=book" || o.Pages[0].Views[0].Pictures[0] != want {
		t.Errorf("got %+v", o)
	}
	if sum, err := folder.Checksum(t.Context(), want.Location); err != nil || sum != want.Checksum {
		t.Errorf("got the checksum %s, %v", sum, err)
	}
	if got := strings.Join(steps, " "); got != "1/6 2/6 3/6 4/6 5/6 6/6" {
		t.Errorf("got the progress %s", got)
	}
}

func TestBrokenFilesShiftNoLabels(t *testing.T) {
	dir := write(t, "p1.jpg p5.jpg", files{"p2.jpg": "", "p3.jpg": "<html>404</html>", "p4": largePNG[:20]})
	found := read(t, dir, folder.Options{}, "picture.empty", "picture.not_an_image", "picture.truncated")
	wantPages(t, found.Objects, "book: 1=p1.jpg 5=p5.jpg")
	if !strings.Contains(found.Warnings[0].Error(), "p2.jpg") {
		t.Errorf("%q does not name the file", found.Warnings[0])
	}
}

func TestSubfolders(t *testing.T) {
	dir := write(t, "v10/a.jpg v2/a.jpg v2/thumbs/a.jpg v3/jpg/a.jpg __MACOSX/a.jpg", files{"bad/a.jpg": "", "docs/a.txt": "a"})
	if err := os.Symlink(dir, filepath.Join(dir, "loop")); err != nil {
		t.Log("no symbolic links here:", err)
	}
	found := read(t, dir, folder.Options{}, "folder.subfolders_left_out", "picture.empty")
	wantPages(t, found.Objects, "v2: 1=a.jpg; v3 jpg: 1=a.jpg; v10: 1=a.jpg")
	if found.Rejected != 1 {
		t.Errorf("%d rejected", found.Rejected)
	}
}

func TestNothingToImportIsAnError(t *testing.T) {
	dir := write(t, "", files{"text/a.txt": "a", "broken/a.jpg": ""})
	for name, id := range map[string]string{
		"text": "folder.no_images", "broken": "picture.empty", "absent": "folder.unreadable", "text/a.txt": "picture.not_an_image",
	} {
		path := filepath.Join(dir, name)
		if _, err := folder.Read(t.Context(), path, folder.Options{}); !i18n.Is(err, id) || !strings.Contains(err.Error(), path) {
			t.Errorf("%s: got %v, want %s", name, err, id)
		}
	}
}

func TestCancelling(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	_, err := folder.Read(ctx, write(t, "a.jpg b.jpg c.jpg", nil), folder.Options{Progress: func(int, int) { cancel() }})
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestFileWithSeveralFrames(t *testing.T) {
	path := testenv.Shared(t, "data/images/formats/tif-bw-9image.tif")
	alone := read(t, path, folder.Options{}).Objects[0]
	if n := len(alone.Pages); alone.Kind != draft.Codex || alone.ID != "tif-bw-9image" || n != 9 || alone.Pages[8].Views[0].Pictures[0].Frame != 8 {
		t.Fatalf("got %+v", alone)
	}
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	pages := read(t, write(t, "a.jpg c.jpg", files{"b.tif": string(data)}), folder.Options{}).Objects[0].Pages
	if len(pages) != 11 || pages[9].Views[0].Pictures[0].Frame != 8 || pages[10].Label != "11" {
		t.Errorf("got %+v", pages)
	}
}

func TestRealCodices(t *testing.T) {
	var got []string
	for _, o := range read(t, testenv.Shared(t, "data/images/codices"), folder.Options{}).Objects {
		got = append(got, o.ID+" "+o.Pages[0].Label+" "+o.Pages[3].Label)
	}
	if want := "bnf-fr24428-bestiaire 1 4, faras-nama-rtl 1 4, leiden-vlo41 2r 3v"; strings.Join(got, ", ") != want {
		t.Errorf("got %q", got)
	}
}
