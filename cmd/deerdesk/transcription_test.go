package main

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/deerdesk/deerdesk/assets/testenv"
)

// altoOf places one line on a scan of twice the size of a test's leaves.
func altoOf(line string) []byte {
	return fmt.Appendf(nil, `<alto><Layout><Page WIDTH="600" HEIGHT="800"><TextBlock>
		<TextLine HPOS="100" VPOS="200" WIDTH="400" HEIGHT="40"><String CONTENT=%q/></TextLine></TextBlock></Page></Layout></alto>`, line)
}

func (s *scholar) textOf(reference string) string {
	s.Helper()
	return ask[transcriptionJSON](s, "transcription", "show", reference).Text
}

func TestTranscriptionsComeWithTheImagesAndYieldToTyping(t *testing.T) {
	s := newScholar(t)
	s.scans("book")
	s.write("book/f01r.alto.xml", altoOf("porcus grunnit"))
	s.write("book/f01r.txt", []byte("outranked"))
	s.write("book/txt/F01v.txt", []byte("canis latrat"))
	s.write("book/f02r.xml", altoOf("cut short")[:70])
	s.write("book/f02v.xml", []byte(`<?xml version="1.0"?><camera/>`))
	result, stderr := askAnyway[importJSON](s, exitDone, "import", "book")
	same(s, "warnings", len(result.Warnings), 1)
	s.says(stderr, "f02r.xml", "line")
	s.check(os.Remove("book/f02r.xml"))
	same(s, "again", ask[importJSON](s, "import", "book").tally(), tally{unchanged: 1})

	s.write("typed.txt", []byte("porcus grunit"))
	sameList(s, "the corrected line's place", ask[transcriptionJSON](s, "transcription", "set", "|book_1r", "typed.txt").Lines[0].Region, 50, 100, 200, 20)
	s.write("book/f01r.alto.xml", altoOf("anew"))
	same(s, "under the typing", ask[importJSON](s, "import", "book").tally(), tally{unchanged: 1})
	s.write("book/txt/F01v.txt", []byte("canis dormit"))
	same(s, "changed", ask[importJSON](s, "import", "book").tally(), tally{updated: 1})
	same(s, "texts", s.textOf("|book_1r")+", "+s.textOf("|book_1v"), "porcus grunit, canis dormit")
	s.fails(words("transcription show |book_2r"), "no transcription")
	s.fails(words("transcription show book"), "|book_1r")
}

func TestTranscriptionsOfAWholeBookGoInAndOut(t *testing.T) {
	s := newScholar(t)
	s.scans("book")
	s.does("import", "book")
	s.write("edition.txt", []byte("[1v]\nalpha & <beta>\n[fol. 2r]\ngamma\n[9r]\nstray"))
	result, stderr := askAnyway[transcribedJSON](s, exitFailed, "transcription", "import", "book", "edition.txt")
	same(s, "added and failed", [2]int{result.Added, result.Failed}, [2]int{2, 1})
	s.says(stderr, "9r", "edition.txt")
	s.does(words("transcription export book --out out.txt")...)
	s.does(words("transcription export book --out out.xml")...)
	s.check(exec.CommandContext(t.Context(), testenv.Program(t, "xmllint"), "--noout", "out.xml").Run())
	for _, file := range []string{"out.txt", "out.xml"} {
		s.does("undo")
		same(s, "undone", ask[searchJSON](s, "search", "gamma").Total, 0)
		same(s, file, ask[transcribedJSON](s, "transcription", "import", "book", file).Added, 2)
		same(s, file, s.textOf("|book_1v"), "alpha & <beta>")
	}
	s.write("feeds.txt", []byte("one\ftwo\f\ffour"))
	s.does(words("transcription import book feeds.txt")...)
	same(s, "passages", ask[passagesJSON](s, "transcription", "find", "book", "two or gamma or four").Total, 3)
	s.fails(words("transcription import book missing.xml"), "missing.xml")
	s.fails(words("transcription export book --out out.doc"), ".txt")
}

