package main

import (
	"bytes"
	"context"
	"fmt"
	"image/png"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/assets/testenv"
	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/clients/courier"
	"github.com/deerdesk/deerdesk/clients/transport"
	"github.com/deerdesk/deerdesk/i18n"
)

func (s *scholar) withDesk(do func(*clients.Desk)) {
	network, err := transport.New(transport.Options{})
	s.check(err)
	desk, err := clients.Open(s.Context(), s.catalog, network)
	s.check(err)
	do(desk)
	s.check(desk.Close())
}

func (s *scholar) bound(id, name string) (book binding.Book) {
	s.withDesk(func(desk *clients.Desk) {
		var err error
		book, err = binding.Load(s.Context(), desk.Catalog, id, name)
		s.check(err)
	})
	return book
}

// picturesOf gives each page as its label and the end of its picture's address.
func picturesOf(book binding.Book) string {
	var all []string
	for _, page := range book.Pages {
		name := ""
		if len(page.Views) > 0 {
			name = filepath.Base(page.Views[0].Pictures[0].Location)
		}
		all = append(all, page.Label+"="+name)
	}
	return strings.Join(all, " ")
}

func (s *scholar) importsBinding(args ...string) (bindingImportJSON, string) {
	s.Helper()
	return askAnyway[bindingImportJSON](s, exitDone, append([]string{"binding", "import"}, args...)...)
}

func (s *scholar) exportsBinding(name, id, out string) (warnings string) {
	s.Helper()
	_, warnings = askAnyway[bindingExportJSON](s, exitDone, "binding", "export", name, id, "--out", out)
	return warnings
}

func (s *scholar) outputOf(program string, args ...string) string {
	s.Helper()
	var stderr bytes.Buffer
	command := exec.CommandContext(s.Context(), testenv.Program(s, program), args...)
	command.Stderr = &stderr
	out, err := command.Output()
	if err != nil || stderr.Len() > 0 {
		s.Fatalf("%s: %v: %s%s", program, err, out, &stderr)
	}
	return string(out)
}

// hypothesis binds the first book's leaves the other way round, with a lost leaf and the lender's last.
func (s *scholar) hypothesis(id, lender string) {
	own, lent := s.bound(id, "").Model.Leaves, s.bound(lender, "").Model.Leaves
	m := collation.Model{Leaves: []collation.Leaf{own[1], {Mode: collation.Missing}, lent[len(lent)-1], own[0]}, RightToLeft: true}
	for i := range m.Leaves {
		m.Leaves[i].ID = collation.LeafID(i + 1)
	}
	m, err := m.Gather([]collation.LeafID{1, 2, 3, 4})
	s.check(err)
	m, err = m.SetLabel(2, "חסר")
	s.check(err)
	s.withDesk(func(desk *clients.Desk) {
		s.check(binding.CreateWith(s.Context(), desk.Catalog, id, binding.Info{Name: "Μύλλερ", Author: "A. <Miller>", Reasoning: "The catchword fits."}, m))
	})
}

func TestRealModelsImportAndComeBack(t *testing.T) {
	dir := testenv.Shared(t, "data/metadata/viscoll")
	facts := filepath.Join(dir, "..", "EXPECTED.tsv")
	s := newScholar(t)
	rows := regexp.MustCompile(`(?m)^viscoll/(\S+)\tleaves\t(\d+)`).FindAllStringSubmatch(string(s.read(facts)), -1)
	same(s, "any models", len(rows) > 0, true)
	for _, row := range rows {
		got := ask[bindingImportJSON](s, "binding", "import", filepath.Join(dir, row[1]))
		same(s, row[1], strconv.Itoa(got.Leaves), row[2])
		s.does("binding", "export", got.Binding, got.Object, "--out", row[1])
		for _, path := range []string{filepath.Join(dir, row[1]), row[1]} {
			same(s, "again", fmt.Sprint(ask[bindingImportJSON](s, "binding", "import", path)), fmt.Sprint(got))
		}
		same(s, "version", s.bound(got.Object, got.Binding).Version, 1)
	}
}

const smallModel = `<viscoll><textblock><shelfmark>Köln Dombibliothek Cod. 083</shelfmark><quires><quire xml:id="q" n="1"/></quires>
	<leaf xml:id="a"><folioNumber val="fol. 03"/><q target="#q"><conjoin target="#b"/></q></leaf>
	<leaf xml:id="b"><folioNumber val="1"/><q target="#q"/></leaf>
	<leaf xml:id="c"><folioNumber val="9"/></leaf></textblock></viscoll>`

