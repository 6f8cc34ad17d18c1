package tree

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/antchfx/xpath"

	"github.com/deerdesk/deerdesk/i18n"
)

const (
	maxCached   = 4096
	namePattern = `[\pL_][\pL\pM\pN_.·-]*`
)

var (
	simplePath = regexp.MustCompile(`^(?:(?:\w+:)?` + namePattern + `/)*@?(?:\w+:)?` + namePattern + `$`)
	tokens     = regexp.MustCompile(`"[^"]*"|'[^']*'|(?:` + namePattern + `:)?(?:` + namePattern + `|\*)|\d+(?:\.\d*)?|\.\d+|\.\.|!=|::|\S`)
	operand    = regexp.MustCompile(`^[\pL\d_"'.*]`)

	cache  sync.Map // of *expression by its text
	cached atomic.Int32
)

// expression is one or more stages, each evaluated at every node of the one before: "a ! b".
type expression struct {
	stages []*stage
	err    error
}

type stage struct {
	steps []step    // of a simple path
	pool  sync.Pool // of *xpath.Expr, which keeps state while it runs
}

type step struct {
	space, name string
	attribute   bool
}

func compile(text string) *expression {
	if known, ok := cache.Load(text); ok {
		return known.(*expression) //nolint:forcetypeassert // nothing else is stored
	}
	e := &expression{}
	parts, ok := split(text)
	for _, part := range parts {
		s, err := newStage(part)
		e.stages, ok = append(e.stages, s), ok && err == nil
	}
	if !ok {
		e.err = invalid(text)
	}
	if cached.Load() < maxCached {
		cached.Add(1)
		cache.Store(text, e)
	}
	return e
}

func invalid(text string) error { return i18n.Err("xml.bad_xpath", i18n.Str("Expression", text)) }

// split cuts an expression into stages and drops the prefixes that do not matter. It also
// checks that nothing follows a whole expression, which package xpath would pass over.
func split(text string) (stages []string, ok bool) {
	var out strings.Builder
	depth, end, afterValue := 0, 0, false
	for _, at := range tokens.FindAllStringIndex(text, -1) {
		token := text[at[0]:at[1]]
		out.WriteString(text[end:at[0]])
		end = at[1]
		switch {
		case token == "!" && depth == 0:
			stages, afterValue = append(stages, strings.TrimSpace(out.String())), false
			out.Reset()
			continue
		case token == "(" || token == "[":
			depth, afterValue = depth+1, false
		case token == ")" || token == "]":
			depth, afterValue = depth-1, true
		case afterValue && slices.Contains([]string{"and", "or", "div", "mod", "*"}, token):
			afterValue = false
		case operand.MatchString(token):
			if afterValue || token == `"` || token == "'" {
				return nil, false
			}
			token, afterValue = forgive(token), true
		case token == "," && depth == 0, !strings.Contains("/|@,=!=<>+-::", token):
			return nil, false
		default:
			afterValue = false
		}
		if depth < 0 {
			return nil, false
		}
		out.WriteString(token)
	}
	return append(stages, strings.TrimSpace(out.String())), depth == 0
}

func forgive(token string) string {
	prefix, name, found := strings.Cut(token, ":")
	switch space := prefixes[prefix]; {
	case !found || token[0] == '"' || token[0] == '\'':
		return token
	case space == "":
		return name
	case name == "*":
		return "*[namespace-uri()='" + space + "']"
	}
	return token
}

func newStage(text string) (*stage, error) {
	s := &stage{}
	if simplePath.MatchString(text) {
		for name := range strings.SplitSeq(text, "/") {
			var next step
			next.name, next.attribute = strings.CutPrefix(name, "@")
			if prefix, local, found := strings.Cut(next.name, ":"); found {
				next.space, next.name = prefixes[prefix], local
			}
			s.steps = append(s.steps, next)
		}
		return s, nil
	}
	s.pool.New = func() any {
		compiled, _ := xpath.CompileWithNS(text, prefixes) // it has been compiled once
		return compiled
	}
	_, err := xpath.CompileWithNS(text, prefixes)
	return s, err
}
