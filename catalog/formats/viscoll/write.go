package viscoll

import (
	"cmp"
	"encoding/xml"
	"io"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/i18n"
)

// Write gives a textblock as VisColl 2.2. Boards and other extras are no leaves, and are left
// out. Leaves outside quires stand in quires of the type "loose", and the pages of sides in notes.
func Write(out io.Writer, t Textblock) error {
	if err := t.Model.Check(); err != nil {
		return err
	}
	w := writer{model: t.Model, names: map[collation.LeafID]string{}, quires: map[collation.QuireID]*quireXML{}}
	w.leaves = slices.DeleteFunc(slices.Clone(t.Model.Leaves), func(l collation.Leaf) bool { return l.Extra })
	if len(w.leaves) == 0 {
		return i18n.Err("viscoll.nothing_to_write")
	}
	w.Version = "2.2.0"
	w.Textblock = textblockXML{URL: plainURI(t.URL), Title: t.Title, Shelfmark: t.Shelfmark, Date: t.Date, Place: t.Place, Direction: valueXML{Value: "l-r"}}
	if t.Model.RightToLeft {
		w.Textblock.Direction.Value = "r-l"
	}
	for i, leaf := range w.leaves {
		w.names[leaf.ID] = "leaf-" + strconv.Itoa(i+1)
	}
	for i := range w.leaves {
		w.addLeaf(i)
	}
	w.addNotes()
	w.addTextures()
	body, err := xml.MarshalIndent(w.viscollXML, "", "  ")
	if err == nil {
		_, err = io.WriteString(out, xml.Header+string(body)+"\n")
	}
	return err
}

// plainURI drops an address that a validator would refuse.
func plainURI(address string) string {
	if _, err := url.QueryUnescape(address); err != nil || strings.ContainsAny(address, "[]") || strings.Count(address, "#") > 1 {
		return ""
	}
	return address
}

type writer struct {
	viscollXML
	model  collation.Model
	leaves []collation.Leaf
	names  map[collation.LeafID]string
	quires map[collation.QuireID]*quireXML

	gathered, runs int // the outermost quires so far, and the runs of loose leaves
}

func (w *writer) target(leaves ...collation.LeafID) string {
	var targets []string
	for _, leaf := range leaves {
		if name := w.names[leaf]; name != "" {
			targets = append(targets, "#"+name)
		}
	}
	return strings.Join(targets, " ")
}

var plainToken = regexp.MustCompile(`^[A-Za-z0-9_-]+$`)

// quire gives a quire's element, and adds it when it is first asked for.
func (w *writer) quire(id collation.QuireID) *quireXML {
	if e := w.quires[id]; e != nil {
		return e
	}
	q := w.model.Quires[slices.IndexFunc(w.model.Quires, func(q collation.Quire) bool { return q.ID == id })]
	e := &quireXML{Signature: q.Signature, Certainty: q.Certainty}
	if q.Parent != 0 {
		parent := w.quire(q.Parent)
		parent.Quires = append(parent.Quires, e)
		e.N, e.outermost = parent.N+"."+strconv.Itoa(len(parent.Quires)), parent.outermost
	} else {
		w.gathered++
		w.Textblock.Quires = append(w.Textblock.Quires, e)
		if e.N, e.outermost = strconv.Itoa(w.gathered), e; plainToken.MatchString(q.Label) {
			e.N = q.Label
		}
	}
	w.quires[id] = e
	e.ID = "quire-" + strconv.Itoa(len(w.quires))
	if q.Label != "" {
		w.addNote(noteXML{Type: noteLabel, Target: "#" + e.ID, Text: q.Label})
	}
	return e
}

func (w *writer) place(i int) qXML {
	var q qXML
	var e *quireXML
	if id := w.leaves[i].Quire; id != 0 {
		e = w.quire(id)
	} else {
		if i == 0 || w.leaves[i-1].Quire != 0 {
			w.runs++
			name := loose + "-" + strconv.Itoa(w.runs)
			w.Textblock.Quires = append(w.Textblock.Quires, &quireXML{ID: name, N: name})
		}
		e, q.Type = w.Textblock.Quires[len(w.Textblock.Quires)-1], loose
	}
	counter := cmp.Or(e.outermost, e)
	counter.leaves++
	q.Target, q.N, q.Position, q.Certainty = "#"+e.ID, e.N, counter.leaves, w.leaves[i].Certainty.Quire
	return q
}

func (w *writer) addLeaf(i int) {
	leaf := w.leaves[i]
	e := leafXML{ID: w.names[leaf.ID], Mode: valueXML{Value: cmp.Or(string(leaf.Mode), "original"), Certainty: leaf.Certainty.Mode}, Q: w.place(i)}
	if leaf.Stub {
		e.Stub = "yes"
	}
	if leaf.Label != "" {
		e.Folio = &valueXML{Value: leaf.Label, Text: leaf.Label, Certainty: cmp.Or(leaf.Certainty.Label, collation.Certain)}
	}
	if target := w.target(leaf.Conjoint); target != "" {
		e.Q.Conjoin = &pointerXML{Target: target, Certainty: cmp.Or(leaf.Certainty.Conjoint, collation.Certain)}
	} else {
		e.Q.Single = &valueXML{Value: "yes", Certainty: leaf.Certainty.Conjoint}
	}
	for _, a := range leaf.Attachments {
		e.Attachments = append(e.Attachments, pointerXML{Type: methodOf(string(a.Method)), Target: w.target(a.To), Certainty: cmp.Or(a.Certainty, collation.Certain)})
	}
	w.Textblock.Leaves = append(w.Textblock.Leaves, e)
	w.noteSides(leaf)
}
