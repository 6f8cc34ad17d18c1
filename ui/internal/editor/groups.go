package editor

import (
	"strings"

	"github.com/deerdesk/deerdesk/catalog/cluster"
	"github.com/deerdesk/deerdesk/catalog/revise"
)

// group is values that may become one.
type group struct {
	values []cluster.Value
	ticked []bool
	into   string
}

func groupOf(values []cluster.Value) *group {
	return &group{values: values, ticked: make([]bool, len(values)), into: values[0].Text}
}

// merger has the ticked values that would change.
func (g *group) merger() revise.Merger {
	m := revise.Merger{Into: strings.TrimSpace(g.into)}
	for i, v := range g.values {
		if g.ticked[i] && v.Text != m.Into && m.Into != "" {
			m.From = append(m.From, v.Text)
		}
	}
	return m
}

func (g *group) chosen() bool { return len(g.merger().From) > 0 }

func (g *group) tickAll(on bool) {
	for i := range g.ticked {
		g.ticked[i] = on
	}
}

// others names the first values beside the one that they would become.
func (g *group) others() string {
	const most = 6
	var texts []string
	for _, v := range g.values[:min(len(g.values), most)] {
		if v.Text != g.into {
			texts = append(texts, v.Text)
		}
	}
	return strings.Join(texts, " · ")
}

// mergersOf also counts the values that would go.
func mergersOf(groups []*group) (mergers []revise.Merger, values int) {
	for _, g := range groups {
		if m := g.merger(); len(m.From) > 0 {
			mergers, values = append(mergers, m), values+len(m.From)
		}
	}
	return mergers, values
}
