package iiif

import (
	"image"
	"regexp"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/jsontree"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/catalog/transcript/written"
	"github.com/deerdesk/deerdesk/i18n"
)

// The kinds of linked text, from the best to the worst.
const (
	placedText = iota
	teiText
	annotationList
	bareText
	noText
)

var (
	placedFormat = regexp.MustCompile(`(?i)(^|[^a-z])(alto|hocr|page-?\s?xml|pagecontent|prima\.page|page\+xml)([^a-z]|$)`)
	teiFormat    = regexp.MustCompile(`(?i)tei\+xml|tei-c\.org`)
)

func textKind(resource jsontree.Value) int {
	format := strings.ToLower(resource.Get("format").Text())
	switch said := format + " " + idOf(resource.Get("profile")) + " " + labelOf(resource); {
	case strings.HasPrefix(format, "image/"), strings.HasSuffix(format, "pdf"), strings.HasSuffix(format, "zip"):
		return noText
	case placedFormat.MatchString(said), strings.HasSuffix(format, "xml") && placedFormat.MatchString(idOf(resource)):
		return placedText
	case teiFormat.MatchString(said):
		return teiText
	case strings.HasPrefix(format, "text/plain"):
		return bareText
	}
	return noText
}

// transcription gathers what a canvas embeds of its text, and what it links.
func (r *reader) transcription(canvas jsontree.Value, page draft.Page) (t draft.Transcription, found bool) {
	var linked [noText + 1][]jsontree.Value
	link := func(resource jsontree.Value) {
		kind := textKind(resource)
		linked[kind] = append(linked[kind], resource)
	}
	for _, resource := range slices.Concat(canvas.Get("seeAlso").List(), canvas.Get("rendering").List()) {
		link(resource)
	}
	var embedded []jsontree.Value
	for _, list := range slices.Concat(canvas.Get("annotations").List(), canvas.Get("otherContent").List()) {
		if items := list.Get("items", "resources").List(); len(items) > 0 {
			embedded = append(embedded, items...)
		} else if !list.Get("items", "resources").Exists() {
			linked[annotationList] = append(linked[annotationList], list)
		}
	}
	for _, annotation := range embedded {
		if body := bodyOf(annotation); transcribes(annotation) && !body.Get("value", "chars").Exists() {
			link(body)
		}
	}
	t.Embedded = annotatedText(embedded, page.Size)
	for _, resource := range slices.Concat(linked[:noText]...) {
		if path := r.fileBeside(idOf(resource)); textFile.MatchString(path) {
			t.Files = append(t.Files, path)
		} else if address := r.address(resource); address != "" && !slices.Contains(t.Addresses, address) {
			t.Addresses = append(t.Addresses, address)
		}
	}
	return t, len(t.Files)+len(t.Addresses)+len(t.Embedded.Lines) > 0
}

var textFile = regexp.MustCompile(`(?i)\.(xml|alto|hocr|html?|tei|txt)$`)

// transcribes tells the text of a page from comments on it. Version 2 paints it.
func transcribes(annotation jsontree.Value) bool {
	return slices.ContainsFunc(slices.Concat(annotation.Get("motivation").Texts(), bodyOf(annotation).Get("purpose").Texts()), func(m string) bool {
		return slices.Contains([]string{"supplementing", "painting", "transcribing"}, term(m))
	})
}

func bodyOf(annotation jsontree.Value) jsontree.Value {
	body := annotation.Get("body", "resource").First()
	if typeOf(body) == "choice" {
		return body.Get("default", "items", "item").First()
	}
	return body
}

// ParseText reads the text of a canvas from a page or list of annotations.
func ParseText(data []byte, canvas string, size image.Point) (written.Text, error) {
	root, err := parseJSON(plaintext.Decode(data).Text)
	if err != nil {
		return written.Text{}, err
	}
	if kind := typeOf(root); kind != "annotationpage" && kind != "annotationlist" && !root.Get("items", "resources").Exists() {
		return written.Text{}, i18n.Err("transcript.not_annotations")
	}
	all := root.Get("items", "resources").List()
	// A list may serve a whole book. One that spells the canvas otherwise is taken at its link's word.
	own := slices.DeleteFunc(slices.Clone(all), func(a jsontree.Value) bool { return canvasOf(a) != bare(canvas) })
	if len(own) > 0 || slices.ContainsFunc(all, func(a jsontree.Value) bool { return canvasOf(a) != canvasOf(all[0]) }) {
		all = own
	}
	return annotatedText(all, size), nil
}

func canvasOf(annotation jsontree.Value) string {
	target := annotation.Get("target", "on").First()
	if source := target.Get("source", "full"); source.Exists() {
		target = source
	}
	return bare(idOf(target))
}

// bare is an id without its scheme and fragment.
func bare(id string) string {
	id, _, _ = strings.Cut(id, "#")
	return strings.TrimPrefix(strings.TrimPrefix(id, "https://"), "http://")
}
