package formula

import (
	"strings"

	"github.com/deerdesk/deerdesk/i18n"
)

// lastLeaf is the position of "last", before the quire's size is known.
const lastLeaf = -1

var (
	signs = map[string]Mark{"-": Missing, "+": Added}
	verbs = map[string]Mark{
		"wants": Missing, "wanting": Missing, "lacks": Missing, "lacking": Missing, "missing": Missing,
		"lost": Missing, "cancelled": Missing, "canceled": Missing, "canc": Missing, "excised": Missing,
		"added": Added, "inserted": Added, "replaced": Replaced, "supplied": Replaced,
		"single": Single, "singles": Single, "singleton": Single, "singletons": Single,
	}
	fillers = []string{".", "leaf", "leaves", "in", "position", "positions", "has", "have", "been", "is", "are", "a", "the", "and", "&", "blank", "probably"}
	numbers = map[string]int{"first": 1, "one": 1, "two": 2, "last": lastLeaf}
)

// remark says one thing of the leaf at a position, counted from 1.
type remark struct {
	position, at int
	mark         Mark
}

// clauses gathers the remarks in one pair of brackets.
type clauses struct {
	done    []remark
	pending []remark // positions that wait for their verb
	comma   int      // how many of those stand before the last comma
	leading Mark     // a verb that came first, as in "wants 4, 5"
}

// remarks reads up to the closing bracket.
func (p *parser) remarks(opened int) ([]remark, *Fault) {
	var c clauses
	for {
		t := p.peek(0)
		word := strings.ToLower(t.text)
		var fault *Fault
		switch {
		case word == "" || word == "(":
			fault = &Fault{opened, i18n.Err("collation.formula.unclosed")}
		case len(c.done)+len(c.pending) > 2*MaxLeaves:
			fault = tooLarge(t)
		case p.accept(")"):
			fault = c.end()
			return c.done, fault
		case p.accept(";"):
			fault = c.end()
		case p.accept(","):
			c.comma = len(c.pending)
		case p.accept(fillers...):
		case p.accept("after"):
			fault = c.after(t, p.take())
		case verbs[word] != 0:
			c.verb(verbs[strings.ToLower(p.take().text)])
		default:
			fault = p.position(&c, opened)
		}
		if fault != nil {
			return nil, fault
		}
	}
}

// position reads "-4", "+3", "4", "4-6" or "last".
func (p *parser) position(c *clauses, opened int) *Fault {
	mark := signs[p.peek(0).text]
	if mark != 0 {
		p.take()
	}
	t := p.take()
	from, ok := t.number()
	if !ok {
		from, ok = numbers[strings.ToLower(t.text)]
	}
	switch {
	case t.text == "" || p.peek(0).text == "(":
		return &Fault{opened, i18n.Err("collation.formula.unclosed")}
	case !ok:
		return &Fault{t.at, i18n.Err("collation.formula.remark", i18n.Str("Found", t.text))}
	case mark != 0:
		c.done = append(c.done, remark{from, t.at, mark})
		return nil
	}
	to := from
	if n, ok := p.peek(1).number(); ok && from > 0 && n > from && p.peek(0).text == "-" && !p.peek(0).spaced {
		to, p.tokens = n, p.tokens[2:]
	}
	for n := from; n <= to; n++ {
		c.pending = append(c.pending, remark{position: n, at: t.at})
	}
	return nil
}

func (c *clauses) settle(n int, mark Mark) {
	for _, r := range c.pending[:n] {
		r.mark = mark
		c.done = append(c.done, r)
	}
	c.pending, c.comma = c.pending[n:], 0
}

func (c *clauses) verb(mark Mark) {
	if c.leading != 0 {
		c.settle(c.comma, c.leading) // "wants 4, 3 added"
	}
	if c.leading = 0; len(c.pending) == 0 {
		c.leading = mark
	}
	c.settle(len(c.pending), mark)
}

func (c *clauses) end() *Fault {
	if len(c.pending) > 0 && c.leading == 0 {
		return &Fault{c.pending[0].at, i18n.Err("collation.formula.no_verb")}
	}
	c.settle(len(c.pending), c.leading)
	c.leading = 0
	return nil
}

// after takes the number before it for a count, as in "+1 after 8" and "2 leaves added after 3".
func (c *clauses) after(word, anchor token) *Fault {
	if len(c.pending) == 1 && c.leading != Missing {
		c.settle(1, Added)
	}
	position, ok := anchor.number()
	last := len(c.done) - 1
	if !ok || len(c.pending) > 0 || last < 0 || c.done[last].mark != Added || c.done[last].position < 1 {
		return &Fault{word.at, i18n.Err("collation.formula.remark", i18n.Str("Found", word.text))}
	}
	count := c.done[last].position
	c.done = c.done[:last]
	position += tally(c.done, Added)
	for n := range count {
		c.done = append(c.done, remark{position + n + 1, anchor.at, Added})
	}
	return nil
}

func tally(remarks []remark, mark Mark) (n int) {
	for _, r := range remarks {
		if r.mark == mark {
			n++
		}
	}
	return n
}

func marked(size int, remarks []remark) ([]Mark, *Fault) {
	const modes = Missing | Added | Replaced
	leaves := make([]Mark, size)
	for _, r := range remarks {
		if r.position == lastLeaf {
			r.position = size
		}
		if r.position < 1 || r.position > size {
			return nil, &Fault{r.at, i18n.Err("collation.formula.position", i18n.Count(size))}
		}
		leaf := &leaves[r.position-1]
		if r.mark&modes != 0 && *leaf&modes != 0 {
			return nil, &Fault{r.at, i18n.Err("collation.formula.twice", i18n.Int("Position", r.position))}
		}
		*leaf |= r.mark
	}
	return leaves, nil
}