func TestAModelFindsItsPages(t *testing.T) {
	s := newScholar(t)
	s.does("import", s.library().book("psalter", 6))
	s.write("model.xml", []byte(smallModel))
	s.says(s.run("import", "model.xml").stderr, "binding import")
	got, warnings := s.importsBinding("model.xml", "--object", "psalter")
	s.says(warnings, "1 leaf of the model: 9", "2 pages of psalter", "f. 2r, f. 2v")
	same(s, "leaves", got.Leaves, 3)
	const want = "f. 3r=psalter-4 f. 3v=psalter-5 f. 1r=psalter-0 f. 1v=psalter-1 f. 2r=psalter-2 f. 2v=psalter-3 9r= 9v="
	same(s, "pages", picturesOf(s.bound("psalter", "model")), want)

	s.write("model.xml", []byte(strings.Replace(smallModel, "#b", "#z", 1)))
	s.fails(words("binding import model.xml --object psalter"), "Line 2", "“z”")
	same(s, "pages after a fault", picturesOf(s.bound("psalter", "model")), want)

	s.does("describe", "psalter", "shelfmark=Köln, Dombibliothek, Cod. 83")
	s.write("model.xml", []byte(strings.Replace(smallModel, `"9"`, `"2"`, 1)))
	got, warnings = s.importsBinding("model.xml")
	s.says(warnings, "version 1")
	same(s, "object", got.Object, "psalter")
	same(s, "pages", len(s.bound("psalter", "model").Pages), 6)
}

func TestABindingTravels(t *testing.T) {
	s := newScholar(t)
	l := s.library()
	address := l.book("psalter", 4)
	s.scans("scans")
	s.does("import", address, "scans")
	s.hypothesis("psalter", "scans")
	s.says(s.exportsBinding("Μύλλερ", "psalter", "m.binding.json"), "2 pages are files")
	same(s, "tells a path", bytes.Contains(s.read("m.binding.json"), []byte(s.dir)), false)
	s.says(s.run("import", "m.binding.json").stderr, "binding import")
	whole := picturesOf(s.bound("psalter", "Μύλλερ"))
	remote := regexp.MustCompile(`f02.\.png`).ReplaceAllString(whole, "")

	s.exportsBinding("Μύλλερ", "psalter", "m.xml")
	s.does("binding", "import", "m.xml", "--object", "psalter")
	same(s, "through VisColl", picturesOf(s.bound("psalter", "m")), whole)

	s.catalog = "has-both.deer"
	s.does("import", address, "--id", "ps")
	s.does("import", "scans", "--id", "fragment")
	l.asked("")
	same(s, "object", ask[bindingImportJSON](s, words("binding import m.binding.json")...).Object, "ps")
	same(s, "requests", l.asked(""), 0)
	book := s.bound("ps", "Μύλλερ")
	sameList(s, "binding", []string{picturesOf(book), book.Author, book.Reasoning}, whole, "A. <Miller>", "The catchword fits.")

	s.catalog = "empty.deer"
	_, warnings := s.importsBinding("m.binding.json")
	s.says(warnings, "2 pages of scans", "2r, 2v")
	same(s, "fetched", picturesOf(s.bound("psalter", "Μύλλερ")), remote)
	s.does("import", "scans")
	s.importsBinding("m.binding.json")
	same(s, "with the scans", picturesOf(s.bound("psalter", "Μύλλερ")), whole)

	s.catalog = "refused.deer"
	l.behave(refusing(http.StatusNotFound, "manifest"))
	_, warnings = s.importsBinding("m.binding.json")
	s.says(warnings, "could not be fetched")
	same(s, "without the manifest", picturesOf(s.bound("psalter", "Μύλλερ")), remote)
	l.behave(nil)
	same(s, "completed", ask[importJSON](s, "import", address).Updated, 1)
	same(s, "afterwards", picturesOf(s.bound("psalter", "Μύλλερ")), remote)

	s.write("path.json", bytes.ReplaceAll(s.read("m.binding.json"), []byte(l.URL+"/iiif/psalter-0"), []byte("scans/f01r.png")))
	s.fails(words("binding import path.json"), "no web address")
	s.write("cut.json", s.read("m.binding.json")[:300])
	s.fails(words("binding import cut.json"), "line 1")
}

func TestALocalBindingTravelsWithoutItsPictures(t *testing.T) {
	s := newScholar(t)
	s.scans("scans")
	s.does("import", "scans")
	s.exportsBinding("canonical", "scans", "mine.binding.json")
	s.catalog = "colleague.deer"
	for range 2 {
		_, warnings := s.importsBinding("mine.binding.json")
		s.says(warnings, "4 pages of scans")
		book := s.bound("scans", "mine")
		sameList(s, "binding", []string{picturesOf(book), strconv.Itoa(book.Version)}, "1r= 1v= 2r= 2v=", "1")
	}
}

