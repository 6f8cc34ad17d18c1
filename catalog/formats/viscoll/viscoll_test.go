package viscoll_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
	"pgregory.net/rapid"

	"github.com/deerdesk/deerdesk/assets/testenv"
	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/formats/viscoll"
)

type failer interface {
	Helper()
	Fatal(...any)
	Fatalf(string, ...any)
}

func parse(t failer, data []byte) viscoll.Textblock {
	t.Helper()
	d, err := viscoll.Parse(data)
	if err != nil || len(d.Warnings) > 0 || !viscoll.Is(data) {
		t.Fatalf("recognised: %v; %v, %v", viscoll.Is(data), err, d.Warnings)
	}
	return d.Textblocks[0]
}

func write(t failer, block viscoll.Textblock) []byte {
	t.Helper()
	var out bytes.Buffer
	if err := viscoll.Write(&out, block); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func equal(t failer, got, want viscoll.Textblock) {
	t.Helper()
	a, _ := json.Marshal(got)
	b, _ := json.Marshal(want)
	if !bytes.Equal(a, b) {
		t.Fatalf("got  %s\nwant %s", a, b)
	}
}

func validate(t *testing.T, documents ...[]byte) {
	t.Helper()
	args := []string{testenv.Shared(t, "data/metadata/viscoll/viscoll-datamodel-2.0.rng")}
	dir := t.TempDir()
	for i, document := range documents {
		args = append(args, filepath.Join(dir, strconv.Itoa(i)+".xml"))
		if err := os.WriteFile(args[i+1], document, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	if out, err := exec.CommandContext(t.Context(), testenv.Program(t, "jing"), args...).Output(); err != nil {
		t.Fatalf("%v: %s", err, out)
	}
}

func TestRealModelsSurviveAndValidate(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join(testenv.Shared(t, "data/metadata/viscoll"), "*.[xj][ms]*"))
	var written [][]byte
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		block := parse(t, data)
		written = append(written, write(t, block))
		equal(t, parse(t, written[len(written)-1]), block)
		wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().Bytes(bytes.ReplaceAll(data, []byte("\n"), []byte("\r\n")))
		equal(t, parse(t, wide), block)
	}
	validate(t, written...)
}

// anyModel has its quires and leaves numbered as a reader numbers them.
func anyModel(t *rapid.T) viscoll.Textblock {
	text := rapid.SampledFrom([]string{"", "1", "1", "2", "3/4", "1.1", "loose-1", `<a href="x">&`, "ii", "١٢", "דף א", "巻 一", "12 bis"})
	var m collation.Model
	m.RightToLeft = rapid.Bool().Draw(t, "direction")
	var quire collation.QuireID
	for i := range rapid.IntRange(1, 12).Draw(t, "leaves") {
		switch step := rapid.IntRange(0, 5).Draw(t, "step"); {
		case step == 0:
			quire = 0
		case step <= 2:
			q := collation.Quire{ID: collation.QuireID(len(m.Quires) + 1), Label: text.Draw(t, "quire"), Signature: text.Draw(t, "signature")}
			if step == 2 {
				q.Parent = quire
			}
			m.Quires, quire = append(m.Quires, q), q.ID
		case step == 3 && quire != 0:
			quire = m.Quires[quire-1].Parent
		}
		id := collation.LeafID(i + 1)
		leaf := collation.Leaf{
			ID: id, Label: text.Draw(t, "label"), Quire: quire, Stub: rapid.Bool().Draw(t, "stub"), Reversed: rapid.Bool().Draw(t, "reversed"),
			Mode:  rapid.SampledFrom([]collation.Mode{collation.Original, collation.Missing, collation.Added}).Draw(t, "mode"),
			Recto: collation.Side{Direct: fmt.Sprintf("a b_%d.jpg", i), Label: "front", Texture: rapid.SampledFrom([]collation.Texture{"", collation.Hair}).Draw(t, "texture")},
			Verso: collation.Side{Label: "back"},
		}
		if other := rapid.IntRange(0, i).Draw(t, "conjoint"); other < i && m.Leaves[other].Conjoint == 0 {
			leaf.Conjoint, m.Leaves[other].Conjoint, leaf.Certainty.Conjoint = m.Leaves[other].ID, id, collation.Uncertain
			leaf.Attachments = []collation.Attachment{{Method: collation.Pasted, To: leaf.Conjoint}, {Method: collation.Sewn}}
		}
		m.Leaves = append(m.Leaves, leaf)
	}
	m.Notes = []collation.Note{{Text: "On the <whole>"}, {Text: "Scribe A", Topic: "Hand"}, {Text: "Red", Topic: "Ink", Leaves: []collation.LeafID{1}}}
	return viscoll.Textblock{Shelfmark: text.Draw(t, "shelfmark"), Model: m}
}

func TestAnyModelSurvivesAndValidates(t *testing.T) {
	written := [][]byte{write(t, viscoll.Textblock{URL: "http://example.org/100%", Model: collation.FromPages([]collation.Page{{Direct: "a", Label: "1r\x01"}})})}
	rapid.Check(t, func(t *rapid.T) {
		block := anyModel(t)
		written = append(written, write(t, block))
		equal(t, parse(t, written[len(written)-1]), block)
	})
	validate(t, written...)
}

// sketch gives each leaf as label:quire~conjoint.
func sketch(m collation.Model) string {
	var parts []string
	for _, leaf := range m.Leaves {
		parts = append(parts, fmt.Sprintf("%s:%s~%d", leaf.Label, m.QuireName(leaf.Quire), leaf.Conjoint))
	}
	return strings.Join(parts, " ")
}

func model2(leaves ...string) string {
	return `<viscoll><textblock><quires><quire xml:id="q1" n="1"/><quire xml:id="q2" n="2"/></quires>` + "\n" + strings.Join(leaves, "\n") + "</textblock></viscoll>"
}

func leaf(id, q, conjoint string) string {
	return fmt.Sprintf(`<leaf xml:id="%s"><folioNumber val="%[1]s"/><q %s><conjoin target="%s"/></q></leaf>`, id, q, conjoint)
}

func TestDialects(t *testing.T) {
	for want, text := range map[string]string{
		"a:1~4 b:1.1~3 c:1.1~2 d:1~1": model2(leaf("a", `target="#q1" n="1"`, "#d"), leaf("b", `target="#q2" n="1.1"`, "#c"),
			leaf("c", `target="#q1" n="1.1"`, ""), leaf("d", `target="#q2" n="1" position="4"`, "#a")),
		"a:1~0 b:1.1~0": model2(leaf("a", `target="#q1"`, "#ms-1-"), leaf("b", `target="#q1-2" n="2"`, "")),
		"1:1~3 2:1~0 3:1~1": `<manuscript><quire n="1"><leaf n="1" folio_number="1" conjoin="3" position="1"/><leaf n="2" folio_number="2" single="true" conjoin="" position="2"/>
			<leaf conjoin="2" position="3"/><leaf n="3" folio_number="3" conjoin="1" position="4"/></quire></manuscript>`,
		"4:A~3 5:A~0 6:A~1": `<manuscript><quires><quire n="A"><unit><leaf n="1" folio_number="4"/><leaf n="3" folio_number="6"/></unit><unit><leaf n="2" folio_number="5"/></unit></quire></quires></manuscript>`,
		"7:1~2 8:1~1": `{"Export": {"Groups": {"1": {"params": {"type": "Booklet"}, "memberOrders": ["Group_2"]}, "2": {"parentOrder": 1, "memberOrders": ["Leaf_1", "Leaf_2"]}},
			"Leafs": {"2": {"params": {"folio_number": 8}}, "1": {"params": {"folio_number": "7"}, "conjoined_leaf_order": 2}}}}`,
	} {
		if got := sketch(parse(t, []byte(text)).Model); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestBothOfTheEditorsExportsAgree(t *testing.T) {
	for _, name := range []string{"vceditor-sample.json", "vceditor-sample.xml"} {
		data, err := os.ReadFile(testenv.Shared(t, "data/metadata/viscoll/"+name))
		if err != nil {
			t.Fatal(err)
		}
		m := parse(t, data).Model
		if got := sketch(m); got != "1:1~0 2:1~0 3:1.1~4 4:1.1~3 5:1~0 6:1~0" || m.Leaves[2].Verso.Texture != collation.Flesh {
			t.Errorf("%s: %s, %+v", name, got, m.Leaves[2])
		}
		if inked := slices.ContainsFunc(m.Notes, func(n collation.Note) bool { return n.Topic == "Ink" }); inked != strings.HasSuffix(name, "json") {
			t.Errorf("%s: %+v", name, m.Notes)
		}
	}
}

func TestFaultsAreLocated(t *testing.T) {
	const q = `target="#q1"`
	for want, text := range map[string]string{
		"Line 3, leaf “b”: It points at a leaf “z”":       model2(leaf("a", q, ""), leaf("b", q, "#z")),
		"Line 4, leaf “c”: Leaf a cannot be conjoint":     model2(leaf("a", q, "#b"), leaf("b", q, "#a"), leaf("c", q, "#a")),
		"Line 2, leaf “a”: It is conjoint with itself":    model2(leaf("a", q, "#a")),
		"Line 2, leaf “a”: It lies in a quire “q9”":       model2(leaf("a", `target="#q9"`, "")),
		"Line 3, leaf “a”: An earlier leaf":               model2(leaf("a", q, ""), leaf("a", q, "#a")),
		"Line 3, leaf “d”: An earlier leaf":               model2(leaf("d", q, ""), leaf("d", q, "")),
		"“lost” is no mode":                               model2(`<leaf><mode val="lost"/></leaf>`),
		"no leaves":                                       model2(),
		"Quire 1 lies within itself":                      `<viscoll><manuscript><quires><quire id="q" n="1" parent="q"/></quires><leaf/></manuscript></viscoll>`,
		"Group 1 lists “Group_1”":                         `{"Groups": {"1": {"memberOrders": ["Group_1"]}}, "Leafs": {}}`,
		"Leaf “1”: It points at a leaf “9”, which is not": `{"Leafs": {"1": {"conjoined_leaf_order": 9}}}`,
		"neither a VisColl model":                         `<mets/>`,
	} {
		if _, err := viscoll.Parse([]byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add(model2(leaf("a", `target="#q1" n="1.1"`, "#b"), leaf("b", `target="#q2"`, ""), `<note target="#q1 #a" side="left" type="deerdesk-page">x</note>`))
	f.Add(`<manuscript><quire n="1"><unit><leaf n="1"/><leaf n="2" conjoin="1"/></unit></quire></manuscript>`)
	f.Add(`{"Groups": {"1": {"memberOrders": ["Leaf_1"], "sewing": [1]}}, "Leafs": {"1": {"conjoined_leaf_order": 2}, "2": {}}}`)
	f.Fuzz(func(t *testing.T, text string) {
		if d, err := viscoll.Parse([]byte(text)); err == nil {
			parse(t, write(t, d.Textblocks[0]))
		}
	})
}
