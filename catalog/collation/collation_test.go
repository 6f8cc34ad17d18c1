package collation_test

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/foliation"
)

type model = collation.Model

// book has a page for each label; "!" before one makes it non-paged and ">" shifts it.
func book(labels ...string) model {
	pages := make([]collation.Page, len(labels))
	for i, label := range labels {
		pages[i] = collation.Page{Direct: "ms_" + strconv.Itoa(i), Label: strings.TrimLeft(label, "!>"), Shifted: strings.HasPrefix(label, ">")}
		if strings.HasPrefix(label, "!") {
			pages[i].Behaviour = draft.NonPaged
		}
	}
	return collation.FromPages(pages)
}

func foliated(leaves int) model {
	var labels []string
	for n := range leaves {
		labels = append(labels, fmt.Sprint(n+1, "r"), fmt.Sprint(n+1, "v"))
	}
	return book(labels...)
}

func must(m model, err error) model {
	if err != nil {
		panic(err)
	}
	return m
}

func leaf(m model, name string) collation.LeafID {
	id, err := m.Find(name)
	if err != nil {
		panic(err)
	}
	return id
}

func leaves(m model, names string) []collation.LeafID {
	var ids []collation.LeafID
	for name := range strings.FieldsSeq(names) {
		ids = append(ids, leaf(m, name))
	}
	return ids
}

func after(m model, name string) collation.Place {
	return collation.Place{After: leaf(m, name), Quire: collation.Infer}
}

// outline spells the order of the leaves, with brackets round each quire.
func outline(m model) string {
	var words []string
	for _, l := range m.Leaves {
		word := m.Name(l.ID)
		for _, q := range m.Quires {
			in := m.LeavesOf(q.ID)
			if in[0] == l.ID {
				word = "(" + word
			}
			if in[len(in)-1] == l.ID {
				word += ")"
			}
		}
		words = append(words, word)
	}
	return strings.Join(words, " ")
}

func TestPagesPairIntoLeaves(t *testing.T) {
	for labels, want := range map[string]string{
		"2r|2v|3r|3v":                          "2=2r,2v 3=3r,3v",
		"11v|12r|13v|14r|14v":                  "11=,11v 12=12r, 13=,13v 14=14r,14v",
		"1|2|3|6|7":                            "1/2=1,2 3=3, 6=,6 7=7,",
		">1|2|3":                               "1=,1 2/3=2,3",
		"1a|1b|2a|2b":                          "1=1a,1b 2=2a,2b",
		"-|-|-":                                "=-,- =-,",
		"Front cover|Spine|f. 1r|f. 1v|Ruler":  "x x 1=f. 1r,f. 1v x",
		"1r|!foldout|1v|!chart":                "1=1r,foldout,1v x",
		"5r|5r UV|5v|5v UV":                    "5=5r,5r UV,5v,5v UV",
		"12ra|12rb|12va":                       "12=12ra,12rb,12va",
		"3r|3v-4r|4v":                          "3=3r, x 4=,4v",
		"[i]r|[i]v|IIr|IIv|1r|1v|flyleaf r":    "fly:i=[i]r,[i]v fly:II=IIr,IIv 1=1r,1v fly:flyleaf=flyleaf r,",
		"12bisr|12bisv|MS 3 fol. 13r|fol. 13v": "12bis=12bisr,12bisv 13=MS 3 fol. 13r,fol. 13v",
	} {
		var got []string
		for _, l := range book(strings.Split(labels, "|")...).Leaves {
			var sides []string
			for _, side := range (model{Leaves: []collation.Leaf{l}}).Sides() {
				sides = append(sides, side.Label)
			}
			switch word := l.Label + "=" + strings.Join(sides, ","); {
			case l.Extra:
				got = append(got, "x")
			case l.Flyleaf:
				got = append(got, "fly:"+word)
			default:
				got = append(got, word)
			}
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s: got %q, want %q", labels, strings.Join(got, " "), want)
		}
	}
}

func TestFind(t *testing.T) {
	folios := book("Cover", "Ir", "Iv", "5r", "5v", "12bisr", "12bisv", "5r", "5v", "9r")
	for _, c := range []struct {
		m    model
		want map[string]int
	}{
		{folios, map[string]int{
			"cover": 0, "i": 1, "5": 2, "fol. 5": 2, "f.5v": 2, "12bis": 3, "5~2": 4, "5r~2": 4, "#4": 3, "ms_6": 3, "|ms_6": 3, "9v": 5,
			"12": -1, "2": -1, "5~3": -1, "#0": -1, "#7": -1, "": -1,
		}},
		{book("1", "2", "3", "4"), map[string]int{"1": 0, "2": 0, "p. 3": 1, "3/4": 1, "#2": 1, "5": -1}},
		{book("-", "-", "-", "-"), map[string]int{"2": 1, "3": -1}},
	} {
		for typed, want := range c.want {
			id, err := c.m.Find(typed)
			if got := c.m.Index(id); got != want || (err != nil) != (want < 0) {
				t.Errorf("Find(%q) is at %d (%v), want %d", typed, got, err, want)
			}
		}
	}
}

