package marc

import (
	"cmp"

	"github.com/deerdesk/deerdesk/catalog/formats/marc/internal/charset"
	"github.com/deerdesk/deerdesk/catalog/formats/marc/internal/fields"
	"github.com/deerdesk/deerdesk/catalog/record"
)

// nativeEncodings holds what each flavour was written in before Unicode.
var nativeEncodings = map[record.Format]string{
	record.MARC21:   charset.MARC8,
	record.UNIMARC:  charset.ISO5426,
	record.DanMARC2: charset.DanMARC2,
}

func flavourOrNone(format record.Format) record.Format {
	if nativeEncodings[format] == "" {
		return ""
	}
	return format
}

// flavour tells a record's format from its fields, since converters copy leaders carelessly.
// Where they do not say, it is the likely one.
func flavour(list fields.List, likely record.Format) record.Format {
	var marc21, unimarc int
	for _, f := range list {
		switch f.Tag {
		case "001", "004", "008":
			if !f.IsControl() && (f.Tag == "008" || len(f.Subfields) > 1 || f.Indicators == [2]byte{'0', '0'}) {
				return record.DanMARC2
			}
			if f.Tag == "008" {
				marc21++
			}
		case "245":
			marc21 += 4
		case "040", "260", "264":
			marc21++
		case "200":
			unimarc += 3
		case "101", "215", "801":
			unimarc++
		case "100":
			if coded := f.Text('a'); len(coded) > 20 && number(coded[:6]) >= 0 {
				unimarc += 2
			}
		}
	}
	switch {
	case unimarc > marc21:
		return record.UNIMARC
	case marc21 > unimarc && likely != record.DanMARC2, list.Text("008", 0) != "":
		return record.MARC21
	}
	return cmp.Or(likely, record.MARC21)
}
