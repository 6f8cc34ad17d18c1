package marc_test

import (
	"reflect"
	"testing"

	"pgregory.net/rapid"

	"github.com/deerdesk/deerdesk/catalog/formats/marc"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/i18n"
)

const untidyXML = `<m:record><m:leader>00000nam a2200000 a 4500</m:leader><m:controlfield tag="1"> 12 </m:controlfield>
<m:datafield tag="245"><m:subfield code="a">The <i>Iliad</i> &amp;
 more&nbsp;` + "\x1B" + `</m:subfield><m:subfield code=""><![CDATA[<b>]]></m:subfield><m:subfield code="c"/></m:datafield>
<m:datafield tag="?"><m:subfield code="a">kept</m:subfield></m:datafield></m:record>`

func TestUntidyXML(t *testing.T) {
	r, err := marc.ParseXML([]byte(untidyXML), "")
	want := []record.Field{{Name: "001", Value: "12"}, {Name: "245$a", Value: "The Iliad & more"}, {Name: "245$a", Value: "<b>"}, {Name: "ZZZ$a", Value: "kept"}}
	if err != nil || r.ID != "12" || !reflect.DeepEqual(r.Fields[1:], want) || !warned(r, "marc.blank_code") || !warned(r, "marc.bad_tag") {
		t.Fatalf("%v, %v", r.Fields, err)
	}
	rereadAlike(t, []record.Record{r})
	for body, id := range map[string]string{untidyXML[:150]: "marc.xml_broken", "<record><title>No</title></record>": "marc.xml_empty"} {
		if _, err := marc.ParseXML([]byte(body), ""); !i18n.Is(err, id) {
			t.Errorf("%s: %v", body, err)
		}
	}
}

func TestDamagedXMLGivesFieldsOrAnError(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r, err := marc.ParseXML(damaged(t, []byte(untidyXML), `<>/"&`), "")
		if err == nil && r.Tree == nil && !r.Deleted {
			t.Fatal("neither")
		}
		for _, f := range r.Fields {
			if _, err := r.Values(f.Name); err != nil || f.Value == "" {
				t.Fatalf("%+v: %v", f, err)
			}
		}
	})
}
