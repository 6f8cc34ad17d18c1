package collation_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/deerdesk/deerdesk/catalog/collation"
)

var styles = []collation.Style{collation.VisColl, collation.Superscript}

func TestFormulasAsPeopleTypeThem(t *testing.T) {
	for typed, want := range map[string][2]string{
		"1-4(8), 5(8, -4)":                                        {"1-4(8), 5(8, -4)", "1–4⁸ 5⁸⁻¹ (wants 4)"},
		"1(8) 2 (8)\n3(9 +3 −4).":                                 {"1-2(8), 3(9, -4, +3)", "1–2⁸ 3⁸⁻¹⁺¹ (wants 4; 3 added)"},
		"1(4, leaf in position 2 has been replaced)":              {"1(4, leaf in position 2 has been replaced)", "1⁴ (2 replaced)"},
		"1（7），2(1)":                                               {"1(7), 2(1)", "1⁷ (4 singleton) 2¹"},
		"1–4⁸ 5⁸⁻¹ (wants 4) 6⁸⁺¹ (3 added)":                      {"1-4(8), 5(8, -4), 6(9, +3)", "1–4⁸ 5⁸⁻¹ (wants 4) 6⁸⁺¹ (3 added)"},
		"Collation: ii + I-III^8 IV^{6-2} (lacks 5-6, blank) + i": {"ii, I-III(8), IV(6, -5, -6), i", "ii + I–III⁸ IV⁶⁻² (wants 5, 6) + i"},
		"a-k^2 Aa-Bb^4":                                           {"a-k(2), Aa-Bb(4)", "a–k² Aa–Bb⁴"},
		"1^8+2^8-1":                                               {"1(8), 2(8, -8)", "1⁸ 2⁸⁻¹ (wants 8)"},
		"1^8 (+1 after 8) 2^4 (wants first)":                      {"1(9, +9), 2(4, -1)", "1⁸⁺¹ (9 added) 2⁴⁻¹ (wants 1)"},
		"1^8 (wants 1, 2, 5 added)":                               {"1(9, -1, -2, +5)", "1⁸⁻²⁺¹ (wants 1, 2; 5 added)"},
		"1^8 (3 and 6 are singletons) 4^2":                        {"1(8), 4(2)", "1⁸ (3, 6 singletons) 4²"},
		"[3], 1(2)":                                               {"[3], 1(2)", "[3] + 1²"},
	} {
		m, err := model{}.WithFormula(typed)
		if got := [2]string{m.Formula(collation.VisColl), m.Formula(collation.Superscript)}; err != nil || got != want {
			t.Errorf("%q: got %q, %v; want %q", typed, got, err, want)
		}
	}
}

func TestSignaturesFollowTheBindersAlphabet(t *testing.T) {
	for typed, want := range map[string]int{"A-Z^2": 23, "a-h^2 i-l^2": 11, "i-l^2": 50, "I-V^2": 5, "c-d^2": 2} {
		if got := len(must(model{}.WithFormula(typed)).Quires); got != want {
			t.Errorf("%s has %d quires, want %d", typed, got, want)
		}
	}
}

func TestAFaultyFormulaPointsAtItsPlace(t *testing.T) {
	for _, marked := range []string{
		"▸", "1(8), 2▸(8", "1▸(8, 2(8)", "1(8, -▸9)", "1(8, -2, +▸2)", "1(▸0)", "1(▸x)", "1(8), ▸4-2(8)", "1-4(8), ▸4(6)", "1⁸ 2▸",
		"1(8, ▸eaten)", "1(8, ▸4)", "1^▸8-1 (wants 2, 3)", "1^▸2-3", "1(8)▸)", "1(▸1000000000)", "1-▸99999999999999999999(8)", "▸1-900(8)", "1⁸ (wants ▸9)",
	} {
		before, rest, _ := strings.Cut(marked, "▸")
		m := foliated(8)
		got, err := m.WithFormula(before + rest)
		fault, ok := errors.AsType[*collation.FormulaError](err)
		if !ok || fault.At != len([]rune(before)) || !strings.HasPrefix(err.Error(), fmt.Sprint("At character ", fault.At+1)) || snapshot(got) != snapshot(m) {
			t.Errorf("%s: got %v", marked, err)
		}
	}
}

func TestAFormulaIsLaidOverTheLeaves(t *testing.T) {
	flyleaved := book("Cover", "Ir", "Iv", "1r", "1v", "!chart", "2r", "2v")
	for _, c := range []struct {
		m             model
		want, warning string
	}{
		{must(foliated(3).WithFormula("1(4, -2)")), "(1 #2 2 3)", ""},
		{must(must(foliated(3).InsertLost(collation.Place{After: 1}, "1bis")).WithFormula("1(4, -2)")), "(1 1bis 2 3)", ""},
		{must(must(foliated(4).WithFormula("1(4, -2)")).WithFormula("1(4)")), "(1 2 3 4)", ""},
		{must(foliated(6).WithFormula("1(4)")), "(1 2 3 4) 5 6", "2 lie in none"},
		{must(foliated(6).WithFormula("1-3(4)")), "(1 2 3 4) (5 6)", "adds up to 12 leaves, but the book has 6"},
		{must(foliated(6).WithFormula("i + 1^4 + i")), "1 (2 3 4 5) 6", ""},
		{must(flyleaved.WithFormula("1(2)")), "Cover I (1 chart 2)", ""},
		{must(flyleaved.WithFormula("1(1), 2(2)")), "Cover (I) (1 chart 2)", ""},
	} {
		warnings := ""
		for _, w := range c.m.Warnings() {
			warnings += w.Message.String()
		}
		if got := outline(c.m); got != c.want || !strings.Contains(warnings, c.warning) || c.warning == "" && warnings != "" {
			t.Errorf("got %s and %q, want %s and %q", got, warnings, c.want, c.warning)
		}
	}
}

