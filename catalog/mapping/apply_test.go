package mapping_test

import (
	"errors"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"pgregory.net/rapid"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/record"
)

func TestRules(t *testing.T) {
	for _, c := range []struct{ rules, fields, want string }{
		{`{to="title", from="T", lang="fre"}`, "T=Un\ndeux&X=y", "dc:title=Un deux@fr ¦ local:X=y"},
		{`{to="description", from="T"}`, "T=Un\ndeux", "dc:description=Un\ndeux"},
		{`{to="creator", from=["A","B"], join=", "}`, "B=Jan&A=Steen", "dc:creator=Steen, Jan"},
		{`{to="creator", from=["A","B"], first=true}`, "B=b&A=a", "dc:creator=a ¦ local:B=b"},
		{`{to="subject", from="S", split="|"}`, "S=a | b||a", "dc:subject=a ¦ dc:subject=b"},
		{`{to="type", from="S", pattern='\((\w+)\)|\[(\w+)\]'}`, "S=x [y]&S=z", "dc:type=y ¦ local:S=z"},
		{`{to="creator", from="S", pattern='(.+), (.+)', replace="$2 $1"}`, "S=Steen, Jan", "dc:creator=Jan Steen"},
		{`{to="type", from="S", split=";", table={P="painting", "?"=""}}`, "S=P;?;Q", "dc:type=painting ¦ dc:type=Q"},
		{`{to="type", from="S", concepts={DE={iri="urn:x:de", label="drawing"}}}`, "S=DE", "dc:type=drawing<urn:x:de>"},
		{`{to="language", from="L"}`, "L=Latin and French&L=Elvish tongue", "dc:language=lat ¦ dc:language=fra ¦ dc:language=Elvish tongue"},
		{`{to="description", from="D", as="html"}`, "D=<p>a &lt; b</p><p>c</p>", "dc:description=a < b\nc"},
		{`{to="title", from="T"}, {to="title", from="N", fallback=true}`, "N=n&T=t", "dc:title=t ¦ local:N=n"},
		{`{to="title", from="T"}, {to="title", constant="Untitled", fallback=true}`, "N=n", "dc:title=Untitled ¦ local:N=n"},
		{`{to="rights", constant="free", when={field="P", equals="y"}}`, "P=y", "dc:rights=free ¦ local:P=y"},
		{`{to="rights", constant="free", when={field="P", matches="^y", not=true}}`, "P=yes", "local:P=yes"},
		{`{to="image", from="I", split=";"}`, "I=a.jpg; b.jpg;a.jpg", "image=a.jpg ¦ image=b.jpg"},
		{`{to="date", from="D", as="date-dmy"}`, "D=01/02/2024&D=13/02/2024", "dc:date=01/02/2024[2024-02-01] ¦ dc:date=13/02/2024"},
		{`{to="date", from="D", as="date-mdy"}`, "D=01/02/2024", "dc:date=01/02/2024[2024-01-02]"},
		{`{to="date", from="D", range=["A","B"]}`, "D=c. 1850&A=1845", "dc:date=c. 1850 ¦ local:A=1845"},
		{`{to="date", from="D", range=["A","B"]}`, "D=undated&A=1845&B=1852", "dc:date=undated[1845/1852] ¦ local:A=1845 ¦ local:B=1852"},
		{`{to="date", from="D", range=["A","B"]}`, "A=1845&B=1852", "dc:date=1845–1852"},
		{`{to="date", range=["A","B"]}`, "A=1845&B=1845", "dc:date=1845"},
		{`{to="date", range=["A","B"]}`, "A=0&B=0", "local:A=0 ¦ local:B=0"},
		{`{to="title", from="Titre de l'œuvre é"}`, "TITRE DE  L'ŒUVRE E\u0301=t", "dc:title=t"},
		{`{to="title", from="Name"}`, "name=small&Name=big", "dc:title=big ¦ local:name=small"},
	} {
		fields := strings.Split(strings.ReplaceAll(c.fields, "&lt;", "\x00"), "&")
		for i := range fields {
			fields[i] = strings.ReplaceAll(fields[i], "\x00", "&lt;")
		}
		if got := show(compile(t, parse(t, "rule = ["+c.rules+"]")).Apply(row(fields...))); got != c.want {
			t.Errorf("%s on %q:\n got %s\nwant %s", c.rules, c.fields, got, c.want)
		}
	}
}

