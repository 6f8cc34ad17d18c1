package main

import (
	"encoding/json"
	"fmt"
	"image"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/assets/testenv"
	"github.com/deerdesk/deerdesk/imaging"
)

const detailText = "120,250,100,60"

var detail = image.Rect(120, 250, 220, 310)

func (s *scholar) leadsToDetail(reference, direct string) {
	s.Helper()
	target := ask[targetJSON](s, "resolve", reference)
	same(s, reference, target.Direct, direct)
	sameList(s, reference, target.Region, 120, 250, 100, 60)
}

func TestEveryStyle(t *testing.T) {
	s := newScholar(t)
	s.scans("book")
	s.does("import", "book")
	s.does("describe", "book", "title=Grammatica", "place=Leiden", "library=UB", "shelfmark=VLO 41", "date=1100")
	for style, want := range map[string]string{
		"footnote": "Leiden, UB, VLO 41, fol. 1v.\n|book_1v\ndeerdesk:book_f01v.png?via=%7Cbook_1v&version=1\n",
		"chicago":  "“Grammatica,” 1100, VLO 41, fol. 1v, UB, Leiden.\n",
		"MLA":      "“Grammatica.” 1100, UB, Leiden, VLO 41, fol. 1v.\n",
		"apa":      "Grammatica. (1100). UB (VLO 41, fol. 1v), Leiden.\n",
		"biblatex": "@unpublished{book_1v,\n",
		"ris":      "TY  - MANSCPT\n",
		"csl-json": "[\n",
	} {
		if got := s.does("quote", "|book_1v", "--style", style); !strings.HasPrefix(got, want) {
			t.Errorf("%s:\n got %s\nwant %s", style, got, want)
		}
	}
	var items []struct{ Title string }
	s.check(json.Unmarshal([]byte(s.does("quotations", "--style", "csl-json")), &items))
	same(s, "items in one file", len(items), 7)
}

func TestADetailHasThePagesOwnPixels(t *testing.T) {
	s := newScholar(t)
	s.scans("book")
	s.does("import", "book")
	for name, tolerance := range map[string]float64{"detail.png": 0, "detail.TIF": 0, "detail.jpeg": 2} {
		q := ask[quotationJSON](s, "quote", "|book_2v", "--region", detailText, "--image", name)
		s.shows(name, leafPart(3, detail), tolerance)
		s.does("quote", q.Link, "--image", "again.png")
		s.shows("again.png", leafPart(3, detail), 0)
	}
	s.does("quote", "|book_2v", "--region", detailText, "--image", "captioned.png", "--caption")
	captioned, err := imaging.Decode(t.Context(), "captioned.png", 0)
	s.check(err)
	same(s, "room for the caption", captioned.Bounds().Dy() > detail.Dy(), true)
}

func TestATurnedPhotographIsQuotedUpright(t *testing.T) {
	dir := testenv.Shared(t, "data/images/formats")
	s := newScholar(t)
	upright, err := imaging.Decode(t.Context(), filepath.Join(dir, "Landscape_1.jpg"), 0)
	s.check(err)
	for _, id := range []string{"Landscape_3", "Landscape_5", "Landscape_6", "Landscape_8"} {
		s.does("import", filepath.Join(dir, id+".jpg"))
		s.does("quote", id, "--region", "20,60,100,60", "--image", id+".png")
		s.shows(id+".png", upright.SubImage(image.Rect(20, 60, 120, 120)), 8)
	}
}

func TestLinksAndPublicAddressesLeadBack(t *testing.T) {
	s := newScholar(t)
	l := s.library()
	address := l.book("psalter", 4)
	s.does("import", address)
	q := ask[quotationJSON](s, "quote", "|psalter_1v", "--region", detailText)
	canvas := address + "/canvas/1"
	for _, reference := range []string{q.Link, "<" + q.Link + ">.", q.URL, strings.ReplaceAll(q.URL, ",", "%2C"), canvas + "#xywh=" + detailText} {
		s.leadsToDetail(reference, q.Direct)
	}
	viewer := l.URL + "/mirador?manifest=" + url.QueryEscape(address) + "&canvas=" + url.QueryEscape(canvas)
	for _, reference := range []string{q.Direct, q.Reference, "%22%7Cpsalter_1v%22", viewer} {
		same(s, reference, ask[targetJSON](s, "resolve", reference).Direct, q.Direct)
	}

	s.catalog = "colleague.deer"
	s.fails([]string{"resolve", q.Link}, "Import "+address+" first")
	s.does("import", address, "--id", "theirs")
	s.leadsToDetail(q.Link, "theirs_psalter-1")
}

