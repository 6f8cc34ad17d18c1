package shape

import (
	"slices"
	"strings"
)

// Bar is the mark between the items of lists that no sentence would use, or "".
func Bar(values []string) string {
	for _, mark := range []string{"||", "|", "^^"} {
		// An empty place in a list with single bars looks like a double bar.
		single := func(v string) bool { return strings.Contains(strings.ReplaceAll(v, "||", ""), "|") }
		if slices.ContainsFunc(values, func(v string) bool { return strings.Contains(v, mark) }) && (mark != "||" || !slices.ContainsFunc(values, single)) {
			return mark
		}
	}
	return ""
}

// Lists reports whether mark stands between items in the values that have it, and is not the
// punctuation of a phrase.
func Lists(values []string, mark string, item func(string) bool) bool {
	marked := slices.DeleteFunc(slices.Clone(values), func(v string) bool { return !strings.Contains(v, mark) })
	return Share(marked, func(value string) bool {
		return !slices.ContainsFunc(strings.Split(value, mark), func(part string) bool {
			part = strings.TrimSpace(part)
			return part != "" && !item(part)
		})
	}) >= 0.8
}

// Term reports whether a value could be a whole entry in a list of names or keywords.
func Term(value string) bool {
	const mostWords = 10
	return strings.Count(value, " ") < mostWords && strings.Count(value, "(") == strings.Count(value, ")") &&
		strings.Count(value, "[") == strings.Count(value, "]")
}

// CommaLists reports whether commas part keywords. In "Paris, France" or "man, old" they do not,
// so lists of three must be common.
func CommaLists(values []string) bool {
	long := func(value string) bool { return strings.Count(value, ",") > 1 }
	keyword := func(part string) bool {
		return Term(part) && strings.Count(part, " ") < 4 && !Code(part) && !strings.Contains(part, "--")
	}
	return Share(values, long) >= 0.25 && Lists(values, ",", keyword)
}
