package citation

import (
	"fmt"
	"regexp"
	"strings"
)

func bibLaTeX(passages []Passage) string {
	entries := make([]string, len(passages))
	for i, key := range citationKeys(passages) {
		entries[i] = bibEntry(key, passages[i])
	}
	return strings.Join(entries, "\n")
}

func bibEntry(key string, p Passage) string {
	w := p.Work.tidy()
	var b strings.Builder
	field := func(name, value string) {
		if value != "" {
			fmt.Fprintf(&b, "  %s = {%s},\n", name, value)
		}
	}
	kind := "artwork"
	if w.Manuscript {
		kind = "unpublished"
	}
	fmt.Fprintf(&b, "@%s{%s,\n", kind, key)
	field("author", bibNames(w.names()))
	field("title", "{"+tex(w.Title)+"}") // braces keep a style from changing the case
	if d, ok := parseDating(w.Date); ok {
		field("date", d.iso())
	} else {
		field("year", tex(w.Date))
	}
	// Neither the standard styles nor Zotero read library and shelfmark, but both read this.
	field("howpublished", tex(join(", ", w.withPlainHolding().Library, p.location(w.Shelfmark))))
	field("location", bibListItem(w.Place))
	field("library", tex(w.Library))
	field("shelfmark", tex(w.Shelfmark))
	field("url", p.publicURL())
	if p.publicURL() != "" && !p.Quoted.IsZero() {
		field("urldate", dayOf(p.Quoted).iso())
	}
	field("copyright", tex(acknowledgement(w)))
	field("keywords", tex(strings.Join(oneLineEach(p.Tags), ", ")))
	field("annote", tex(join(" ", oneLine(p.Note), p.appLink())))
	b.WriteString("}\n")
	return b.String()
}

func bibNames(names []name) string {
	parts := make([]string, len(names))
	for i, n := range names {
		if n.given == "" {
			parts[i] = "{" + tex(n.family) + "}"
		} else {
			parts[i] = bibListItem(n.family) + ", " + bibListItem(n.given)
		}
	}
	return strings.Join(parts, " and ")
}

// bibListItem protects the word "and", which would part two items of a list.
func bibListItem(text string) string {
	if says(text, "and") {
		return "{" + tex(text) + "}"
	}
	return tex(text)
}

// Each brace has an invisible partner, since BibTeX counts even an escaped one.
var texSpecials = strings.NewReplacer(
	`\`, `{\textbackslash}`, `{`, `{\{\vphantom{\}}}`, `}`, `{\vphantom{\{}\}}`,
	`~`, `{\textasciitilde}`, `^`, `{\textasciicircum}`, "`", "{\\`{}}", `"`, `{"}`,
	`<`, `{\textless}`, `>`, `{\textgreater}`,
	`$`, `\$`, `&`, `\&`, `%`, `\%`, `#`, `\#`, `_`, `\_`,
)

// texLigatures are the runs that TeX would set as a dash or a quotation mark.
var texLigatures = regexp.MustCompile(`-{2,}|'{2,}|,{2,}`)

func tex(text string) string {
	return texLigatures.ReplaceAllStringFunc(texSpecials.Replace(text), func(run string) string {
		return strings.Join(strings.Split(run, ""), "{}")
	})
}
