package i18n_test

import (
	"fmt"
	"io/fs"
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/BurntSushi/toml"
)

// definition is what the guards need to know of a message.
type definition struct {
	file         string
	placeholders []string // of all its forms, sorted
	plural       bool
}

// definitions holds one language's messages by id.
type definitions map[string]definition

var (
	messageFile = regexp.MustCompile(`^\w+\.([a-zA-Z-]+)\.toml$`)
	placeholder = regexp.MustCompile(`\{\{\.(\w+)\}\}`)
	pluralForms = []string{"zero", "one", "two", "few", "many", "other"}
)

// readMessages gives the messages of each language, and what is wrong within the files.
func readMessages(t *testing.T, tree fs.FS) (languages map[string]definitions, complaints []string) {
	t.Helper()
	names, err := fs.Glob(tree, "i18n/messages/*")
	if err != nil || len(names) == 0 {
		t.Fatalf("no message files: %v", err)
	}
	languages = map[string]definitions{}
	for _, name := range names {
		m := messageFile.FindStringSubmatch(path.Base(name))
		if m == nil {
			complaints = append(complaints, name+": not named AREA.LANGUAGE.toml")
			continue
		}
		if languages[m[1]] == nil {
			languages[m[1]] = definitions{}
		}
		complaints = append(complaints, languages[m[1]].read(tree, name)...)
	}
	return languages, complaints
}

func (known definitions) read(tree fs.FS, name string) (complaints []string) {
	var entries map[string]toml.Primitive
	meta, err := toml.DecodeFS(tree, name, &entries)
	if err != nil {
		return []string{name + ": " + err.Error()}
	}
	for _, id := range slices.Sorted(maps.Keys(entries)) {
		message, fault := define(meta, entries[id])
		if earlier, twice := known[id]; twice {
			fault = "is already defined in " + earlier.file
		}
		if fault != "" {
			complaints = append(complaints, fmt.Sprintf("%s: %s %s", name, id, fault))
		}
		message.file = name
		known[id] = message
	}
	return complaints
}

func define(meta toml.MetaData, entry toml.Primitive) (message definition, fault string) {
	var text string
	if meta.PrimitiveDecode(entry, &text) != nil {
		var forms map[string]string
		if meta.PrimitiveDecode(entry, &forms) != nil || forms["other"] == "" {
			return message, `is neither text nor plural forms with "other"`
		}
		for form, wording := range forms {
			if !slices.Contains(pluralForms, form) {
				return message, "has the unknown plural form " + form
			}
			text += wording + " "
		}
		message.plural = true
	}
	for _, m := range placeholder.FindAllStringSubmatch(text, -1) {
		message.placeholders = append(message.placeholders, m[1])
	}
	slices.Sort(message.placeholders)
	message.placeholders = slices.Compact(message.placeholders)
	if rest := placeholder.ReplaceAllString(text, ""); strings.Contains(rest, "{{") || strings.Contains(rest, "}}") {
		return message, "has a placeholder not of the form {{.Name}}"
	}
	if strings.TrimSpace(text) == "" {
		return message, "is empty"
	}
	return message, ""
}

func messageComplaints(t *testing.T, tree fs.FS) []string {
	t.Helper()
	languages, complaints := readMessages(t, tree)
	english := languages["en"]
	for code, translated := range languages {
		for id, original := range english {
			if translation, ok := translated[id]; !ok {
				complaints = append(complaints, fmt.Sprintf("%s lacks %s", code, id))
			} else if !slices.Equal(translation.placeholders, original.placeholders) {
				complaints = append(complaints, fmt.Sprintf("%s: %s has %v, but English has %v", translation.file, id, translation.placeholders, original.placeholders))
			} else if translation.plural && !original.plural && !slices.Contains(original.placeholders, "Count") {
				complaints = append(complaints, fmt.Sprintf("%s: %s has plural forms but no count", translation.file, id))
			}
		}
		for id, translation := range translated {
			if _, ok := english[id]; !ok {
				complaints = append(complaints, fmt.Sprintf("%s: %s is not in English", translation.file, id))
			}
		}
	}
	slices.Sort(complaints)
	return complaints
}

func TestMessageFilesAreSoundAndAgree(t *testing.T) {
	failFor(t, messageComplaints(t, repository(t)))
}

func TestMessageGuardCanFail(t *testing.T) {
	for _, c := range []struct{ file, content, want string }{
		{"a.de.toml", `"a.hello" = "Hallo, {{.Name}}"`, ""},
		{"a.de.toml", ``, "de lacks a.hello"},
		{"a.de.toml", `"a.hello" = "Hallo, {{.Nom}}"`, "has [Nom], but English has [Name]"},
		{"a.de.toml", `"a.hello" = { other = "{{.Name}}" }`, "no count"},
		{"a.de.toml", "\"a.hello\" = \"{{.Name}}\"\n\"a.more\" = \"Mehr\"", "a.more is not in English"},
		{"b.en.toml", `"a.hello" = "Hi, {{.Name}}"`, "already defined in i18n/messages/a.en.toml"},
		{"b.en.toml", "\"b.x\" = \"1\"\n\"b.x\" = \"2\"", "already been defined"},
		{"b.en.toml", `b.x = "unquoted"`, "neither text nor plural"},
		{"b.en.toml", `"b.x" = { single = "page", other = "pages" }`, "unknown plural form"},
		{"b.en.toml", `"b.x" = "{{Name}}"`, "not of the form"},
		{"b.en.toml", `"b.x" = ""`, "is empty"},
		{"b.toml", ``, "not named"},
	} {
		tree := madeUp(map[string]string{"i18n/messages/a.en.toml": `"a.hello" = "Hello, {{.Name}}"`, "i18n/messages/" + c.file: c.content})
		expectComplaint(t, c.content, messageComplaints(t, tree), c.want)
	}
}