func TestABindingAsManifestAndTEI(t *testing.T) {
	schema := testenv.Shared(t, "data/metadata/schemas/iiif-presentation-3.json")
	s := newScholar(t)
	l := s.library()
	s.does("import", l.book("psalter", 4), l.book("fragment", 2))
	s.does("describe", "fragment", "attribution=Lent by the chapter")
	s.hypothesis("psalter", "fragment")
	s.does("binding", "export", "Μύλλερ", "psalter", "--out", "m.json")
	s.outputOf("/usr/bin/python3", "-m", "jsonschema", "-i", "m.json", schema)
	s.says(string(s.read("m.json")), "Lent by the chapter", l.URL+"/psalter/manifest.json/canvas/2", "right-to-left")
	s.does("import", "m.json", "--id", "again")
	again := s.bound("again", "")
	same(s, "read back", picturesOf(again), picturesOf(s.bound("psalter", "Μύλλερ")))
	same(s, "quire", slices.Contains(again.Contents, binding.Section{Label: "Quire 1"}), true)

	s.scans("scans")
	s.does("import", "scans")
	s.says(s.run(words("binding export canonical scans --out local.json")...).stderr, "4 pages are files")
	s.outputOf("/usr/bin/python3", "-m", "jsonschema", "-i", "local.json", schema)
	s.says(string(s.read("local.json")), "https://deerdesk.invalid/scans/f01r.png")

	s.does("binding", "export", "Μύλλερ", "psalter", "--out", "m.tei.xml")
	s.says(s.outputOf("xmllint", "--xpath", "string(/*[local-name()='collation'])", "m.tei.xml"), "1(4, -2)", "Leaf 2 (fol. חסר): missing.", "A. <Miller>")
	s.does("binding", "export", "Μύλλερ", "psalter", "--out", "m.svg")
	s.says(s.outputOf("xmllint", "--xpath", "string(/*[local-name()='svg'])", "m.svg"), "Μύλλερ")
}

func TestABindingAsPDF(t *testing.T) {
	s := newScholar(t)
	l := s.library()
	s.scans("scans")
	s.does("import", "scans", l.book("fragment", 2))
	s.hypothesis("scans", "fragment")
	l.behave(refusing(http.StatusNotFound, "fragment-1"))
	s.says(s.exportsBinding("Μύλλερ", "scans", "m.pdf"), "1 picture could not be had", "f. 1v", "2 pages have no picture")
	s.says(strings.Join(words(s.outputOf("pdfinfo", "m.pdf")), " "), "Pages: 9", "Μύλλερ")
	pages := strings.Split(s.outputOf("pdftotext", "m.pdf", "-"), "\f")
	s.says(pages[0], "Μύλλερ", "A. <Miller>", "The catchword fits.", "1(4, -2)")
	s.says(pages[1], "2r")
	s.says(pages[3], "This leaf is lost.", "חסר")
	s.says(pages[6], "could not be had")
	s.says(s.outputOf("pdftohtml", "-xml", "-stdout", "-i", "m.pdf"), `<item page="2">Quire 1</item>`, `<item page="4">חסר</item>`)
	s.says(string(s.read("m.pdf")), "/Direction /R2L", "1 << /P <FEFF00320072> >>")
	drawn, err := png.Decode(strings.NewReader(s.outputOf("pdftoppm", "-png", "-r", "20", "-f", "2", "-singlefile", "m.pdf")))
	s.check(err)
	r, g, b, _ := drawn.At(drawn.Bounds().Dx()/2, drawn.Bounds().Dy()/2).RGBA()
	same(s, "the page is blank", min(r, g, b) == 0xffff, false)

	before := s.read("m.pdf")
	s.withDesk(func(desk *clients.Desk) {
		ctx, cancel := context.WithCancel(s.Context())
		_, err = courier.Export(ctx, desk, "scans", "", courier.PDF, "m.pdf", func(int, int) { cancel() })
	})
	if !bytes.Equal(s.read("m.pdf"), before) || err == nil {
		t.Errorf("a cancelled export gave %v, or changed the file", i18n.Describe(err))
	}
	s.fails([]string{"binding", "export", "", "scans", "--format", "pdf", "--out", filepath.Join("scans", "f01r.png")}, "one of the book’s pictures")
	s.check(os.Mkdir("folder.pdf", 0o700))
	s.fails(words("binding export canonical scans --out folder.pdf"), "Name a file")
}
