package fields

import (
	"regexp"
	"strconv"
	"strings"
	"sync"

	"github.com/deerdesk/deerdesk/i18n"
)

// selector is a parsed expression such as "264[ind2=1]$a{ : }b" or "008/35-37".
type selector struct {
	tag        string // X stands for any character
	conditions []condition
	joiners    map[rune]string // what comes before each chosen code; nil chooses all the letters
	each       bool            // every subfield is a value of its own
	raw        bool            // trailing punctuation stays
	from, to   int             // character positions; to is 0 for the whole text
}

// condition tests "tag", "ind1", "ind2" or "$" with codes.
type condition struct {
	subject string
	values  []string // none asks only that the subfield be there
	not     bool
}

var (
	selectorForm  = regexp.MustCompile(`^(leader|[0-9A-Za-z]{3})((?:\[[^\]]*\])*)(?:\$([^{\s]|(?:\{[^}]*\}|[^{}/\[|\s])*[^{}/\[|\s]))?(?:/(\d{1,4})(?:-(\d{1,4}))?)?(\|raw)?$`)
	conditionForm = regexp.MustCompile(`^(!?)(?:(tag|ind[12]|\$[^=]+)=(.+)|(\$[^=]+))$`)
	codeForm      = regexp.MustCompile(`\{[^}]*\}|.`)

	parsed sync.Map // of *selector by expression; only mappings add to it
)

func selectorFor(expression string) (*selector, error) {
	if known, ok := parsed.Load(expression); ok {
		return known.(*selector), nil
	}
	s, ok := parse(strings.TrimSpace(expression))
	if !ok {
		return nil, i18n.Err("marc.selector", i18n.Str("Selector", expression))
	}
	parsed.Store(expression, s)
	return s, nil
}

func parse(expression string) (*selector, bool) {
	parts := selectorForm.FindStringSubmatch(expression)
	if parts == nil {
		return nil, false
	}
	s := &selector{tag: parts[1], raw: parts[4] != "" || parts[6] != ""}
	for bracket := range strings.SplitSeq(parts[2], "]") {
		if bracket == "" {
			continue
		}
		c := conditionForm.FindStringSubmatch(bracket[1:])
		if c == nil {
			return nil, false
		}
		values := strings.FieldsFunc(c[3], func(r rune) bool { return r == ',' })
		s.conditions = append(s.conditions, condition{subject: c[2] + c[4], values: values, not: c[1] != ""})
	}
	if parts[3] != "" {
		s.choose(codeForm.FindAllString(parts[3], -1))
	}
	if parts[4] == "" {
		return s, true
	}
	s.from, _ = strconv.Atoi(parts[4]) // the form admits only digits
	s.to = s.from + 1
	if last, err := strconv.Atoi(parts[5]); err == nil {
		s.to = last + 1
	}
	return s, s.to > s.from
}

func (s *selector) choose(tokens []string) {
	s.joiners, s.each = map[rune]string{}, len(tokens) == 1
	joiner := " "
	for _, token := range tokens {
		if token[0] == '{' {
			joiner = token[1 : len(token)-1]
		} else {
			s.joiners[[]rune(token)[0]] = joiner
		}
	}
}
