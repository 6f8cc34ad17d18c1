package formula

import (
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/i18n"
)

// Fault is what is wrong with a formula, and at which character, counted from 0.
type Fault struct {
	At    int
	Cause error
}

type parser struct {
	tokens   []token
	items    []Item
	leaves   int
	previous string // the name of the last quire
	order    numbering
}

// Parse reads a formula in either style, or in both.
func Parse(text string) ([]Item, *Fault) {
	p := parser{tokens: scan(text)}
	if strings.EqualFold(p.peek(0).text, "collation") && p.peek(1).text == ":" {
		p.tokens = p.tokens[2:]
	}
	for p.peek(0).text != "" {
		if p.accept(",", ";", "+", "|", ".") {
			continue
		}
		if fault := p.item(); fault != nil {
			return nil, fault
		}
	}
	if len(p.items) == 0 {
		return nil, &Fault{0, i18n.Err("collation.formula.empty")}
	}
	return p.items, nil
}

func (p *parser) peek(ahead int) token { return p.tokens[min(ahead, len(p.tokens)-1)] }

func (p *parser) take() token {
	t := p.tokens[0]
	if len(p.tokens) > 1 {
		p.tokens = p.tokens[1:]
	}
	return t
}

func (p *parser) accept(texts ...string) bool {
	found := slices.Contains(texts, strings.ToLower(p.peek(0).text))
	if found {
		p.take()
	}
	return found
}

func tooLarge(t token) *Fault {
	return &Fault{t.at, i18n.Err("collation.formula.too_large", i18n.Int("Limit", MaxLeaves))}
}

// size reads a number of leaves.
func (p *parser) size(least int) (int, *Fault) {
	t := p.take()
	n, ok := t.number()
	switch {
	case !ok || n < least:
		return 0, &Fault{t.at, i18n.Err("collation.formula.size")}
	case n > MaxLeaves:
		return 0, tooLarge(t)
	}
	return n, nil
}

func (p *parser) add(it Item, start token) *Fault {
	if p.leaves += len(it.Leaves); p.leaves > MaxLeaves {
		return tooLarge(start)
	}
	p.items = append(p.items, it)
	return nil
}

func (p *parser) item() *Fault {
	start := p.take()
	next := p.peek(0)
	switch sized := next.raised || slices.Contains([]string{"(", "^", "-"}, next.text); {
	case start.text == "[":
		n, fault := p.size(1)
		if fault != nil {
			return fault
		}
		if !p.accept("]") {
			return &Fault{start.at, i18n.Err("collation.formula.unclosed")}
		}
		return p.add(Item{Kind: Loose, Leaves: make([]Mark, n)}, start)
	case !start.isName():
		return &Fault{start.at, i18n.Err("collation.formula.quire", i18n.Str("Found", start.text))}
	case !sized && romanValue(strings.TrimRight(start.text, "'′*")) > 0:
		return p.add(Item{Kind: Flyleaves, Leaves: make([]Mark, romanValue(strings.TrimRight(start.text, "'′*")))}, start)
	}
	return p.quires(start)
}

func (p *parser) quires(start token) *Fault {
	names := []string{start.text}
	if p.accept("-") {
		last := p.take()
		if n, _ := last.number(); n > MaxLeaves {
			return tooLarge(last)
		}
		if names = expand(start.text, last.text, p.previous); names == nil || !last.isName() {
			return &Fault{start.at, i18n.Err("collation.formula.range", i18n.Str("Range", start.text+"-"+last.text))}
		}
	}
	var it Item
	var fault *Fault
	switch {
	case p.accept("("):
		it, fault = p.bracketed()
	case p.accept("^"), p.peek(0).raised:
		it, fault = p.superscript()
	default:
		fault = &Fault{p.peek(0).at, i18n.Err("collation.formula.no_size", i18n.Str("Quire", names[len(names)-1]))}
	}
	for i := 0; i < len(names) && fault == nil; i++ {
		if !p.order.admits(names[i]) {
			return &Fault{start.at, i18n.Err("collation.formula.order", i18n.Str("Quire", names[i]), i18n.Str("Previous", p.previous))}
		}
		it.Name, p.previous = names[i], names[i]
		fault = p.add(it, start)
	}
	return fault
}

// bracketed reads the "8, -4)" of VisColl's style.
func (p *parser) bracketed() (Item, *Fault) {
	opened := p.peek(0).at - 1
	size, fault := p.size(1)
	if fault != nil {
		return Item{}, fault
	}
	remarks, fault := p.remarks(opened)
	if fault != nil {
		return Item{}, fault
	}
	leaves, fault := marked(size, remarks)
	return Item{Leaves: leaves}, fault
}

// superscript reads "8-1 (wants 4)", where the size leaves out the added leaves.
func (p *parser) superscript() (Item, *Fault) {
	start := p.peek(0)
	braced := p.accept("{")
	size, fault := p.size(0)
	if fault != nil {
		return Item{}, fault
	}
	stated := map[Mark]int{}
	for p.atChange(braced) {
		mark := signs[p.take().text]
		n, _ := p.take().number()
		if stated[mark] += n; stated[mark] > MaxLeaves {
			return Item{}, tooLarge(start)
		}
	}
	if braced && !p.accept("}") {
		return Item{}, &Fault{start.at, i18n.Err("collation.formula.unclosed")}
	}
	var remarks []remark
	if opened := p.peek(0).at; p.accept("(") {
		if remarks, fault = p.remarks(opened); fault != nil {
			return Item{}, fault
		}
	}
	leaves, fault := marked(size+max(stated[Added], tally(remarks, Added)), remarks)
	if fault != nil {
		return Item{}, fault
	}
	if len(leaves) == 0 {
		return Item{}, &Fault{start.at, i18n.Err("collation.formula.size")}
	}
	for _, mark := range []Mark{Added, Missing} {
		if n, ok := stated[mark]; ok && !guess(leaves, mark, n-tally(remarks, mark)) {
			return Item{}, &Fault{start.at, i18n.Err("collation.formula.mismatch")}
		}
	}
	return Item{Leaves: leaves, Raised: true}, nil
}

// atChange tells the "+1" of "1^8+1" from the "+2" of "1^8+2^8".
func (p *parser) atChange(braced bool) bool {
	sign, count, next := p.peek(0), p.peek(1), p.peek(2)
	if _, ok := count.number(); !ok || signs[sign.text] == 0 {
		return false
	}
	return braced || sign.raised || !sign.spaced && !count.spaced && next.text != "^" && !next.raised
}

// guess marks the last n plain leaves, and reports whether there were so many.
func guess(leaves []Mark, mark Mark, n int) bool {
	for i := len(leaves) - 1; i >= 0 && n > 0; i-- {
		if leaves[i] == 0 {
			leaves[i] = mark | Guessed
			n--
		}
	}
	return n == 0
}
