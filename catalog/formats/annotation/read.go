package annotation

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"github.com/deerdesk/deerdesk/catalog/formats/internal/jsontree"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/i18n"
)

// Document is what a file holds.
type Document struct {
	Annotations []Annotation
	// Warnings name a fault that cut the reading short, and pages of annotations that lie elsewhere.
	Warnings []error
}

// Read finds the annotations in JSON: one, an array, a collection, a page, a list, or those that
// a manifest spells out. Those that paint an image onto a canvas are no remarks, and are passed over.
func Read(data []byte) (Document, error) {
	var d Document
	text := strings.TrimSpace(plaintext.Decode(data).Text)
	switch {
	case text == "":
		return d, i18n.Err("formats.empty")
	case text[0] != '{' && text[0] != '[':
		return d, i18n.Err("formats.not_json")
	}
	root, fault := jsontree.Parse(text)
	d.gather(root)
	if fault != nil {
		// The last may have lost its selector, and would then land on the whole page.
		d.Annotations, d.Warnings = d.Annotations[:max(len(d.Annotations)-1, 0)], []error{fault}
	}
	holder := slices.Contains([]string{"annotationcollection", "annotationpage", "annotationlist"}, typeOf(root)) || root.IsArray() && len(root.List()) == 0
	switch {
	case len(d.Annotations) > 0:
	case len(d.Warnings) > 0:
		return Document{}, d.Warnings[0]
	case !holder:
		return d, i18n.Err("annotation.none")
	}
	return d, nil
}

var holdingKeys = []string{"first", "items", "resources", "annotations", "contains", "@graph", "sequences", "canvases", "otherContent", "next"}

func (d *Document) gather(values jsontree.Value) {
	for _, v := range values.List() {
		if typeOf(v) == "annotation" || v.Get("target", "on", "hasTarget").Exists() {
			if !paints(v) {
				d.Annotations = append(d.Annotations, annotationOf(v))
			}
			continue
		}
		for _, key := range holdingKeys {
			inner := v.Get(key)
			if d.gather(inner); (key == "first" || key == "next") && inner.Exists() && !inner.Get("items", "resources").Exists() {
				d.Warnings = append(d.Warnings, i18n.Err("annotation.elsewhere", i18n.Str("Address", idOf(inner))))
			}
		}
	}
}

func idOf(v jsontree.Value) string { return cmp.Or(v.Get("id", "@id").Text(), v.First().Text()) }

// typeOf is in lower case and without a prefix: "oa:Tag" is "tag".
func typeOf(v jsontree.Value) string {
	if !v.IsObject() {
		return ""
	}
	return term(v.Get("type", "@type").First().Text())
}

func term(name string) string { return strings.ToLower(name[strings.LastIndexAny(name, ":#/")+1:]) }

func hasTerm(v jsontree.Value, wanted string) bool {
	return slices.ContainsFunc(v.Texts(), func(name string) bool { return term(name) == wanted })
}

func bodiesOf(v jsontree.Value) jsontree.Value { return v.Get("body", "bodies", "resource", "hasBody") }

func paints(v jsontree.Value) bool {
	return hasTerm(v.Get("motivation"), "painting") && !bodiesOf(v).Get("value", "chars").Exists()
}

func annotationOf(v jsontree.Value) Annotation {
	a := Annotation{ID: v.Get("id", "@id").Text()}
	motives := v.Get("motivation", "motivatedBy")
	onlyTags := len(motives.Texts()) == 1 && hasTerm(motives, "tagging")
	a.addText(v.Get("bodyValue").Text(), onlyTags)
	for _, body := range bodiesOf(v).List() {
		a.addBody(body, onlyTags)
	}
	// Annotorious signs the bodies, or the target, instead of the annotation.
	targets := v.Get("target", "on", "hasTarget")
	for _, signed := range slices.Concat([]jsontree.Value{v}, bodiesOf(v).List(), targets.List()) {
		a.Creator = cmp.Or(a.Creator, nameOf(signed.Get("creator", "annotatedBy", "oa:annotatedBy", "dcterms:creator")))
		a.Created = cmp.Or(a.Created, timeOf(signed.Get("created", "annotatedAt", "oa:annotatedAt", "dcterms:created")))
		a.Modified = cmp.Or(a.Modified, timeOf(signed.Get("modified", "updated", "dcterms:modified")))
	}
	a.Targets = targetsOf(targets)
	return a
}

func (a *Annotation) addBody(body jsontree.Value, onlyTags bool) {
	if typeOf(body) == "choice" {
		a.addBody(body.Get("default", "items", "item").First(), onlyTags)
		return
	}
	kinds, purpose := body.Get("type", "@type"), body.Get("purpose", "motivation")
	tag := hasTerm(kinds, "tag") || hasTerm(kinds, "semantictag") || hasTerm(purpose, "tagging") || onlyTags && !purpose.Exists()
	text, format := body.Get("value", "chars").Text(), body.Get("format").Text()
	if !strings.HasPrefix(format, "text/plain") && (strings.Contains(format, "html") || plaintext.HasMarkup(text)) {
		text = plaintext.FromHTML(text)
	}
	if !body.Get("value", "chars").Exists() { // a link, such as to a concept
		source := body.Get("source", "full")
		text = cmp.Or(nameOf(body.Get("label")), nameOf(source.Get("label")), idOf(source), idOf(body))
	}
	a.addText(text, tag)
	a.Tags = append(a.Tags, body.Get("tags").Texts()...)
}

func (a *Annotation) addText(text string, tag bool) {
	switch {
	case text == "":
	case tag:
		a.Tags = append(a.Tags, text)
	case a.Text == "":
		a.Text = text
	default:
		a.Text += "\n\n" + text
	}
}

// nameOf reads a string, an agent, or a label in its first language.
func nameOf(v jsontree.Value) string {
	if v = v.First(); !v.IsObject() {
		return v.Text()
	}
	if name := v.Get("name", "foaf:name", "nickname", "label", "@value", "id", "@id"); name.Exists() {
		return nameOf(name)
	}
	if members := v.Members(); len(members) > 0 && members[0].IsArray() {
		return members[0].First().Text()
	}
	return ""
}

func timeOf(v jsontree.Value) time.Time {
	for _, layout := range []string{time.RFC3339, "2006-01-02T15:04:05Z0700", "2006-01-02T15:04:05", time.DateTime, time.DateOnly} {
		if t, err := time.Parse(layout, v.Text()); err == nil {
			return t.UTC()
		}
	}
	return time.Time{}
}
