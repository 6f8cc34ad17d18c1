package main

import (
	"bytes"
	"compress/gzip"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func (s *scholar) gzipped(data []byte) []byte {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, err := w.Write(data)
	s.check(err)
	s.check(w.Close())
	return packed.Bytes()
}

func TestAFolderIsOneBookHoweverItIsNamed(t *testing.T) {
	s := newScholar(t)
	s.scans("my book")
	s.check(os.Symlink("my book", "link"))
	first := ask[importJSON](s, "import", "my book/", "./my book", "--id", "book")
	same(s, "named twice", first.tally(), tally{added: 1})
	address := url.URL{Scheme: "file", Path: filepath.Join(s.dir, "my book")}
	t.Chdir("my book")
	for _, name := range []string{".", address.String(), "../link", "../link/"} {
		sameList(s, name, ask[importJSON](s, "import", name).IDs, "book")
	}
	sameList(s, "labels", s.labels("book"), "1r", "1v", "2r", "2v")
}

func TestALinkGivesItsNameToANewBook(t *testing.T) {
	s := newScholar(t)
	s.scans("scans-0412")
	s.check(os.Symlink("scans-0412", "psalter"))
	sameList(s, "ids", ask[importJSON](s, "import", "psalter").IDs, "psalter")
}

func TestAFolderThatHoldsTheCatalogueGivesOnlyItsOwnPictures(t *testing.T) {
	s := newScholar(t)
	t.Setenv("DEERDESK_CACHE", filepath.Join(s.dir, "cache"))
	for n, name := range []string{"work.kept/host/image.png", "work.sample/drawn.png", "cache/downloads/tile.png", "mine/hare.png"} {
		s.scan(name, n)
	}
	sameList(s, "as pictures", ask[importJSON](s, "import", ".", "--as", "pictures").IDs, "hare")
	sameList(s, "as codices", ask[importJSON](s, "import", ".").IDs, "mine")
}

func TestFilesAreKnownByTheirContent(t *testing.T) {
	s := newScholar(t)
	l := s.library()
	s.write("packed.txt", s.gzipped([]byte(manifest(l.URL+"/packed/manifest.json", l.URL+"/iiif/p-0"))))
	s.write("named.jpg", []byte(manifest(l.URL+"/named/manifest.json", l.URL+"/iiif/n-0")))
	s.scan("picture.json", 0)
	sameList(s, "ids", ask[importJSON](s, "import", "packed.txt", "named.jpg", "picture.json").IDs, "packed", "named", "picture.json")
	same(s, "requests", l.asked(""), 0)
}

func TestEachBadSourceGetsOneSentenceAndTheRestGoesOn(t *testing.T) {
	s := newScholar(t)
	l := s.library()
	s.scans("book")
	whole := []byte(manifest(l.URL+"/m", l.URL+"/iiif/m-0"))
	for name, data := range map[string][]byte{
		"cut.json": whole[:300], "cut.json.gz": s.gzipped(whole)[:100], "page.json": []byte(signInPage), "empty.json": nil,
		"letter.txt": []byte("Dear colleague"), "broken.jpg": []byte("Dear colleague"),
		"junk/a.jpg": []byte("Dear colleague"), "bare/notes.txt": nil, "scan.png.gz": s.gzipped(s.read("book/f01r.png")),
	} {
		s.write(name, data)
	}
	s.write("tiles/info.json", []byte(`{"@context": "http://iiif.io/api/image/2/context.json", "width": 300, "height": 400}`))
	s.scan("tiles/full/full/0/default.png", 0)
	s.does("import", "book")
	for source, cause := range map[string]string{
		"cut.json": "cut short", "cut.json.gz": "cut short", "page.json": "web page", "empty.json": "empty",
		"letter.txt": "running text", "broken.jpg": "not an image", "junk": "a.jpg", "bare": "no images", "scan.png.gz": "Unpack",
		"absent": "no such file", "": "name is empty", "work.deer": "catalogue that is open", "www.library.invalid/manifest": "https://",
		"tiles": "tiles of a IIIF image", l.URL + "/gone": "404", l.publish("/other", `{"error": "gone", "code": 1}`): "not a IIIF manifest", l.publish("/viewer", signInPage): "web page",
	} {
		result, stderr := askAnyway[importJSON](s, exitFailed, "import", source, "book")
		same(s, source, result.tally(), tally{unchanged: 1, rejected: 1})
		sameList(s, source, result.Warnings, strings.TrimSuffix(stderr, "\n"))
		s.says(stderr, source, cause)
	}
}

func TestABrokenImageCostsOnlyItself(t *testing.T) {
	s := newScholar(t)
	s.scans("book")
	s.write("book/f01v.png", s.read("book/f01v.png")[:20])
	result, stderr := askAnyway[importJSON](s, exitDone, "import", "book")
	same(s, "as a codex", result.tally(), tally{added: 1})
	s.says(stderr, "f01v.png")
	same(s, "a page after it", ask[targetJSON](s, "resolve", "|book_2r").Direct, "book_f02r.png")
	result, _ = askAnyway[importJSON](s, exitFailed, "import", "book", "--as", "pictures")
	same(s, "as pictures", result.tally(), tally{added: 3, rejected: 1})
}

func TestPicturesAreDescribedByTheirTable(t *testing.T) {
	s := newScholar(t)
	s.scan("art/hare.png", 0)
	s.scan("art/stag.png", 1)
	s.write("art/metadata.csv", []byte("file,title,creator,date\nhare.png,Young Hare,Albrecht Dürer,1502\n"))
	sameList(s, "ids", ask[importJSON](s, words("import art --as pictures --collection Prints")...).IDs, "hare", "stag")
	same(s, "citation", ask[quotationJSON](s, "quote", "hare").Citation, "Albrecht Dürer, Young Hare, 1502.")
	same(s, "list", s.does(words("list durer --collection Prints")...), "hare  Young Hare\n")
	s.write("art/metadata.csv", []byte("file,title\nhare.png,Hare\n"))
	same(s, "a corrected table", ask[importJSON](s, words("import art --as pictures")...).tally(), tally{updated: 1, unchanged: 1})
}

func TestADACOFolderGivesItsObjects(t *testing.T) {
	s := newScholar(t)
	for n, name := range []string{"kn28__01r.png", "kn28__01v.png", "kn29__01r.png"} {
		s.scan("ceec/"+name, n)
	}
	s.write("ceec/kn28__meta.xml", []byte(`<m xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>Computus</dc:title></m>`))
	s.write("ceec/kn28__meta-toc.xml", []byte(`<toc><page file="01v"/><page file="01r"/></toc>`))
	sameList(s, "ids", ask[importJSON](s, "import", "ceec").IDs, "kn28", "kn29")
	same(s, "title", ask[objectJSON](s, "show", "kn28").Title, "Computus")
	sameList(s, "order", s.labels("kn28"), "1v", "1r")
	same(s, "page", ask[targetJSON](s, "resolve", "|kn28_1r").Direct, "kn28__01r.png")
	s.fails(words("import ceec --id one"), "One id cannot name 2 objects")
}

func TestASavedManifestFindsTheImagesBesideIt(t *testing.T) {
	s := newScholar(t)
	s.scan("saved/images/first leaf.png", 1)
	s.scan("outside.png", 2)
	s.write("saved/psalter.json", []byte(`{"@id": "psalter.json", "@type": "sc:Manifest", "label": "Psalter", "sequences": [{"canvases": [
		{"label": "1r", "images": [{"resource": {"@id": "images/first%20leaf.png"}}]},
		{"label": "1v", "images": [{"resource": {"@id": "../outside.png"}}]}]}]}`))
	_, stderr := askAnyway[importJSON](s, exitDone, "import", "saved/psalter.json", "--id", "psalter")
	s.says(stderr, "left out", "../outside.png")
	s.does("quote", "|psalter_1r", "--region", detailText, "--image", "detail.png")
	s.shows("detail.png", leafPart(1, detail), 0)
}

func TestPastedAddressesLeadToTheirManifestOrImage(t *testing.T) {
	s := newScholar(t)
	l := s.library()
	address := l.book("psalter", 2)
	for source, id := range map[string]string{
		address: "psalter",
		l.URL + "/mirador?manifest=" + url.QueryEscape(address):                       "psalter",
		l.publish("/about", `<html><a href="/psalter/manifest.json">IIIF</a></html>`): "psalter",
		l.URL + "/iiif/lone-3/full/100,/0/default.jpg":                                "lone-3",
	} {
		sameList(s, source, ask[importJSON](s, "import", source).IDs, id)
	}
	same(s, "images fetched", l.asked("default.jpg"), 0)
	s.does("label", "lone-3", "7r")
	same(s, "a relabelled lone image", ask[targetJSON](s, "resolve", ask[quotationJSON](s, "quote", "lone-3").URL).Label, "7r")
}
