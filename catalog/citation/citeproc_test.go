package citation_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/assets/testenv"
	"github.com/deerdesk/deerdesk/catalog/citation"
)

func writeFile(t *testing.T, name, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// Our CSL-JSON, set by pandoc in the official styles, must read as our own prose does.
func TestProseAgreesWithCiteproc(t *testing.T) {
	undated, team := codex(), engraving()
	undated.Work.ID, undated.Work.Creators, undated.Work.Date, undated.URL = "undated", nil, "", ""
	team.Work.ID, team.Work.Date = "team", "1200-1250"
	team.Work.Creators = []string{"Eyck, Jan", "Christus, Petrus", "Master of Flémalle"}
	passages := []citation.Passage{codex(), engraving(), undated, team}
	bibliography := writeFile(t, "items.json", citation.Cite(citation.CSLJSON, passages...))
	const document = "[@leiden-vlo41_3v] [@stag] [@undated_3v] [@team]"

	for style, file := range map[citation.Style]string{
		citation.Chicago: "chicago-notes-bibliography.csl", citation.MLA: "modern-language-association.csl", citation.APA: "apa.csl",
	} {
		t.Run(string(style), func(t *testing.T) {
			t.Parallel()
			theirs := run(t, document, "pandoc", "--citeproc", "--to=plain", "--wrap=none",
				"--bibliography", bibliography, "--csl", testenv.Shared(t, "data/metadata/schemas/csl/"+file))
			for _, p := range passages {
				if ours := citation.Cite(style, p); !strings.Contains(theirs, ours+"\n") {
					t.Errorf("%q is not among\n%s", ours, theirs)
				}
			}
		})
	}
}
