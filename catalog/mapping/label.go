package mapping

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/i18n"
)

// Label is what to call one of the source's fields, in the interface's language if it can be.
func (m Mapping) Label(field string) string { return cmp.Or(m.field(field).Label.best(), field) }

// Help explains one of the source's fields. It is empty if the mapping does not.
func (m Mapping) Help(field string) string { return m.field(field).Help.best() }

func (m Mapping) field(name string) Field {
	at := slices.IndexFunc(m.Fields, func(f Field) bool { return f.Name == name })
	if at < 0 {
		key := loose(name)
		at = slices.IndexFunc(m.Fields, func(f Field) bool { return loose(f.Name) == key })
	}
	if at < 0 {
		return Field{}
	}
	return m.Fields[at]
}

func (t Text) best() string {
	tags := slices.DeleteFunc(slices.Sorted(maps.Keys(t)), func(tag string) bool { return t[tag] == "" })
	for _, wanted := range []string{i18n.Current(), "en", undetermined} {
		for _, tag := range tags {
			if base, _, _ := strings.Cut(tag, "-"); strings.EqualFold(base, wanted) {
				return t[tag]
			}
		}
	}
	if len(tags) == 0 {
		return ""
	}
	return t[tags[0]]
}
