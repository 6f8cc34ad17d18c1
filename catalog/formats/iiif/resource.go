package iiif

import (
	"image"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/internal/jsontree"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
)

// idOf is a resource's id, whether the resource is spelt out or given by its id alone.
func idOf(v jsontree.Value) string {
	if v = v.First(); v.IsObject() {
		return v.Get("id", "@id").Text()
	}
	return v.Text()
}

// typeOf is a resource's type in lower case and without a prefix: "sc:Canvas" is "canvas".
func typeOf(v jsontree.Value) string { return term(v.Get("@type", "type").Text()) }

func term(name string) string { return strings.ToLower(name[strings.LastIndexAny(name, ":#/")+1:]) }

func sizeOf(v jsontree.Value) image.Point {
	if size := image.Pt(v.Get("width").Int(), v.Get("height").Int()); size.X > 0 && size.Y > 0 {
		return size
	}
	return image.Point{}
}

// hintsOf lists a resource's behaviours, which version 2 calls viewing hints.
func hintsOf(v jsontree.Value) []string {
	hints := slices.Concat(v.Get("behavior", "behaviour").Texts(), v.Get("viewingHint").Texts())
	for i, hint := range hints {
		hints[i] = term(hint)
	}
	return hints
}

// phrase is one string of a label or a value. It may be HTML.
type phrase struct{ text, lang string }

// phrasesOf flattens every way to give text: strings, language maps, value objects, and lists of them.
func phrasesOf(v jsontree.Value) []phrase {
	var phrases []phrase
	for _, element := range v.List() {
		switch {
		case !element.IsObject():
			phrases = append(phrases, phrase{text: element.Text()})
		case element.Get("@value", "value").Exists():
			phrases = append(phrases, inLanguage(element.Get("@value", "value"), element.Get("@language", "language").Text())...)
		case element.Get("label").Exists():
			phrases = append(phrases, phrasesOf(element.Get("label"))...)
		case element.Get("@id").Exists():
			phrases = append(phrases, phrase{text: element.Get("@id").Text()})
		default:
			for _, member := range element.Members() {
				if member.Key != "@language" && member.Key != "@type" && member.Key != "type" {
					phrases = append(phrases, inLanguage(member, member.Key)...)
				}
			}
		}
	}
	return phrases
}

func inLanguage(v jsontree.Value, lang string) []phrase {
	phrases := phrasesOf(v)
	for i := range phrases {
		phrases[i].lang = lang
	}
	return phrases
}

// labelOf is the first string of a resource's label, in its first language.
func labelOf(v jsontree.Value) string {
	for _, p := range phrasesOf(v.Get("label")) {
		if plaintext.HasMarkup(p.text) {
			p.text = plaintext.FromHTML(p.text)
		}
		if label := plaintext.Line(p.text); label != "" {
			return label
		}
	}
	return ""
}
