package cql

import (
	"strings"
	"unicode"
)

// item is a word, a phrase or a group of plain input.
type item struct {
	node     Node
	at       int
	operator string // "and", "or" or "not", if the word may be one
	excluded bool
}

func plainWords(s source) Node {
	r := plainReader{source: s}
	if root := combine(r.items(0)); root != nil {
		return root
	}
	// Punctuation alone is searched for as it is, since no root would mean everything.
	if text := strings.TrimFunc(string(s), isSpace); text != "" {
		return bare(masked(text), s.skipSpace(0))
	}
	return nil
}

type plainReader struct {
	source source
	at     int
}

// items reads to the end of the text or of the group. Parentheses that do not pair are passed over.
func (r *plainReader) items(depth int) []item {
	var items []item
	for {
		r.at = r.source.skipSpace(r.at)
		if r.at == len(r.source) {
			return items
		}
		if r.source[r.at] != ')' {
			if next := r.item(depth); next.node != nil {
				items = append(items, next)
			}
			continue
		}
		if r.at++; depth > 0 {
			return items
		}
	}
}

func (r *plainReader) item(depth int) item {
	s, it := r.source, item{at: r.at}
	if next := s.char(r.at + 1); s[r.at] == '-' && (unicode.IsLetter(next) || unicode.IsDigit(next) ||
		next == '(' || closingQuotes[next] != "") {
		it.excluded = true
		r.at++
	}
	if s[r.at] == '(' {
		if r.at++; depth < maxDepth/4 {
			it.node = combine(r.items(depth + 1))
		}
		return it
	}
	t, ok := s.quoted(r.at)
	if !ok {
		t = s.field(r.at)
	}
	r.at = t.end
	if t.is("and", "or", "not") && !it.excluded {
		it.operator = strings.ToLower(t.text)
	}
	if text := strings.Trim(t.text, `"“”„`); hasWord(text) {
		it.node = bare(masked(text), t.at)
	}
	return it
}

func isWordChar(r rune) bool { return unicode.IsLetter(r) || unicode.IsNumber(r) }

func hasWord(text string) bool { return strings.ContainsFunc(text, isWordChar) }

// masked makes a term of plain text. A * masks, and so does a ? that a letter follows; any other
// ? asks a question or doubts a date. Nothing masks in a URL.
func masked(text string) string {
	if isURL(text) {
		return escaper.Replace(text)
	}
	var term strings.Builder
	chars := source(text)
	for i, runEnd := 0, 0; i < len(chars); i++ {
		for runEnd < i || chars.char(runEnd) == '?' {
			runEnd++
		}
		switch r, next := chars[i], chars.char(i+1); {
		case r == '\\' && strings.ContainsRune(`*?^\`, next):
			term.WriteRune(r)
			i++
		case r == '\\', r == '^', r == '?' && !isWordChar(chars.char(runEnd)):
			term.WriteByte('\\')
		}
		term.WriteRune(chars[i])
	}
	return term.String()
}

// combine joins the items of one group: alternatives first, then all that must match, then the exclusions.
func combine(items []item) Node {
	var groups [][]item
	for i := 0; i < len(items); i++ {
		operator, size := operatorAt(items, i)
		i += size
		it := items[i]
		it.excluded = it.excluded || operator == "not"
		if last := len(groups) - 1; operator == "or" && !it.excluded {
			groups[last] = append(groups[last], it)
		} else {
			groups = append(groups, []item{it})
		}
	}
	var wanted, excluded []item
	for _, group := range groups {
		if group[0].excluded {
			excluded = append(excluded, join("or", group))
		} else {
			wanted = append(wanted, join("or", group))
		}
	}
	switch {
	case len(groups) == 0:
		return nil
	case len(wanted) == 0 || len(excluded) == 0:
		return join("and", append(wanted, excluded...)).node
	}
	return join("not", []item{join("and", wanted), join("or", excluded)}).node
}

// operatorAt gives the operator that begins at item i, if it stands between two operands, and
// the number of its words.
func operatorAt(items []item, i int) (string, int) {
	operand := func(i int) bool { return i >= 0 && i < len(items) && items[i].operator == "" }
	switch {
	case items[i].operator == "" || !operand(i-1):
		return "", 0
	case operand(i + 1):
		return items[i].operator, 1
	case operand(i+2) && items[i].operator == "and" && items[i+1].operator == "not":
		return "not", 2
	}
	return "", 0
}

// join chains items from the left. It halves a long row, so that a pasted page makes a shallow tree.
func join(operator string, items []item) item {
	const longestChain = 16
	if len(items) == 1 {
		return items[0]
	}
	cut := len(items) - 1
	if len(items) > longestChain {
		cut = len(items) / 2
	}
	left, right := join(operator, items[:cut]), join(operator, items[cut:])
	return item{node: Boolean{Operator: operator, Left: left.node, Right: right.node, At: right.at}, at: left.at}
}
