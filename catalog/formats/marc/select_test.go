package marc_test

import (
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/i18n"
)

func novel(t *testing.T) record.Record {
	records, _ := read(t, build('a',
		"008850320s1869    ru            000 1 rus  ",
		"020  $a0140444173 (pbk.)",
		"0411 $arusfre",
		"8801 $6100-01/(N$aТолстой, Лев.",
		"1001 $6880-01$aTolstoy, L. N.,$d1828-1910.",
		"24510$aWar and peace.$nVol. 2,$pMoscow$h[text] :$ba novel /$cby Tolstoy et al.",
		"264 1$a[London :$bSmith & Co.],$c[n.d.]",
		"264 4$cc1870.",
		"500  $aBound in calf.",
		"650 0$aWar$zRussia$vFiction.$2lcsh",
		"7001 $aMaude, Aylmer,$etranslator.",
		"7001 $aBers, Sophia$4http://id.loc.gov/vocabulary/relators/fmo",
		"70012$aTolstoy, L. N.$tEpilogue.",
		"852  $aBodleian Library$h256 e.$i17",
		"85640$uhttps://example.org/war/",
	), record.Dialect{})
	return records[0]
}

func TestSelectors(t *testing.T) {
	r := novel(t)
	for selector, want := range map[string]string{
		"leader/06":               "a",
		"008/35-37":               "rus",
		"008/90-99":               "",
		"041$a/3-5":               "fre",
		"100$a":                   "Tolstoy, L. N.|Толстой, Лев",
		"100[!tag=880]$ad":        "Tolstoy, L. N., 1828-1910",
		"245$abnp":                "War and peace. Vol. 2, Moscow a novel",
		"245$a{ : }b":             "War and peace : a novel",
		"245$c":                   "by Tolstoy et al.",
		"264[ind2=1]$b":           "[Smith & Co.]",
		"264[ind1=_][!ind2=1]$c":  "c1870",
		"5XX$a|raw":               "Bound in calf.",
		"650":                     "War Russia Fiction",
		"650$a{ -- }vxyz":         "War -- Russia -- Fiction",
		"700[$4e=fmo,Translator]": "Maude, Aylmer, translator|Bers, Sophia",
		"700[$t]$t":               "Epilogue",
		"856$u":                   "https://example.org/war/",
	} {
		if got := values(t, r, selector); got != want {
			t.Errorf("%s: %q, want %q", selector, got, want)
		}
	}
	for _, selector := range []string{"", "title", "24$a", "245$", "245$a{", "245$a{,}", "245[ind3=1]", "245[ind1]", "008/9-2", "245$a|loud"} {
		if _, err := r.Values(selector); !i18n.Is(err, "marc.selector") {
			t.Errorf("%q: %v", selector, err)
		}
	}
}

func TestCrosswalks(t *testing.T) {
	french := readAny(t, shared(t, "sru/bnf-1.2-unimarc-ean.xml"))[0]
	danish := readAny(t, shared(t, "records/danmarc2-74.iso"))[0]
	vague, _ := read(t, build('a', "008850320s196u    xx", "24500$kPapers"), record.Dialect{})
	for _, c := range []struct {
		record record.Record
		want   map[string]string
	}{
		{novel(t), map[string]string{
			property.Title: "War and peace. Vol. 2. Moscow", property.Alternative: "a novel",
			property.Creator: "Tolstoy, L. N., 1828-1910|Толстой, Лев", property.Contributor: "Maude, Aylmer", property.Provenance: "Bers, Sophia",
			property.Date: "[n.d.]", property.Publisher: "[London : Smith & Co.]", property.Language: "rus|fra", property.Type: "Text",
			property.Subject: "War -- Russia -- Fiction", property.Spatial: "Russia", property.HasPart: "Tolstoy, L. N. Epilogue",
			property.Identifier: "ISBN 0140444173|https://example.org/war/", property.Library: "Bodleian Library", property.Shelfmark: "256 e. 17",
		}},
		{vague[0], map[string]string{property.Title: "Papers", property.Date: "196X", property.Language: ""}},
		{french, map[string]string{property.Creator: "Gattaz, Yvon, 1925-....", property.Date: "DL 2020", property.Language: "fra", property.Spatial: "France"}},
		{danish, map[string]string{property.Creator: "Nedergaard, Paul", property.Date: "1954", property.Language: "dan", property.Extent: "99 sider"}},
	} {
		got := mapped(t, c.record)
		for name, want := range c.want {
			if joined := strings.Join(got[name], "|"); joined != want {
				t.Errorf("%s %s: %q, want %q", c.record.Format, name, joined, want)
			}
		}
	}
}
