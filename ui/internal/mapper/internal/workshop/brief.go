package workshop

import "strings"

// Brief shortens a long path or XPath to its last steps, which tell most, and elides its predicates.
func (s *Sample) Brief(path string) string {
	const longest = 44
	if len(path) <= longest || s.IsFlat() {
		return path
	}
	var bare strings.Builder
	depth := 0
	for _, r := range path {
		switch {
		case r == '[':
			if depth++; depth == 1 {
				bare.WriteString("[…]")
			}
		case r == ']' && depth > 0:
			depth--
		case depth == 0:
			bare.WriteRune(r)
		}
	}
	path = bare.String()
	for steps := strings.Split(path, "/"); len(path) > longest && len(steps) > 2; {
		steps = steps[1:]
		path = "…/" + strings.Join(steps, "/")
	}
	return path
}
