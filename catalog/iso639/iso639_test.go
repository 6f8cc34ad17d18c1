package iso639

import (
	"encoding/json"
	"os"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestCode(t *testing.T) {
	for want, texts := range map[string]string{
		"deu": "de|ger|deu|GER|de-AT|de_DE|ger-DE|German|allemand|Deutsch|tedesco|tysk|http://id.loc.gov/vocabulary/iso639-2/ger|https://id.loc.gov/vocabulary/languages/ger.html|http://lexvo.org/id/iso639-3/deu",
		"dan": "dk|da|Dansk|Dänisch| danois ",
		"fra": "fre|Français|francais|French.|[French]|French?",
		"lat": "la|Latin|Latein|latino|Latina",
		"grc": "Ancient Greek|Greek, Ancient (to 1453)|grec ancien|Altgriechisch|greco antico",
		"ell": "gre|Greek|Ελληνικά|Greek, Modern (1453-)",
		"gmh": "Middle High German|Mittelhochdeutsch|German, Middle High (ca. 1050-1500)",
		"fro": "Old French|ancien français",
		"gez": "Ge'ez|Geʽez|Ethiopic",
		"chu": "Church Slavonic|Kirchenslawisch|cu",
		"nor": "no|Norwegian|norsk", "nob": "nb|Norwegian Bokmål", "heb": "iw|he|Hebrew|עברית",
		"zho": "chi|zh-Hant|Chinese|中文", "ara": "Arabic|العربية", "eng": "English|en-GB|anglais", "rus": "русский",
		"srp": "Serbian", "aka": "Akan", "swa": "Swahili", "por": "português", "spa": "español", "zxx": "zxx",
		"": "|und|unknown|n/a|?|123|xx|qaa|Latin and French|old-fashioned|oil on canvas|http://lexvo.org/",
	} {
		for text := range strings.SplitSeq(texts, "|") {
			if got, ok := Code(text); got != want || ok != (want != "") {
				t.Errorf("%q is %q, want %q", text, got, want)
			}
		}
	}
}

func TestCodes(t *testing.T) {
	for text, want := range map[string]string{
		"Latin and French": "lat fra", "lat; fre": "lat fra", "engfre": "eng fra", "eng fre": "eng fra", "Latin/Deutsch": "lat deu",
		"Latin, Old French, and Italian": "lat fro ita", "Greek, Ancient; Latin": "grc lat", "la, lat": "lat",
		"Latin and Elvish": "", "not yet": "", "canvas": "", "": "", ";": "",
	} {
		if got := Codes(text); strings.Join(got, " ") != want || want == "" && got != nil {
			t.Errorf("%q is %q, want %q", text, got, want)
		}
	}
}

func TestTagAndName(t *testing.T) {
	for _, c := range [][3]string{
		{"ger", "de", "German"}, {"eng-gb", "en-GB", "English"}, {"grc", "grc", "Ancient Greek"}, {"nor", "no", "Norwegian"},
		{"gml", "gml", "Middle Low German"}, {"tgl", "tl", "Tagalog"}, {"Elvish", "", "Elvish"},
	} {
		if tag, name := Tag(c[0]), Name(c[0]); tag != c[1] || name != c[2] {
			t.Errorf("%q is %q and %q, want %q", c[0], tag, name, c[1:])
		}
	}
}

func TestAgreesWithDebiansISOCodes(t *testing.T) {
	list, err := os.ReadFile("/usr/share/iso-codes/json/iso_639-2.json")
	if err != nil {
		t.Skip("the package iso-codes is not installed")
	}
	var standard struct {
		Languages []struct {
			Two           string `json:"alpha_2"`
			Three         string `json:"alpha_3"`
			Bibliographic string `json:"bibliographic"`
		} `json:"639-2"`
	}
	if err := json.Unmarshal(list, &standard); err != nil || len(standard.Languages) == 0 {
		t.Fatal("no languages: ", err)
	}
	for _, l := range standard.Languages {
		for _, code := range []string{l.Two, l.Three, l.Bibliographic} {
			if got, _ := Code(code); code != "" && len(l.Three) == 3 && l.Three != "und" && got != l.Three {
				t.Errorf("%q is %q, want %q", code, got, l.Three)
			}
		}
	}
}

func TestEveryNameLeadsBackToItsLanguage(t *testing.T) {
	for _, base := range namedBases() {
		name := Name(base.ISO3())
		if code, _ := Code(name); len(name) > 3 && Name(code) != name {
			t.Errorf("%s is called %q, which is %q", base, name, code)
		}
	}
}

func TestCodesAreTheirOwnCodes(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for _, code := range Codes(rapid.OneOf(rapid.String(), rapid.StringMatching(`([a-z]{2,3}[-;_ ]?){1,3}`)).Draw(t, "text")) {
			if again, _ := Code(code); again != code || len(code) != 3 {
				t.Fatalf("%q became %q", code, again)
			}
		}
	})
}
