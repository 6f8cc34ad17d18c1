package tree

import (
	"math"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"
)

type function struct {
	gives       kind
	least, most int // arguments. With 0 and 1, the current node stands in for a missing one.
	run         func(focus, []value) value
}

func onText(gives kind, run func(string) value) function {
	return function{gives, 0, 1, func(_ focus, v []value) value { return run(v[0].String()) }}
}

func onTexts(gives kind, run func(a, b string) value) function {
	return function{gives, 2, 2, func(_ focus, v []value) value { return run(v[0].String(), v[1].String()) }}
}

func onNumber(run func(float64) float64) function {
	return function{numberKind, 1, 1, func(_ focus, v []value) value { return ofNumber(run(v[0].float())) }}
}

func onName(run func(position) string) function {
	return function{textKind, 0, 1, func(_ focus, v []value) value {
		if len(v[0].nodes) == 0 {
			return ofText("")
		}
		return ofText(run(v[0].nodes[0]))
	}}
}

// functions are those of XPath 1.0, and after the gap a few of 2.0. See also withPattern.
var functions = map[string]function{
	"last":             {numberKind, 0, 0, func(f focus, _ []value) value { return ofNumber(float64(f.size)) }},
	"position":         {numberKind, 0, 0, func(f focus, _ []value) value { return ofNumber(float64(f.index)) }},
	"count":            {numberKind, 1, 1, func(_ focus, v []value) value { return ofNumber(float64(len(v[0].nodes))) }},
	"id":               {nodeSet, 1, 1, byID},
	"local-name":       onName(func(p position) string { return p.name().Local }),
	"name":             onName(func(p position) string { return p.name().String() }),
	"namespace-uri":    onName(func(p position) string { return p.name().Space }),
	"string":           onText(textKind, ofText),
	"string-length":    onText(numberKind, func(s string) value { return ofNumber(float64(utf8.RuneCountInString(s))) }),
	"normalize-space":  onText(textKind, func(s string) value { return ofText(strings.Join(strings.Fields(s), " ")) }),
	"concat":           {textKind, 2, maxTokens, concat},
	"starts-with":      onTexts(booleanKind, func(a, b string) value { return ofBoolean(strings.HasPrefix(a, b)) }),
	"contains":         onTexts(booleanKind, func(a, b string) value { return ofBoolean(strings.Contains(a, b)) }),
	"substring-before": onTexts(textKind, func(a, b string) value { return ofText(a[:max(0, strings.Index(a, b))]) }),
	"substring-after":  onTexts(textKind, func(a, b string) value { _, after, _ := strings.Cut(a, b); return ofText(after) }),
	"substring":        {textKind, 2, 3, substring},
	"translate":        {textKind, 3, 3, translate},
	"boolean":          {booleanKind, 1, 1, func(_ focus, v []value) value { return ofBoolean(v[0].holds()) }},
	"not":              {booleanKind, 1, 1, func(_ focus, v []value) value { return ofBoolean(!v[0].holds()) }},
	"true":             {booleanKind, 0, 0, func(focus, []value) value { return ofBoolean(true) }},
	"false":            {booleanKind, 0, 0, func(focus, []value) value { return ofBoolean(false) }},
	"lang":             {booleanKind, 1, 1, inLanguage},
	"number":           {numberKind, 0, 1, func(_ focus, v []value) value { return ofNumber(v[0].float()) }},
	"sum":              {numberKind, 1, 1, sum},
	"floor":            onNumber(math.Floor),
	"ceiling":          onNumber(math.Ceil),
	"round":            onNumber(round),

	"ends-with":   onTexts(booleanKind, func(a, b string) value { return ofBoolean(strings.HasSuffix(a, b)) }),
	"lower-case":  onText(textKind, func(s string) value { return ofText(strings.ToLower(s)) }),
	"upper-case":  onText(textKind, func(s string) value { return ofText(strings.ToUpper(s)) }),
	"string-join": {textKind, 2, 2, func(_ focus, v []value) value { return ofText(strings.Join(v[0].texts(), v[1].String())) }},
}

func call(name string, args []expr) (expr, bool) {
	fn, known := functions[name]
	if (name == "matches" || name == "replace") && len(args) > 1 && args[1].literal {
		fn, known = withPattern(name, args[1].evaluate(focus{}).String())
	}
	if !known || len(args) < fn.least || len(args) > fn.most || (name == "count" || name == "sum") && args[0].kind != nodeSet {
		return expr{}, false
	}
	if len(args) == 0 && fn.most == 1 {
		args = []expr{{evaluate: func(f focus) value { return value{nodes: []position{f.position}} }}}
	}
	return expr{kind: fn.gives, evaluate: func(f focus) value {
		values := make([]value, len(args))
		for i, arg := range args {
			values[i] = arg.evaluate(f)
		}
		return fn.run(f, values)
	}}, true
}

func withPattern(name, text string) (function, bool) {
	pattern, err := regexp.Compile(text)
	if name == "matches" {
		return function{booleanKind, 2, 2, func(_ focus, v []value) value { return ofBoolean(pattern.MatchString(v[0].String())) }}, err == nil
	}
	return function{textKind, 3, 3, func(_ focus, v []value) value {
		return ofText(pattern.ReplaceAllString(v[0].String(), v[2].String()))
	}}, err == nil
}

func (v value) texts() []string {
	if v.kind != nodeSet {
		return []string{v.String()}
	}
	texts := make([]string, len(v.nodes))
	for i, p := range v.nodes {
		texts[i] = strings.TrimSpace(p.text())
	}
	return texts
}

func byID(f focus, v []value) value {
	ids := strings.Fields(strings.Join(v[0].texts(), " "))
	g := gatherer{test: func(p position) bool { return slices.Contains(ids, p.at.Attr("id")) }}
	g.descendants(f.document())
	return value{nodes: g.found}
}

func concat(_ focus, v []value) value {
	var text strings.Builder
	for _, part := range v {
		text.WriteString(part.String())
	}
	return ofText(text.String())
}

func round(number float64) float64 { return math.Floor(number + 0.5) }

func substring(_ focus, v []value) value {
	from, to := round(v[1].float()), math.Inf(1)
	if len(v) > 2 {
		to = from + round(v[2].float())
	}
	at := 0.0
	return ofText(strings.Map(func(r rune) rune {
		if at++; at >= from && at < to {
			return r
		}
		return -1
	}, v[0].String()))
}

func translate(_ focus, v []value) value {
	from, to := []rune(v[1].String()), []rune(v[2].String())
	return ofText(strings.Map(func(r rune) rune {
		switch i := slices.Index(from, r); {
		case i < 0:
			return r
		case i < len(to):
			return to[i]
		default:
			return -1
		}
	}, v[0].String()))
}

func inLanguage(f focus, v []value) value {
	return ofBoolean(strings.HasPrefix(strings.ToLower(f.at.lang)+"-", strings.ToLower(v[0].String())+"-"))
}

func sum(_ focus, v []value) value {
	total := 0.0
	for _, text := range v[0].texts() {
		total += ofText(text).float()
	}
	return ofNumber(total)
}