func TestOperations(t *testing.T) {
	m := must(foliated(11).WithFormula("1(6), 2(4), 3(1)"))
	one, two := m.Quires[0].ID, m.Quires[1].ID
	for _, c := range []struct {
		got      model
		want     string
		warnings int
	}{
		{must(m.Move(leaves(m, "2"), after(m, "8"))), "(1 3 4 5 6) (7 8 2 9 10) (11)", 1},
		{must(m.Move(leaves(m, "11"), collation.Place{After: leaf(m, "3")})), "(1 2 3 11 4 5 6) (7 8 9 10)", 0},
		{must(m.Move(leaves(m, "6"), collation.Place{After: leaf(m, "6"), Quire: two})), "(1 2 3 4 5) (6 7 8 9 10) (11)", 1},
		{must(m.Move(leaves(m, "3 2"), after(m, "4"))), "(1 4 2 3 5 6) (7 8 9 10) (11)", 1},
		{must(m.MoveBifolium(leaf(m, "5"), after(m, "7"))), "(1 3 4 6) (7 2 8 9 5 10) (11)", 0},
		{must(m.MoveBifolium(leaf(m, "2"), after(m, "9"))), "(1 3 4 6) (7 2 8 9 5 10) (11)", 0},
		{must(m.MoveBifolium(leaf(m, "1"), after(m, "3"))), "(2 3 1 6 4 5) (7 8 9 10) (11)", 0},
		{must(m.MoveBifolium(leaf(m, "3"), collation.Place{Quire: collation.Infer})), "(3 1 2 5 6 4) (7 8 9 10) (11)", 0},
		{must(m.MoveQuire(one, leaf(m, "10"))), "(7 8 9 10) (1 2 3 4 5 6) (11)", 0},
		{must(m.MoveQuire(two, leaf(m, "1"))), "(1 (7 8 9 10) 2 3 4 5 6) (11)", 0},
		{must(m.Refold(leaf(m, "2"))), "(1 5 3 4 2 6) (7 8 9 10) (11)", 0},
		{must(m.Gather(leaves(m, "3 4"))), "(1 2 (3 4) 5 6) (7 8 9 10) (11)", 0},
		{must(m.Dissolve(two)), "(1 2 3 4 5 6) 7 8 9 10 (11)", 1},
		{must(m.Remove(leaves(m, "1 11")...)), "(2 3 4 5 6) (7 8 9 10)", 0},
		{must(m.InsertLost(after(m, "6"), "6bis")), "(1 2 3 4 5 6 6bis) (7 8 9 10) (11)", 0},
	} {
		if got := outline(c.got); got != c.want || len(c.got.Warnings()) != c.warnings {
			t.Errorf("got %s with %v, want %s with %d warnings", got, c.got.Warnings(), c.want, c.warnings)
		}
	}
}

