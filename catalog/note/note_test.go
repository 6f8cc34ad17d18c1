package note_test

import (
	"context"
	"fmt"
	"image"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/catalog/history"
	ct "github.com/deerdesk/deerdesk/catalog/internal/catalogtest"
	"github.com/deerdesk/deerdesk/catalog/note"
	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/imaging/pyramid"
)

// library has "ms", whose pictures are 2000 by 3000 on canvases of 500 by 750, and the folders "one" and "two".
func library(t *testing.T) *catalog.Catalog {
	ms := ct.Codex("ms", 2)
	for i := range ms.Pages {
		ms.Pages[i].Size = image.Pt(500, 750)
	}
	ms.Pages[1].Views = append(ms.Pages[1].Views, ct.Page("ms", 99, "").Views...)
	c, dir := ct.New(t, ms), ct.Dir(t)
	ct.Scans(t, filepath.Join(dir, "one"), 1, 2, 3)
	ct.Scans(t, filepath.Join(dir, "two"), 4, 5)
	ct.Import(t, c, filepath.Join(dir, "one"))
	ct.Import(t, c, filepath.Join(dir, "two"))
	return c
}

func all(t *testing.T, c *catalog.Catalog) []note.Note {
	return ct.Must(note.List(t.Context(), c, note.Filter{}))(t)
}

func importing(t *testing.T, c *catalog.Catalog, text string, o note.ImportOptions) note.Imported {
	t.Helper()
	path := filepath.Join(t.TempDir(), "notes.json")
	ct.OK(t, os.WriteFile(path, []byte(text), 0o644))
	return ct.Must(note.Import(t.Context(), c, path, o))(t)
}

func TestEveryChangeIsInTheHistoryAndCanBeUndone(t *testing.T) {
	c, ctx := library(t), t.Context()
	states := [][]note.Note{all(t, c)}
	id := ct.Must(note.Add(ctx, c, note.Note{Direct: "one_f1v.svg", Region: image.Rect(1, 2, 3, 4), Text: " A stag\r\n", Tags: []string{"b", "a", " b"}}))(t)
	states = append(states, all(t, c))
	n := ct.Must(note.Get(ctx, c, id))(t)
	ct.Equal(t, "the note", fmt.Sprintf("%s %s %s %q %v", n.Object, n.Label, n.Shape, n.Text, n.Tags), `one 1v region "A stag" [b a]`)
	ct.OK(t, note.Update(ctx, c, n)) // no change, so no step
	n.Shape, n.Text, n.Tags = note.Point, "Ælfric", nil
	ct.OK(t, note.Update(ctx, c, n))
	states = append(states, all(t, c))
	ct.Equal(t, "found by words", len(ct.Must(note.List(ctx, c, note.Filter{Object: "one", Directs: []string{n.Direct}, Words: "ÆLF 1v"}))(t)), 1)
	ct.Equal(t, "found by its old tag", len(ct.Must(note.List(ctx, c, note.Filter{Tag: "a"}))(t)), 0)
	importing(t, c, `{"bodyValue":"In","target":"one/f1r.svg"}`, note.ImportOptions{})
	states = append(states, all(t, c))
	ct.OK(t, note.Delete(ctx, c, id, id))
	ct.Equal(t, "changes of the object, with its import", len(ct.Must(history.Of(ctx, c, "one"))(t)), 5)
	for i := len(states) - 1; i >= 0; i-- {
		ct.Must(history.Undo(ctx, c))(t)
		ct.Equal(t, "after undo", all(t, c), states[i])
	}
}

func TestFaultyNotesAreRefused(t *testing.T) {
	c := library(t)
	for says, n := range map[string]note.Note{
		"nothing":      {Direct: "nothing", Text: "x"},
		"some text":    {Direct: "one_f1r.svg", Text: " "},
		"lies outside": {Direct: "one_f1r.svg", Shape: note.Point, Region: image.Rect(90000, 1, 90000, 1)},
		"not a region": {Direct: "one_f1r.svg", Shape: note.Region},
		"one_f1r.svg":  {Direct: "one_f1r.svg", Text: "x", View: 1},
	} {
		ct.Says(t, ct.Failure(note.Add(t.Context(), c, n)), says)
	}
	ct.Says(t, note.Delete(t.Context(), c, 7), "no note", "7")
}

func TestTargetsAreFoundAndScaled(t *testing.T) {
	c := library(t)
	page := ct.Book(t, c, "ms").Pages[1]
	canvas, service := ct.Codex("ms", 2).Pages[1].Canvas, ct.Location(page)
	for target, want := range map[string]string{
		canvas + "#xywh=10,20,30,40":                                       "ms 1v 0 40,80,120,160",
		strings.Replace(canvas, "https", "http", 1) + "#xywh=490,-5,50,10": "ms 1v 0 1960,0,40,20",
		canvas + "#xywh=percent:10,10,50,50":                               "ms 1v 0 200,300,1000,1500",
		service + "/info.json#xywh=10,20,30,40":                            "ms 1v 0 10,20,30,40",
		service + "/full/1000,/0/default.jpg#xywh=10,20,30,40":             "ms 1v 0 20,40,60,80",
		"https://images.example/ms/99.jpg#xywh=1,2,3,4":                    "ms 1v 1 1,2,3,4",
		"deerdesk:two_f1v.svg?region=1,2,3,4":                              "two 1v 0 1,2,3,4",
		"http://localhost:8000/scans/F2r.svg?v=2#xywh=1,2,3,4":             "one 2r 0 1,2,3,4",
		`C:\\scans\\two\\f1r.svg#xywh=1,2,3,4`:                             "two 1r 0 1,2,3,4",
	} {
		result := importing(t, c, `{"id":"urn:a:1","bodyValue":"x","target":"`+target+`"}`, note.ImportOptions{})
		ct.Equal(t, target+" warnings", result.Warnings, nil)
		n := all(t, c)[0]
		ct.Equal(t, target, fmt.Sprint(n.Object, " ", n.Label, " ", n.View, " ", picture.FormatRegion(n.Region)), want)
	}
	ct.Equal(t, "notes", len(all(t, c)), 1)
}

