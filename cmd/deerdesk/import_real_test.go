package main

import (
	"cmp"
	"image"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/assets/testenv"
	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/clients/locator"
	"github.com/deerdesk/deerdesk/imaging"
)

// expected reads what an independent script has found in each real file with the prefix.
func expected(s *scholar, dir, prefix string) map[string]map[string]string {
	files := map[string]map[string]string{}
	for line := range strings.Lines(string(s.read(filepath.Join(dir, "EXPECTED.tsv")))) {
		if cells := strings.Split(strings.TrimRight(line, "\r\n"), "\t"); strings.HasPrefix(cells[0], prefix) {
			if files[cells[0]] == nil {
				files[cells[0]] = map[string]string{}
			}
			files[cells[0]][cells[1]] = cells[2]
		}
	}
	if len(files) == 0 {
		s.Fatalf("EXPECTED.tsv has nothing for %s", prefix)
	}
	return files
}

// importsTwice imports a file without the network, and gives the object that it describes.
func (s *scholar) importsTwice(path string) objectJSON {
	s.Helper()
	first, _ := askAnyway[importJSON](s, exitDone, "import", "--offline", path)
	second, _ := askAnyway[importJSON](s, exitDone, "import", "--offline", path)
	same(s, path+" again", second.tally(), tally{unchanged: first.Added + first.Updated + first.Unchanged})
	return ask[objectJSON](s, "show", "--offline", first.IDs[0])
}

// leadsToItsPages asks the locator itself, since a command for each of 10,000 references is slow.
func (s *scholar) leadsToItsPages(id string) {
	s.Helper()
	pages := ask[pagesJSON](s, "pages", "--offline", id).Pages
	c, err := catalog.Open(s.Context(), s.catalog)
	s.check(err)
	defer c.Close()
	const most = 60 // of a long book's pages, spread evenly
	seen := map[string]bool{}
	for i, page := range pages {
		for _, reference := range []string{page.Direct, page.Reference} {
			same(s, reference+" is used twice", seen[reference], false)
			if seen[reference] = true; i%(len(pages)/most+1) == 0 {
				target, err := locator.Resolve(s.Context(), c, reference)
				s.check(err)
				same(s, reference, target.Direct, page.Direct)
			}
		}
	}
}

func TestRealManifests(t *testing.T) {
	dir := testenv.Shared(t, "data/metadata")
	s := newScholar(t)
	for name, facts := range expected(s, dir, "iiif/v") {
		o := s.importsTwice(filepath.Join(dir, name))
		if members, ok := facts["collection_members"]; ok {
			same(s, name+" members", strconv.Itoa(len(o.Members)), members)
			continue
		}
		if strconv.Itoa(len(o.Pages)) != facts["canvases"] {
			t.Fatalf("%s has %d pages, want %s", name, len(o.Pages), facts["canvases"])
		}
		same(s, name+" first label", o.Pages[0].Label, facts["first_canvas_label"])
		same(s, name+" last label", o.Pages[len(o.Pages)-1].Label, facts["last_canvas_label"])
		same(s, name+" direction", string(o.Direction), facts["viewing_direction"])
		s.leadsToItsPages(o.ID)
	}
}

func TestRealMETSFiles(t *testing.T) {
	dir := testenv.Shared(t, "data/metadata")
	s := newScholar(t)
	for name, facts := range expected(s, dir, "records/mets-") {
		o := s.importsTwice(filepath.Join(dir, name))
		same(s, name+" title", o.Title, strings.TrimSuffix(facts["first_title"], " /"))
		same(s, name+" pages", strconv.Itoa(len(o.Pages)), facts["physical_pages"])
		if last := facts["last_orderlabel"]; cmp.Or(last, "-") != "-" {
			same(s, name+" last label", o.Pages[len(o.Pages)-1].Label, last)
		}
		s.leadsToItsPages(o.ID)
	}
}

func TestRealManuscriptsAreCitedByTheirShelfmarks(t *testing.T) {
	dir := testenv.Shared(t, "data/metadata/iiif")
	s := newScholar(t)
	for _, c := range []struct{ file, label, want string }{
		{"v2-ecodices-aarau", "50v", "Aarau, Aargauer Kantonsbibliothek, MsMurF 3, fol. 50v."},
		{"v2-bsb", "1", "München, Bayerische Staatsbibliothek, Cgm 399."},
		{"v2-bodleian-nested-ranges", "Upper-board", "Oxford, Bodleian Libraries, Arch. G c.7, Upper board."},
		{"v2-wellcome-apocalypse", "37v", "London, Wellcome Library, MS.49, fol. 37v."},
		{"v3-yale-canterbury-tales", "38v", "New Haven, Beinecke Library, Takamiya MS 22, fol. 38v."},
	} {
		s.does("import", "--offline", "--id", c.file, filepath.Join(dir, c.file+".json"))
		q, _ := askAnyway[quotationJSON](s, exitDone, "quote", "--offline", "|"+c.file+"_"+c.label)
		same(s, c.file, q.Citation, c.want)
	}
}

func (s *scholar) openings(id string) (openings []string) {
	side := func(direct *string) string {
		if direct == nil {
			return "-"
		}
		return strings.TrimPrefix(*direct, id+"_")
	}
	for _, o := range ask[pagesJSON](s, "pages", id).Openings {
		openings = append(openings, side(o[0])+" "+side(o[1]))
	}
	return openings
}

func TestRealCodices(t *testing.T) {
	dir := testenv.Shared(t, "data/images/codices")
	s := newScholar(t)
	ids := ask[importJSON](s, "import", dir).IDs
	sameList(s, "ids", ids, "bnf-fr24428-bestiaire", "faras-nama-rtl", "leiden-vlo41")
	for _, id := range ids {
		scans, _ := filepath.Glob(filepath.Join(dir, id, "*.jpg")) // the pattern is valid
		same(s, id+" pages", len(s.labels(id)), len(scans))
		s.leadsToItsPages(id)
	}
	same(s, "2r", ask[targetJSON](s, "resolve", "|leiden-vlo41_2r").Direct, "leiden-vlo41_f02r.jpg")
	sameList(s, "left to right", s.openings("leiden-vlo41")[:2], "- f02r.jpg", "f02v.jpg f03r.jpg")
	s.does("import", filepath.Join(dir, "faras-nama-rtl"), "--direction", "rtl")
	s.does("import", filepath.Join(dir, "faras-nama-rtl"))
	sameList(s, "right to left", s.openings("faras-nama-rtl"), "00.jpg -", "02.jpg 01.jpg", "04.jpg 03.jpg", "- 05.jpg")
}

func TestRealFilesOfSeveralPages(t *testing.T) {
	dir := testenv.Shared(t, "data/images/formats")
	s := newScholar(t)
	same(s, "TIFF pages", len(s.importsTwice(filepath.Join(dir, "tif-bw-9image.tif")).Pages), 9)
	s.leadsToItsPages("tif-bw-9image")
	pdf := s.importsTwice(filepath.Join(dir, "ccitt.pdf"))
	page, err := imaging.Decode(t.Context(), filepath.Join(dir, "ccitt.pdf"), 0)
	s.check(err)
	s.does("quote", pdf.Pages[0].Canonical, "--region", "500,800,600,400", "--image", "detail.png")
	s.shows("detail.png", page.SubImage(image.Rect(500, 800, 1100, 1200)), 1)
}
