package widgets

import (
	"slices"
	"strings"
)

// Dotted puts the parts that say something on one line.
func Dotted(parts ...string) string {
	return strings.Join(slices.DeleteFunc(slices.Clone(parts), func(part string) bool { return part == "" }), " · ")
}