func TestRefusalsNameTheLeaf(t *testing.T) {
	m := must(foliated(9).WithFormula("1-2(4), 3(1)"))
	refusal := func(_ model, err error) error { return err }
	for want, err := range map[string]error{
		"leaf 2 lies between": refusal(m.Gather(leaves(m, "1 3"))),
		"Leaf 9 has no":       refusal(m.Refold(leaf(m, "9"))),
		"on leaf 3":           refusal(m.Insert(m.Leaves[2:3], after(m, "9"))),
		"beside quire 3":      refusal(m.Move(leaves(m, "1"), collation.Place{After: leaf(m, "2"), Quire: m.Quires[2].ID})),
		"no longer":           refusal(m.Reverse(99)),
		"“1v” is a verso":     refusal(m.Relabel(leaves(m, "1"), foliation.Series{First: "1v"})),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestCheckFindsBrokenModels(t *testing.T) {
	for n, damage := range []func(*model){
		func(m *model) { m.Leaves[1].ID = m.Leaves[0].ID },
		func(m *model) { m.Leaves[0].Conjoint = m.Leaves[1].ID },
		func(m *model) { m.Leaves[0].Quire = 77 },
		func(m *model) { m.Leaves[0].Mode = "eaten" },
		func(m *model) { m.Leaves[0].Verso = m.Leaves[3].Recto },
		func(m *model) { m.Leaves[0].Attachments = []collation.Attachment{{Method: collation.Sewn, To: 77}} },
		func(m *model) { m.Quires[0].Parent = m.Quires[0].ID },
	} {
		m := must(foliated(4).WithFormula("1(4)"))
		if damage(&m); m.Check() == nil {
			t.Errorf("damage %d went unnoticed", n)
		}
	}
}

func TestSidesFollowLabels(t *testing.T) {
	m := foliated(2)
	all := leaves(m, "1 2")
	for want, got := range map[string]model{
		"insertion4-3 insertion4-3r insertion4-3v": must(m.Relabel(all, foliation.Series{First: "3r", Prefix: "insertion4-"})),
		"7/8 7 8":             must(m.Relabel(all, foliation.Series{First: "7"})),
		"7 7a 7b":             must(m.Relabel(all, foliation.Series{First: "7a"})),
		"II IIr IIv":          must(m.Relabel(all, foliation.Series{First: "IIr"})),
		"12bis 12bisr 12bisv": must(m.SetLabel(all[0], "12bis")),
		"9 9r 9v":             must(m.SetLabel(all[0], " 9r ")),
		"i i r i v":           must(m.SetLabel(all[0], "i")),
		"3/4 3 4":             must(m.SetLabel(all[0], "3/4")),
		"ورقة ورقة r ورقة v":  must(m.SetLabel(all[0], "ورقة")),
		"1 1v 1r":             must(m.Reverse(all[0])),
	} {
		if l := got.Leaves[0]; l.Label+" "+l.Recto.Label+" "+l.Verso.Label != want {
			t.Errorf("got %+v, want %s", l, want)
		}
	}
}

func TestGregorysRule(t *testing.T) {
	m := must(foliated(7).WithFormula("1(4, -2), 2(4)"))
	m = must(m.FillTextures(slices.Concat(m.LeavesOf(m.Quires[0].ID), m.LeavesOf(m.Quires[1].ID)), collation.Flesh))
	lost := m.Leaves[1]
	lost.Recto.Texture, lost.Verso.Texture = "", ""
	if m = must(m.Update(lost)); len(m.Warnings()) > 0 {
		t.Fatalf("a missing leaf explains the break, yet: %v", m.Warnings())
	}
	for _, c := range []struct {
		m    model
		want []string
	}{
		{must(m.Remove(lost.ID)), []string{"between leaves 1 and 2"}},
		{must(m.Reverse(leaf(m, "7"))), []string{"Leaves 4 and 7 are one sheet", "between leaves 6 and 7"}},
	} {
		if !slices.EqualFunc(c.m.Warnings(), c.want, func(w collation.Warning, want string) bool {
			return w.Kind == collation.KindGregory && strings.Contains(w.Message.String(), want)
		}) {
			t.Errorf("got %v, want %q", c.m.Warnings(), c.want)
		}
	}
}

func TestSheetsLieAsBeforeFolding(t *testing.T) {
	m := must(foliated(3).WithFormula("1(3)"))
	for rightToLeft, want := range map[bool]string{false: "3v|1r 1v|3r; |2r 2v|; ", true: "1r|3v 3r|1v; 2r| |2v; "} {
		m.RightToLeft = rightToLeft
		got := ""
		for _, s := range m.Sheets() {
			got += fmt.Sprintf("%s|%s %s|%s; ", s.Outer[0].Label, s.Outer[1].Label, s.Inner[0].Label, s.Inner[1].Label)
		}
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestCompareMarksFewLeaves(t *testing.T) {
	a := foliated(6)
	b := must(a.Move(leaves(a, "1"), after(a, "5")))
	b = must(must(must(must(b.Reverse(2)).SetLabel(3, "x")).Remove(4)).InsertLost(after(b, "6"), "7"))
	want := []collation.Row{{A: 2, B: 2, Reversed: true}, {A: 3, B: 3, Relabelled: true}, {A: 4}, {A: 5, B: 5}, {A: 1, B: 1, Moved: true}, {A: 6, B: 6}, {B: 7}}
	if got := collation.Compare(a, b).Rows; !slices.Equal(got, want) {
		t.Errorf("got %+v", got)
	}
}

func BenchmarkMoveIn600Leaves(b *testing.B) {
	m := must(foliated(600).WithFormula("1-75(8)"))
	for b.Loop() {
		moved := must(m.Move([]collation.LeafID{10}, collation.Place{After: 500, Quire: collation.Infer}))
		if moved.Formula(collation.VisColl) == "" || moved.Formula(collation.Superscript) == "" || len(moved.Warnings()) != 1 {
			b.Fatal("the move left no trace")
		}
	}
}
