package mapping

import (
	"errors"
	"regexp"
	"strings"

	"github.com/BurntSushi/toml"

	"github.com/deerdesk/deerdesk/i18n"
)

var lastKey = regexp.MustCompile(`\(last key "([^"]+)"\)`)

func explainTOML(text string, err error) error {
	var entries struct{ Rule, Field []toml.Primitive }
	meta, unparsed := toml.Decode(text, &entries)
	if syntax, ok := errors.AsType[toml.ParseError](unparsed); ok {
		return i18n.Wrap(err, "mapping.syntax", i18n.Int("Line", syntax.Position.Line), i18n.Str("Detail", syntax.Message))
	}
	// For a key that many entries have, the library gives the line of the last, so we name the entry.
	for i, entry := range entries.Rule {
		if err := meta.PrimitiveDecode(entry, new(ruleEntry)); err != nil {
			return (&rule{number: i + 1}).explain(wrongKind(err))
		}
	}
	for i, entry := range entries.Field {
		if err := meta.PrimitiveDecode(entry, new(fieldEntry)); err != nil {
			return i18n.Wrap(wrongKind(err), "mapping.in_field", i18n.Int("Number", i+1))
		}
	}
	if key := failedKey(err); key[0] == "rule" || key[0] == "field" {
		return i18n.Wrap(err, "mapping.single_brackets", i18n.Int("Line", lineOf(text, key)), i18n.Str("Key", key[0]))
	}
	return i18n.Wrap(wrongKind(err), "mapping.in_line", i18n.Int("Line", lineOf(text, failedKey(err))))
}

func failedKey(err error) toml.Key {
	if match := lastKey.FindStringSubmatch(err.Error()); match != nil {
		return strings.Split(match[1], ".")
	}
	return toml.Key{"?"}
}

func wrongKind(err error) error {
	key := failedKey(err)
	return i18n.Wrap(err, "mapping.wrong_kind", i18n.Str("Key", key[len(key)-1]))
}

// lineOf finds where a key is first set under its table. The library keeps that to itself.
func lineOf(text string, key toml.Key) int {
	name := regexp.MustCompile(`(^|[\[{,.])\s*["']?` + regexp.QuoteMeta(key[len(key)-1]) + `["']?\s*[=.\]]`)
	table, number := "", 0
	for line := range strings.Lines(text) {
		number++
		line = strings.TrimSpace(line)
		if strings.HasPrefix(line, "[") {
			table = strings.TrimLeft(line, "[ ")
		}
		within := len(key) == 1 || strings.HasPrefix(table, key[0]) || strings.HasPrefix(line, key[0])
		if within && !strings.HasPrefix(line, "#") && name.MatchString(line) {
			return number
		}
	}
	return 1
}
