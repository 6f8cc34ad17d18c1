package mapping_test

import (
	"bytes"
	"os"
	"os/exec"
	"reflect"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/assets/testenv"
	"github.com/deerdesk/deerdesk/catalog/mapping"
)

const museum = `identifier = "Nº d'inv."
rule = [{to="title", from="2 titres", split=";"}, {to="created", from="Jahr", as="date"}, {to="shelfmark", from="Nº d'inv."}]
field = [{name="Jahr", label={de="Jahr", en="Year <&>"}, help={en="When made"}}, {name="2_titres"}, {name="2 titres", label="Titres"}]
`

func rapper(t *testing.T, data []byte, syntax string) string {
	t.Helper()
	command := exec.CommandContext(t.Context(), testenv.Program(t, "rapper"), "-q", "-i", "rdfxml", "-o", syntax, "-", "file:///schema")
	command.Stdin = bytes.NewReader(data)
	out, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	return string(out)
}

func TestRaptorReadsAndRewritesOurSchema(t *testing.T) {
	m := parse(t, museum)
	triples := rapper(t, m.RDF(), "ntriples")
	for _, want := range []string{
		`#Jahr> <http://www.w3.org/2000/01/rdf-schema#label> "Year <&>"@en`, "ARTISTECore.rdf#TextAttribute>",
		`#Jahr> <http://www.w3.org/2000/01/rdf-schema#isDefinedBy> <http://purl.org/dc/terms/created>`,
	} {
		if !strings.Contains(triples, want) {
			t.Errorf("no %s in\n%s", want, triples)
		}
	}
	for _, syntax := range []string{"rdfxml", "rdfxml-abbrev"} {
		if got := parse(t, rapper(t, m.RDF(), syntax)); !reflect.DeepEqual(got, m) {
			t.Errorf("through %s:\n%s", syntax, got.Encode())
		}
	}
}

func TestCrosswalksAreValidRDF(t *testing.T) {
	files, _ := os.ReadDir("crosswalks")
	for _, file := range files {
		data, _ := os.ReadFile("crosswalks/" + file.Name())
		m := parse(t, string(data))
		if got := parse(t, rapper(t, m.RDF(), "rdfxml-abbrev")); !bytes.Equal(got.Encode(), m.Encode()) {
			t.Errorf("%s changes on its way through RDF", file.Name())
		}
	}
}

func TestEditingAnExportedSchemaCounts(t *testing.T) {
	edit := strings.NewReplacer("dc/terms/created", "dc/terms/issued", ">When made<", ">When printed<")
	m := parse(t, edit.Replace(string(parse(t, museum).RDF())))
	if got := show(compile(t, m).Apply(row("Jahr=1900", "2 titres=a;b"))); got != "dc:title=a ¦ dc:title=b ¦ dcterms:issued=1900" || m.Help("Jahr") != "When printed" {
		t.Errorf("%s; %s", got, m.Help("Jahr"))
	}
}

func TestThePapersFigures(t *testing.T) {
	paper, err := os.ReadFile(testenv.Shared(t, "papers/artiste-srw.txt"))
	if err != nil {
		t.Fatal(err)
	}
	figure := func(holding string) mapping.Mapping {
		for block := range strings.SplitSeq(string(paper), "```") {
			if strings.Contains(block, holding) {
				return parse(t, block)
			}
		}
		return mapping.Mapping{}
	}
	if got := show(compile(t, figure(`rdf:ID="Caption"`)).Apply(row("Caption=Jug"))); got != "dc:title=Jug" {
		t.Error(got)
	}
	m := figure(`rdf:ID="lauthor"`)
	if f := m.Fields[0]; len(m.Rules) > 0 || m.Label("lauthor") != "Related Artists" || f.Label["da"] != "Relation til artisten" || len(f.Help) != 4 {
		t.Errorf("%+v", m)
	}
	if m := figure(`rdf:ID="BorderShape"`); len(m.Fields) != 1 {
		t.Errorf("%+v", m)
	}
}
