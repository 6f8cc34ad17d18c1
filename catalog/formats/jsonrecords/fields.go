package jsonrecords

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/language"

	"github.com/deerdesk/deerdesk/catalog/formats/internal/jsontree"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/catalog/record"
)

// Mappings quote these names, so they are not translated.
const (
	keyField   = "@key"  // the key that a record stands under
	valueField = "value" // a record that is just one value
)

type fields []record.Field

func fieldsOf(value jsontree.Value, key string) []record.Field {
	var f fields
	if key != "" {
		f = append(f, record.Field{Name: keyField, Value: key})
	}
	switch {
	case value.IsObject():
		f.addMembers("", value, "")
	case value.IsArray():
		for i, cell := range value.Elements() {
			f.add("Column "+strconv.Itoa(i+1), cell, "")
		}
	default:
		f.add(valueField, value, "")
	}
	return f
}

func (f *fields) addMembers(prefix string, object jsontree.Value, lang string) {
	for _, member := range object.Members() {
		if member.Key != "@context" {
			f.add(prefix+cmp.Or(plaintext.Line(member.Key), valueField), member, lang)
		}
	}
}

func (f *fields) add(name string, value jsontree.Value, lang string) {
	switch members := value.Members(); {
	case value.IsArray():
		for _, element := range value.Elements() {
			f.add(name, element, lang)
		}
	case !value.IsObject():
		if text := plaintext.Lines(value.Text()); text != "" {
			*f = append(*f, record.Field{Name: name, Value: text, Lang: lang})
		}
	case isLiteral(value):
		f.add(name, value.Get("@value", "value"), langOf(value.Get(languageKeys...).Text()))
	case isLanguageMap(members):
		for _, member := range members {
			f.add(name, member, langOf(member.Key))
		}
	default:
		f.addMembers(name+".", value, lang)
	}
}

var languageKeys = []string{"@language", "language", "lang", "xml:lang"}

// isLiteral reports whether an object is just a value with its language or datatype.
func isLiteral(object jsontree.Value) bool {
	if object.Get("@value").Exists() {
		return true
	}
	return len(object.Members()) == 2 && object.Get("value").Exists() && languageTag.MatchString(object.Get(languageKeys...).Text())
}

var (
	languageTag = regexp.MustCompile(`^[a-z]{2,3}([-_]([A-Z]{2}|[a-z]{2}|[A-Z][a-z]{3}|\d{3})){0,2}$`)
	noLanguage  = []string{"none", "@none", "und", "def"}
	// Most short keys are some language's code. These alone make no language map: "id" is seldom Indonesian.
	everydayKeys = strings.Fields("id no to or is as am an be my so lo hi ts os ms kg km ln lt lb ha ty nr st tn ss mt mi oc pi")
	longCodes    = strings.Fields("eng ger deu fre fra ita spa dan swe dut nld")
)

func isLanguageMap(members []jsontree.Value) bool {
	telling := false
	for _, member := range members {
		if slices.Contains(noLanguage, member.Key) {
			telling = telling || member.IsArray()
			continue
		}
		if !languageTag.MatchString(member.Key) || member.First().IsObject() {
			return false
		}
		code, _, _ := strings.Cut(langOf(member.Key), "-")
		if _, err := language.ParseBase(code); err != nil {
			return false
		}
		telling = telling || len(code) == 2 && !slices.Contains(everydayKeys, code) || slices.Contains(longCodes, code)
	}
	return telling
}

func langOf(tag string) string {
	if slices.Contains(noLanguage, tag) {
		return ""
	}
	return strings.ReplaceAll(plaintext.Line(tag), "_", "-")
}
