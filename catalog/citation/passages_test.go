package citation_test

import (
	"bytes"
	"image"
	"os/exec"
	"strings"
	"testing"
	"time"

	"github.com/deerdesk/deerdesk/assets/testenv"
	"github.com/deerdesk/deerdesk/catalog/citation"
)

func codex() citation.Passage {
	return citation.Passage{
		Work: citation.Work{
			ID: "leiden-vlo41", Title: "Ars Grammatica", Creators: []string{"Clerc, Guillaume"}, Date: "1265",
			Place: "Leiden", Library: "Universiteitsbibliotheek", Shelfmark: "VLO 41",
			Attribution: "Leiden University Libraries", Rights: "CC BY 4.0", Manuscript: true,
		},
		Label: "3v", Position: 6, Pages: 130, Region: image.Rect(100, 200, 900, 600),
		Direct: "leiden-vlo41_f03v.jpg", Reference: "|leiden-vlo41_3v",
		Link: "deerdesk:leiden-vlo41_f03v.jpg?xywh=100,200,800,400&ref=3v", URL: "https://example.org/iiif/3v/full/max/0/default.jpg",
		Note: "A later hand.\nIt adds d<omi>ni.\n\nCompare 4r.", Tags: []string{"gloss", "hand B"},
		Quoted: time.Date(2026, time.March, 9, 12, 0, 0, 0, time.UTC),
	}
}

func engraving() citation.Passage {
	return citation.Passage{
		Work: citation.Work{
			ID: "stag", Title: "The Stag", Creators: []string{"Albrecht Dürer", "Cranach, Lucas, 1472-1553"}, Date: "1505",
			Place: "Amsterdam", Library: "Rijksmuseum", Shelfmark: "RP-P-1",
		},
		Label: "1", Position: 1, Pages: 1, URL: "https://example.org/stag",
	}
}

func pageOf(w citation.Work) citation.Passage {
	w.Manuscript = true
	return citation.Passage{Work: w, Label: "3v", Position: 6, Pages: 130}
}

// run passes input through an installed program.
func run(t *testing.T, input, program string, args ...string) string {
	t.Helper()
	var complaints bytes.Buffer
	cmd := exec.CommandContext(t.Context(), testenv.Program(t, program), args...)
	cmd.Stdin, cmd.Stderr = strings.NewReader(input), &complaints
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%s", program, err, &complaints)
	}
	return string(out)
}

func expect(t *testing.T, what, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("%s:\n got %q\nwant %q", what, got, want)
	}
}
