package mapping

import (
	"embed"
	"maps"
	"slices"
	"sync"

	"github.com/deerdesk/deerdesk/catalog/record"
)

//go:embed crosswalks/*.toml
var crosswalkFiles embed.FS

var crosswalks sync.Map // of Mapping by record.Format

// Crosswalk is the built-in mapping of a standard format, as a copy that is safe to change.
func Crosswalk(format record.Format) (Mapping, bool) {
	if parsed, ok := crosswalks.Load(format); ok {
		return parsed.(Mapping).Clone(), true
	}
	data, err := crosswalkFiles.ReadFile("crosswalks/" + string(format) + ".toml")
	if err != nil {
		return Mapping{}, false
	}
	m, err := Parse(data)
	if err != nil {
		return Mapping{}, false // a test parses every one
	}
	crosswalks.Store(format, m)
	return m.Clone(), true
}

// Clone gives a copy that shares nothing with m.
func (m Mapping) Clone() Mapping {
	m.Fields, m.Rules = slices.Clone(m.Fields), slices.Clone(m.Rules)
	for i, f := range m.Fields {
		m.Fields[i].Label, m.Fields[i].Help = maps.Clone(f.Label), maps.Clone(f.Help)
	}
	for i := range m.Rules {
		r := &m.Rules[i]
		r.From, r.Range = slices.Clone(r.From), slices.Clone(r.Range)
		r.Table, r.Concepts = maps.Clone(r.Table), maps.Clone(r.Concepts)
		if r.When != nil {
			r.When = new(*r.When)
		}
		if r.Replace != nil {
			r.Replace = new(*r.Replace)
		}
	}
	return m
}