func TestTranscriptionsOfAMETSFileAreFound(t *testing.T) {
	s := newScholar(t)
	s.scans("book/max")
	s.write("book/x/1.xml", altoOf("inuentum"))
	s.write("outside.xml", altoOf("secretum"))
	s.write("book/mets.xml", []byte(`<mets xmlns="http://www.loc.gov/METS/"><fileSec>
		<fileGrp USE="MAX"><file ID="i1"><FLocat href="max/f01r.png"/></file><file ID="i2"><FLocat href="max/f01v.png"/></file></fileGrp>
		<fileGrp USE="FULLTEXT"><file ID="t1" MIMETYPE="text/xml"><FLocat href="x/1.xml"/></file><file ID="t2"><FLocat href="../outside.xml"/></file></fileGrp></fileSec>
		<structMap TYPE="PHYSICAL"><div><div TYPE="page"><fptr FILEID="i1"/><fptr FILEID="t1"/></div><div TYPE="page"><fptr FILEID="i2"/><fptr FILEID="t2"/></div></div></structMap></mets>`))
	s.does("import", "book/mets.xml")
	same(s, "hits", [2]int{ask[searchJSON](s, "search", "inuentum").Total, ask[searchJSON](s, "search", "secretum").Total}, [2]int{1, 0})
}

func TestTranscriptionsOfAManifestAreFetchedWhenWanted(t *testing.T) {
	s := newScholar(t)
	s.write("secret.txt", []byte("secretum"))
	word := func(text string, x int) string {
		return fmt.Sprintf(`{"motivation":"supplementing","body":{"type":"TextualBody","value":%q},"target":"c#xywh=%d,10,40,20"}`, text, x)
	}
	var canvases []string
	for i, text := range []string{
		`"seeAlso":[{"id":"/alto","format":"text/xml","profile":"http://www.loc.gov/standards/alto/v3/alto.xsd"}]`,
		`"annotations":[{"id":"/list","type":"AnnotationPage"}]`,
		`"annotations":[{"items":[` + word("intus", 0) + `,{"motivation":"commenting","body":{"value":"nice"}}]}]`,
		`"rendering":[{"id":"file://` + strings.ReplaceAll(s.dir, `\`, "/") + `/secret.txt","format":"text/plain"}]`,
		`"rendering":[{"id":"/gone","format":"text/plain"}]`,
	} {
		canvases = append(canvases, fmt.Sprintf(`{"id":"/c%d","type":"Canvas","label":{"none":["%[1]d"]},"width":300,"height":400,%s}`, i+1, text))
	}
	replies := map[string]string{
		"/manifest": `{"@context":"http://iiif.io/api/presentation/3/context.json","type":"Manifest","items":[` + strings.Join(canvases, ",") + `]}`,
		"/alto":     string(altoOf("porcus")), "/list": `{"type":"AnnotationPage","items":[` + word("canis", 0) + "," + word("latrat", 50) + `]}`,
	}
	var requests atomic.Int32
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if requests.Add(1); replies[r.URL.Path] == "" {
			w.WriteHeader(http.StatusNotFound)
		}
		fmt.Fprint(w, replies[r.URL.Path])
	}))
	defer server.Close()
	askAnyway[importJSON](s, exitDone, "import", server.URL+"/manifest", "--id", "far")
	same(s, "embedded", s.textOf("|far_3"), "intus")
	same(s, "requests", requests.Load(), 1)

	s.does(words("transcription set |far_3 secret.txt")...)
	s.does("undo")
	same(s, "linked", s.textOf("|far_1")+s.textOf("|far_1"), "porcusporcus")
	same(s, "requests", requests.Load(), 2)
	result, stderr := askAnyway[transcribedJSON](s, exitFailed, "transcription", "fetch", "far")
	same(s, "added, unchanged and failed", [3]int{result.Added, result.Unchanged, result.Failed}, [3]int{1, 1, 1})
	s.says(stderr, "/gone")
	s.fails(words("transcription show |far_4"), "no transcription")

	for _, step := range words("redo undo undo") {
		s.does(step)
	}
	same(s, "after undoing the import", ask[searchJSON](s, "search", "latrat").Total, 0)
	s.does("redo")
	page := ask[searchJSON](s, "search", "latrat").Hits[0].Page
	same(s, "the line", page.Text, "canis latrat")
	sameList(s, "the word's place", page.Region, 50, 10, 40, 20)
}

func TestTranscriptionsOfALargerScanFitThePicture(t *testing.T) {
	codex := testenv.Shared(t, "data/images/codices/leiden-vlo41")
	s := newScholar(t)
	s.does("import", codex)
	page := ask[searchJSON](s, "search", "grunnio").Hits[0].Page
	same(s, "the page", page.Label, "5r")
	sameList(s, "the word's place", page.Region, 205, 297, 100, 33)
}