func TestADescribedColumnNeverStandsInForItsTwin(t *testing.T) {
	m := parse(t, `rule = [{to="title", from="Name"}]`+"\n"+`field = [{name="Name"}, {name="name"}]`)
	if got := show(compile(t, m).Apply(row("name=small"))); got != "local:name=small" {
		t.Error(got)
	}
}

func TestIdentifierAndMissing(t *testing.T) {
	m := parse(t, `identifier = "Inv No"`+"\n"+`rule = [{to="date", from="D", range="Y", when={field="W"}}]`)
	without := row("D=1900")
	without.ID = "own"
	if a, b := compile(t, m).Apply(row("inv_no=7")).ID, compile(t, m).Apply(without).ID; a != "7" || b != "own" {
		t.Errorf("ids %q and %q", a, b)
	}
	if got := m.Missing([]string{"INV NO", "D"}); !slices.Equal(got, []string{"W", "Y"}) {
		t.Errorf("missing %q", got)
	}
}

type tree map[string][]record.Field

func (t tree) Select(expression string) ([]record.Field, error) {
	if strings.HasSuffix(expression, "[") {
		return nil, errors.New("unclosed")
	}
	return t[expression], nil
}

func TestTrees(t *testing.T) {
	mapper := compile(t, parse(t, `rule = [{to="title", from=["t[1]", "t["]}]`))
	r := row("t=first", "t=second")
	r.Format, r.Tree = record.XML, tree{"t[1]": {{Name: "t", Value: "first", Lang: "ger"}}}
	if got := mapper.Apply(r); show(got) != "dc:title=first@de ¦ local:t=second" || len(got.Warnings) != 1 || got.Statements[0].Field != "t" {
		t.Errorf("%+v", got)
	}
	r.Format = record.MODS
	if got := show(mapper.Apply(r)); got != "dc:title=first@de" {
		t.Error(got)
	}
}

func TestNothingIsLostOrRepeated(t *testing.T) {
	mapper := compile(t, parse(t, `rule = [{to="title", from=["a","b"], first=true}, {to="subject", from=["c","a"], pattern='^1.*'}]`))
	rapid.Check(t, func(t *rapid.T) {
		r := row(rapid.SliceOfN(rapid.StringMatching(`[a-e]=[0-9]{1,2}`), rapid.IntRange(0, 200).Draw(t, "fewest"), 300).Draw(t, "fields")...)
		statements, seen := mapper.Apply(r).Statements, map[[2]string]bool{}
		for _, s := range statements {
			if seen[[2]string{s.Property, s.Value}] {
				t.Fatalf("%v repeats", s)
			}
			seen[[2]string{s.Property, s.Value}] = true
		}
		for _, f := range r.Fields {
			if !slices.ContainsFunc(statements, func(s draft.Statement) bool { return s.Value == f.Value }) {
				t.Fatalf("%v is lost", f)
			}
		}
	})
}

func TestApplyConcurrently(t *testing.T) {
	mapper := compile(t, parse(t, `rule = [{to="title", from="t"}]`))
	var group sync.WaitGroup
	for worker := range 8 {
		group.Go(func() {
			for i := range 2000 {
				n := strconv.Itoa(worker*2000 + i)
				if got := show(mapper.Apply(row("T="+n, n+"=x"))); got != "dc:title="+n+" ¦ local:"+n+"=x" {
					t.Error(got)
				}
			}
		})
	}
	group.Wait()
}
