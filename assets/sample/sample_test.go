package sample

import (
	"bytes"
	"context"
	"encoding/csv"
	"encoding/xml"
	"errors"
	"fmt"
	"image/jpeg"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func read(t *testing.T, dir, name string) []byte {
	t.Helper()
	content, err := os.ReadFile(filepath.Join(dir, name))
	if err != nil {
		t.Fatal(err)
	}
	return content
}

func checkHoldsExactly(t *testing.T, dir string, want []string) {
	t.Helper()
	entries, err := os.ReadDir(dir)
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, entry := range entries {
		got = append(got, entry.Name())
	}
	if !slices.Equal(got, slices.Sorted(slices.Values(want))) {
		t.Errorf("%s holds %v, want %v", dir, got, want)
	}
}

func TestWrite(t *testing.T) {
	dir, calls := t.TempDir(), 0
	folders, err := Write(t.Context(), dir, func(done, total int) {
		if calls++; done != calls || total != 31 {
			t.Errorf("call %d reports %d of %d", calls, done, total)
		}
	})
	if err != nil || calls != 31 {
		t.Fatalf("%d files, error %v", calls, err)
	}
	t.Run("contents list every page in order", func(t *testing.T) { checkContents(t, folders.Codex) })
	t.Run("record says what the book is", func(t *testing.T) { checkRecord(t, folders.Codex) })
	t.Run("table lists every picture", func(t *testing.T) { checkPictures(t, folders.Pictures) })
	t.Run("a second call only fills the gaps", func(t *testing.T) {
		const edited, lost = CodexID + "__01r.jpg", CodexID + "__03r.jpg"
		original := read(t, folders.Codex, lost)
		err := errors.Join(os.WriteFile(filepath.Join(folders.Codex, edited), []byte("mine"), 0o644), os.Remove(filepath.Join(folders.Codex, lost)))
		if err != nil {
			t.Fatal(err)
		}
		if _, err := Write(t.Context(), dir, nil); err != nil {
			t.Fatal(err)
		}
		if string(read(t, folders.Codex, edited)) != "mine" {
			t.Error("an existing file was overwritten")
		}
		if !bytes.Equal(read(t, folders.Codex, lost), original) {
			t.Error("the missing page came back different")
		}
	})
}

func checkContents(t *testing.T, dir string) {
	var contents toc
	if err := xml.Unmarshal(read(t, dir, CodexID+"__meta-toc.xml"), &contents); err != nil {
		t.Fatal(err)
	}
	var got, want []tocPage
	for _, section := range contents.Sections {
		got = append(got, section.Pages...)
	}
	files := []string{CodexID + "__meta-toc.xml", CodexID + "__meta.xml"}
	for i := range 16 {
		label := fmt.Sprintf("%d%c", i/2+1, "rv"[i%2])
		name := CodexID + "__0" + label + ".jpg"
		want, files = append(want, tocPage{name, label}), append(files, name)
		if size, err := jpeg.DecodeConfig(bytes.NewReader(read(t, dir, name))); err != nil || size.Width != 1500 || size.Height != 2100 {
			t.Errorf("%s is %d by %d, error %v", name, size.Width, size.Height, err)
		}
	}
	if !slices.Equal(got, want) {
		t.Errorf("pages %v, want %v", got, want)
	}
	checkHoldsExactly(t, dir, files)
}

func checkRecord(t *testing.T, dir string) {
	var record struct {
		Title       string `xml:"http://purl.org/dc/elements/1.1/ title"`
		Description string `xml:"http://purl.org/dc/elements/1.1/ description"`
		Shelfmark   string `xml:"urn:deerdesk:1 shelfmark"`
	}
	if err := xml.Unmarshal(read(t, dir, CodexID+"__meta.xml"), &record); err != nil {
		t.Fatal(err)
	}
	if !strings.Contains(record.Title, "made-up") || !strings.Contains(record.Description, "6, 5, 8, 7") || record.Shelfmark == "" {
		t.Errorf("record %+v", record)
	}
}

func checkPictures(t *testing.T, dir string) {
	rows, err := csv.NewReader(bytes.NewReader(read(t, dir, "metadata.csv"))).ReadAll()
	if err != nil || len(rows) != 13 || strings.Join(rows[0], ",") != "file,title,date,type,description,rights" {
		t.Fatalf("rows %v, error %v", rows, err)
	}
	files := []string{"metadata.csv"}
	for _, row := range rows[1:] {
		files = append(files, row[0])
		if _, err := jpeg.DecodeConfig(bytes.NewReader(read(t, dir, row[0]))); err != nil {
			t.Errorf("%s: %v", row[0], err)
		}
		if slices.Contains(row, "") || !strings.Contains(row[4], "Made up") {
			t.Errorf("row %q", row)
		}
	}
	checkHoldsExactly(t, dir, files)
}

func TestCancellingLeavesOnlyWholeFiles(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	dir, written := t.TempDir(), 0
	_, err := Write(ctx, dir, func(done, _ int) {
		written = done
		cancel()
	})
	if written < 31 && !errors.Is(err, context.Canceled) {
		t.Errorf("error %v after %d files", err, written)
	}
	if left, _ := filepath.Glob(filepath.Join(dir, "*", "*")); len(left) != written {
		t.Errorf("%d files reported, but found %v", written, left)
	}
}

func TestCancelledBeforehandWritesNothing(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	dir := t.TempDir()
	if _, err := Write(ctx, dir, nil); !errors.Is(err, context.Canceled) {
		t.Errorf("error %v", err)
	}
	checkHoldsExactly(t, dir, nil)
}

func TestAFileInPlaceOfTheFolderIsNamed(t *testing.T) {
	blocked := filepath.Join(t.TempDir(), "blocked")
	if err := os.WriteFile(blocked, nil, 0o644); err != nil {
		t.Fatal(err)
	}
	if _, err := Write(t.Context(), blocked, nil); err == nil || !strings.Contains(err.Error(), blocked) {
		t.Errorf("error %v", err)
	}
}
