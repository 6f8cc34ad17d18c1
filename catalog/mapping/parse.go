package mapping

import (
	"errors"
	"strings"

	"github.com/BurntSushi/toml"

	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/i18n"
)

// Parse reads a mapping file, in TOML or as an RDF collection schema. What it gives compiles.
func Parse(data []byte) (Mapping, error) {
	text := strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(plaintext.Decode(data).Text)
	parse := parseTOML
	if isXML(text) {
		parse = parseRDF
	}
	m, err := parse(text)
	if err != nil {
		return Mapping{}, err
	}
	if _, err := Compile(m); err != nil {
		return Mapping{}, err
	}
	for i := range m.Rules {
		m.Rules[i].To, _ = target(m.Rules[i].To)
	}
	return m, nil
}

// The file's form is a Mapping's, with shorter ways to write a list of one and a text in one
// language. The outer fields hide the embedded ones from the decoder.
type (
	mappingFile struct {
		Mapping
		Fields []fieldEntry `toml:"field"`
		Rules  []ruleEntry  `toml:"rule"`
	}
	fieldEntry struct {
		Name  string    `toml:"name"`
		Label textEntry `toml:"label"`
		Help  textEntry `toml:"help"`
	}
	ruleEntry struct {
		Rule
		From  nameList `toml:"from"`
		Range nameList `toml:"range"`
	}
	nameList  []string
	textEntry Text
)

// undetermined is the language tag of a text that names no language.
const undetermined = "und"

var errNotText = errors.New("not a string")

func (l *nameList) UnmarshalTOML(value any) error {
	items, isList := value.([]any)
	if !isList {
		items = []any{value}
	}
	for _, item := range items {
		name, ok := item.(string)
		if !ok {
			return errNotText
		}
		*l = append(*l, name)
	}
	return nil
}

func (t *textEntry) UnmarshalTOML(value any) error {
	byLanguage, isTable := value.(map[string]any)
	if !isTable {
		byLanguage = map[string]any{undetermined: value}
	}
	*t = textEntry{}
	for lang, item := range byLanguage {
		phrase, ok := item.(string)
		if !ok {
			return errNotText
		}
		(*t)[lang] = phrase
	}
	return nil
}

func parseTOML(text string) (Mapping, error) {
	var file mappingFile
	meta, err := toml.Decode(text, &file)
	if err != nil {
		return Mapping{}, explainTOML(text, err)
	}
	for _, key := range meta.Undecoded() {
		if language := key[0] == "field" && len(key) == 3; !language {
			return Mapping{}, i18n.Err("mapping.unknown_key", i18n.Int("Line", lineOf(text, key)), i18n.Str("Key", key[len(key)-1]))
		}
	}
	m := file.Mapping
	for _, f := range file.Fields {
		m.Fields = append(m.Fields, Field{Name: f.Name, Label: Text(f.Label), Help: Text(f.Help)})
	}
	for _, r := range file.Rules {
		r.Rule.From, r.Rule.Range = r.From, r.Range
		m.Rules = append(m.Rules, r.Rule)
	}
	return m, nil
}