func TestWhatCannotBePlacedIsReportedAndNothingDoubles(t *testing.T) {
	c := library(t)
	const file = `[{"bodyValue":"No id","target":"f2r.svg"},{"id":"1","bodyValue":"Twice","target":["one/f1r.svg","one/f1r.svg#xywh=1,1,2,2"]},
		{"bodyValue":"Which?","target":"f1v.svg"},{"bodyValue":"Unknown","target":"https://other.example/c"},
		{"bodyValue":"Far","target":"f2r.svg#xywh=90000,0,1,1"},{"type":"Annotation","bodyValue":"Nowhere"}]`
	result := importing(t, c, file, note.ImportOptions{})
	ct.Equal(t, "the result", result.String(), "Notes: 3 added, 0 updated, 0 unchanged, 4 left out.")
	for i, says := range []string{"one_f1v.svg or two_f1v.svg", "other.example", "lies outside", "which page"} {
		ct.Says(t, result.Warnings[i], fmt.Sprint("Annotation ", i+3), says)
	}
	result = importing(t, c, strings.Replace(file, "Twice", "Mended", 1), note.ImportOptions{Object: "one"})
	ct.Equal(t, "again", result.String(), "Notes: 1 added, 2 updated, 1 unchanged, 3 left out.")
	result = importing(t, c, `{"bodyValue":"Forced","target":"https://other.example/c#xywh=1,2,3,4"}`, note.ImportOptions{Page: granule.Target{Direct: "two_f1r.svg"}})
	ct.Equal(t, "forced", [2]int{result.Added, len(ct.Must(note.List(t.Context(), c, note.Filter{Object: "two"}))(t))}, [2]int{1, 1})
}

// larger is a server whose pictures are twice as large as its manifest says.
type larger struct{ pyramid.Source }

func (larger) Open(context.Context, picture.View, image.Point) (pyramid.Source, error) {
	return larger{}, nil
}
func (larger) Levels() []pyramid.Level { return []pyramid.Level{{Size: image.Pt(4000, 6000)}} }

func TestExportIsInCanvasCoordinatesAndAMovedSelectorCounts(t *testing.T) {
	c, path := library(t), filepath.Join(t.TempDir(), "out.json")
	ct.Must(note.Add(t.Context(), c, note.Note{Direct: ct.Book(t, c, "ms").Pages[0].Direct, Region: image.Rect(81, 160, 400, 800)}))(t)
	ct.OK(t, note.Export(t.Context(), c, larger{}, all(t, c), path))
	file := string(ct.Must(os.ReadFile(path))(t))
	importing(t, c, strings.Replace(file, "xywh=10,20,40,80", "xywh=100,20,40,80", 1), note.ImportOptions{Opener: larger{}})
	ct.Equal(t, "the region", all(t, c)[0].Region, image.Rect(800, 160, 1120, 800))
}

func TestNotesSurviveExportAndImport(t *testing.T) {
	here, there, ctx, path := library(t), library(t), t.Context(), filepath.Join(t.TempDir(), "out.json")
	pages := slices.Concat(ct.Book(t, here, "ms").Pages, ct.Book(t, here, "one").Pages[:1])
	rapid.Check(t, func(r *rapid.T) {
		page := rapid.SampledFrom(pages).Draw(r, "page")
		size := page.Views[0].Pictures[0].Size
		x, y := rapid.IntRange(0, size.X-1).Draw(r, "x"), rapid.IntRange(0, size.Y-1).Draw(r, "y")
		id, err := note.Add(ctx, here, note.Note{
			Direct: page.Direct, View: rapid.IntRange(0, len(page.Views)-1).Draw(r, "view"), Shape: rapid.SampledFrom([]note.Shape{note.Page, note.Point, note.Region}).Draw(r, "shape"),
			Region: image.Rect(x, y, rapid.IntRange(x+1, size.X).Draw(r, "right"), rapid.IntRange(y+1, size.Y).Draw(r, "bottom")),
			Text:   "<b>" + rapid.String().Draw(r, "text"), Tags: rapid.SliceOfN(rapid.String(), 0, 3).Draw(r, "tags"), By: "B" + rapid.String().Draw(r, "by"),
		})
		ct.OK(t, err)
		want := ct.Must(note.Get(ctx, here, id))(t)
		ct.OK(t, note.Export(ctx, here, nil, []note.Note{want}, path))
		ct.Must(note.Import(ctx, there, path, note.ImportOptions{}))(t)
		again := ct.Must(note.Import(ctx, here, path, note.ImportOptions{}))(t)
		got := all(t, there)[0]
		ct.OK(t, note.Delete(ctx, there, got.ID))
		if got.ID = want.ID; !reflect.DeepEqual(got, want) || again.Unchanged != 1 {
			r.Fatalf("got  %#v\nwant %#v\n%s", got, want, again)
		}
	})
}
