package toc_test

import (
	"fmt"
	"testing"

	"github.com/deerdesk/deerdesk/catalog/formats/internal/formattest"
	"github.com/deerdesk/deerdesk/catalog/formats/toc"
	"github.com/deerdesk/deerdesk/i18n"
)

func TestParse(t *testing.T) {
	for text, want := range map[string]string{
		`<toc direction="right-to-left"><page file="spine" behaviour="non-paged"/>
			<section label="Quire 1"><section label="Lost"/><section><page file="a.jpg" label="1r"/></section><page label="1v"/></section>
		</toc>`: "right-to-left [{[spine]  non-paged} {[a.jpg] 1r } {[] 1v }] Quire 1:1(Lost:-1)",
		`<!DOCTYPE ebind PUBLIC "-//x//EN" [<!ENTITY P1 SYSTEM "0001.tif" NDATA tiff>]>
		<EBIND type=book><ebindheader><titleproper>T</ebindheader>
			<front><div0 type=titlepage><page><image entityref=P1 seqno=1 nativeno=i></page></div0></front>
			<body><div0 type="chapter"><head>One</head><page><image entityref="P2" nativeno="1"><page><image entityref="P3"/></div0></body>
		</EBIND>`: " [{[0001.tif P1] i } {[P2] 1 } {[P3]  }] titlepage:0 One:1",
	} {
		table, err := toc.Parse([]byte(text))
		if got := fmt.Sprintf("%s %v %s", table.Direction, table.Pages, formattest.Outline(table.Sections)); err != nil || got != want {
			t.Errorf("got %s, %v; want %s", got, err, want)
		}
	}
}

func TestFaults(t *testing.T) {
	for text, id := range map[string]string{
		`<list/>`: "formats.not_toc", `<toc direction="up"/>`: "formats.toc_direction", `<toc><page file="a"></toc>`: "formats.xml_mismatch",
	} {
		if _, err := toc.Parse([]byte(text)); !i18n.Is(err, id) {
			t.Errorf("%s: got %v, want %s", text, err, id)
		}
	}
}
