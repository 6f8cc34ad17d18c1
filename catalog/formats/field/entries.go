package field

import (
	"iter"
	"strings"
)

// entries reads a vocabulary whose lines are "KEY = VALUE | VALUE", or comments.
func entries(file string) iter.Seq2[string, []string] {
	return func(yield func(string, []string) bool) {
		for line := range strings.Lines(file) {
			key, values, ok := strings.Cut(strings.TrimSpace(line), " = ")
			if ok && !strings.HasPrefix(key, "#") && !yield(key, strings.Split(values, " | ")) {
				return
			}
		}
	}
}