func TestEditingOneQuireLeavesTheOthersAlone(t *testing.T) {
	m := must(foliated(12).WithFormula("1(6), 2(6)"))
	m = must(must(m.Conjoin(2, 3)).Gather([]collation.LeafID{2, 3}))
	got := must(m.WithFormula("1(6), 2(4), 3(2)"))
	if outline(got) != "(1 (2 3) 4 5 6) (7 8 9 10) (11 12)" || got.Leaves[1].Conjoint != 3 {
		t.Errorf("got %s", outline(got))
	}
}

// regularQuires draws a structure that the style can say in full, without the help of any formula.
func regularQuires(t *rapid.T, style collation.Style) model {
	var m model
	for q := range collation.QuireID(rapid.IntRange(1, 5).Draw(t, "quires")) {
		m.Quires = append(m.Quires, collation.Quire{ID: q + 1})
		var folded []int
		for range rapid.IntRange(1, 11).Draw(t, "size") {
			l := collation.Leaf{ID: collation.LeafID(len(m.Leaves) + 1), Quire: q + 1}
			l.Mode = rapid.SampledFrom([]collation.Mode{"", "", "", "", collation.Missing, collation.Added, collation.Replaced}).Draw(t, "mode")
			if l.Mode != collation.Missing {
				l.Recto.Direct = fmt.Sprint("page", l.ID)
			}
			if l.Mode != collation.Added && (style == collation.VisColl || rapid.IntRange(0, 5).Draw(t, "single") < 5) {
				folded = append(folded, len(m.Leaves))
			}
			m.Leaves = append(m.Leaves, l)
		}
		for n := range len(folded) / 2 {
			a, b := &m.Leaves[folded[n]], &m.Leaves[folded[len(folded)-1-n]]
			a.Conjoint, b.Conjoint = b.ID, a.ID
		}
	}
	return m
}

func structure(m model) (rows []string) {
	for _, l := range m.Leaves {
		rows = append(rows, fmt.Sprint(l.Recto.Direct, " ", l.Mode, " in ", m.QuireName(l.Quire), " with ", m.Index(l.Conjoint)))
	}
	return rows
}

func TestStructureSurvivesItsFormula(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		style := rapid.SampledFrom(styles).Draw(t, "style")
		m := regularQuires(t, style)
		var bare model
		for _, l := range m.Leaves {
			if l.Mode != collation.Missing {
				bare.Leaves = append(bare.Leaves, collation.Leaf{ID: l.ID, Recto: l.Recto})
			}
		}
		text := m.Formula(style)
		if got := must(bare.WithFormula(text)); !slices.Equal(structure(got), structure(m)) || got.Formula(style) != text || len(got.Warnings()) > 0 {
			t.Fatalf("%s gave %q, want %q", text, structure(got), structure(m))
		}
	})
}

func formulaLike() *rapid.Generator[string] {
	return rapid.StringMatching(`([1-9iIac]|[-–+^(),; \[\]{}⁸⁻¹]|1\(8|\^4| wants | added| after | last|2\(4, -1\)){0,12}`)
}

func TestAnyTextBuildsAModelOrIsRefused(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) { acceptedOrRefused(t, rapid.OneOf(formulaLike(), rapid.String()).Draw(t, "text")) })
}

func FuzzFormula(f *testing.F) {
	for _, seed := range []string{"1-4(8), 5(8, -4, +3)", "ii + a–c⁴ d⁸⁻¹ (wants 4; 2 singleton) + i", "[2] 1^{4+1} (+1 after 2)"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) { acceptedOrRefused(t, text) })
}

func acceptedOrRefused(t rapid.TB, text string) {
	m := book("1r", "1v", "2r", "2v", "3r", "3v", "4r", "4v", "5r", "5v")
	got, err := m.WithFormula(text)
	if fault, ok := errors.AsType[*collation.FormulaError](err); err != nil && (!ok || fault.At < 0 || fault.At > len([]rune(text))) {
		t.Fatalf("%q: %v", text, err)
	}
	if got.Check() != nil || !slices.Equal(pagesOf(got), pagesOf(m)) {
		t.Fatalf("%q gave %s", text, outline(got))
	}
	formulaChangesNothing(t, got)
}

func formulaChangesNothing(t rapid.TB, m model) {
	for _, style := range styles {
		text := m.Formula(style)
		if text == "" {
			continue
		}
		again, err := m.WithFormula(text)
		if err != nil || again.Formula(style) != text || !slices.Equal(structure(again), structure(m)) {
			t.Fatalf("%s of %s gave %s of %s, %v", text, outline(m), again.Formula(style), outline(again), err)
		}
	}
}