func TestThePublicAddressOfACroppedPageLeadsBack(t *testing.T) {
	s := newScholar(t)
	l := s.library()
	s.does("import", l.publish("/cutting/manifest.json", fmt.Sprintf(`{"type": "Manifest", "items": [{"type": "Canvas", "width": 250, "height": 350,
		"items": [{"items": [{"body": {"type": "SpecificResource", "selector": {"type": "ImageApiSelector", "region": "30,40,250,350"},
		"source": {"type": "Image", "width": 300, "height": 400, "service": [{"id": "%s/iiif/cutting-1", "type": "ImageService2"}]}}}]}]}]}`, l.URL)))
	q := ask[quotationJSON](s, "quote", "cutting", "--region", detailText, "--image", "detail.png")
	s.shows("detail.png", leafPart(1, detail.Add(image.Pt(30, 40))), 2)
	s.leadsToDetail(q.URL, q.Direct)
	sameList(s, "the whole page", ask[targetJSON](s, "resolve", ask[quotationJSON](s, "quote", "cutting").URL).Region)
}

func TestALinkOutlivesItsLabel(t *testing.T) {
	s := newScholar(t)
	s.scans("book")
	s.does("import", "book")
	q := ask[quotationJSON](s, "quote", "|book_2r")
	s.does("label", "book", "2r")
	target, stderr := askAnyway[targetJSON](s, exitDone, "resolve", q.Link)
	same(s, "image", target.Direct, "book_f02r.png")
	s.says(stderr, "|book_2r", "book_f01r.png")
}

func TestAFailedQuoteChangesNothing(t *testing.T) {
	s := newScholar(t)
	s.scans("book")
	s.does("import", "book")
	s.write("old.png", []byte("precious"))
	s.write("folder.png/inside", nil)
	s.check(os.Remove("book/f02v.png"))
	s.scan("book/f02r.png", 7)
	for line, cause := range map[string]string{
		"|book_1r --image old.png --region 250,0,51,10": "300 × 400",
		"|book_1r --image old.png --view 1":             "only 1 image",
		"|book_9r --image old.png":                      "no page “9r”",
		"book --image old.png":                          "whole book",
		"|book_2v --image old.png":                      "f02v.png is missing",
		"|book_2r --image old.png":                      "no longer the picture",
		"|book_1r --image absent/new.png":               "absent/new.png could not be written",
		"|book_1r --image folder.png":                   "folder.png could not be written. It is a folder",
		"|book_1r --image book/f01v.png":                "never overwrites",
	} {
		s.fails(words("quote "+line), cause)
	}
	same(s, "the old file", string(s.read("old.png")), "precious")
	s.shows("book/f01v.png", leafPart(1, image.Rectangle{Max: leafSize}), 0)
	same(s, "quotations", s.does("quotations"), "")
	parts, _ := filepath.Glob(".part*") // the pattern is valid
	sameList(s, "left behind", parts)
}

func TestQuotationsAreAnnotatedFilteredAndExported(t *testing.T) {
	s := newScholar(t)
	s.scans("book")
	s.does("import", "book")
	s.does(words("quote |book_1r --tag initials,gold --note Beatus")...)
	s.does(words("quote |book_2v")...)
	s.does(words("quotations annotate 1 --tag gold")...)
	same(s, "by tag", s.does(words("quotations --tag gold --object book")...), "1  book, fol. 1r.  gold  Beatus\n")
	for _, name := range []string{"all.html", "all.md", "all.bib", "all.ris", "all.json"} {
		s.does("quotations", "--out", name)
		s.says(string(s.read(name)), "fol. 1r", "fol. 2v", "Beatus")
	}
	s.write("thesis.docx", []byte("precious"))
	s.fails(words("quotations --out thesis.docx"), "thesis.docx", ".html")
	s.write("all.md", []byte("precious"))
	s.check(os.RemoveAll("all-images"))
	s.write("all-images", nil)
	s.fails(words("quotations --out all.md"), "all.md could not be written")
	same(s, "the old files", string(s.read("thesis.docx"))+string(s.read("all.md")), "preciousprecious")
	s.fails(words("quotations --object other"), "“other”")
	s.fails(words("quotations delete 2 3"), "3")
	same(s, "left", len(ask[quotationsJSON](s, "quotations").Quotations), 2)
}
