package formats

import (
	"bytes"
	"compress/gzip"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/deerdesk/deerdesk/catalog/formats/internal/formattest"
	"github.com/deerdesk/deerdesk/i18n"
)

func TestDetect(t *testing.T) {
	for text, want := range map[string]Format{
		"":                                  Unknown,
		"file,title\na.jpg,A":               Unknown,
		`{"@type":"sc:Manifest","label":"A`: IIIF,
		`{"@context":"http://iiif.io/api/presentation/3/context.json",`:         IIIF,
		`{"note":"` + strings.Repeat("x", 2*headSize) + `","type":"Manifest"}`:  IIIF,
		`{"type":"Collection","links":[]}`:                                      JSON,
		`[{"title":"A"}]`:                                                       JSON,
		"<!-- cached -->\n<!DOCTYPE html><title>A":                              HTML,
		`<?xml version="1.0"?><html xmlns="http://www.w3.org/1999/xhtml">`:      HTML,
		`<?xml version="1.0"?><ead><head>A</head></ead>`:                        XML,
		`<m:mets xmlns:m="http://www.loc.gov/METS/"><m:dmd`:                     METS,
		`<OAI-PMH><GetRecord><record><metadata><mets>`:                          METS,
		`<OAI-PMH><ListRecords><record><metadata><mets>`:                        XML,
		`<r xmlns:d="http://purl.org/dc/terms/"><d:title>A</d:title></r>`:       DublinCore,
		`<all><r><dc:title>A</dc:title></r><r><dc:title>B</dc:title></r></all>`: XML,
	} {
		wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(text)
		for _, saved := range []string{text, "\uFEFF\n" + text, wide} {
			if got := Detect([]byte(saved)); got != want {
				t.Errorf("%.60q is %q, want %q", saved, got, want)
			}
		}
	}
}

func TestDetectRealFiles(t *testing.T) {
	for prefix, want := range map[string]Format{
		"iiif/v": IIIF, "iiif/info": IIIFImage, "records/mets": METS,
		"records/ead": XML, "records/edm": XML, "records/ese": XML, "records/mods": XML, "records/tei": XML, "records/marc8": Unknown,
	} {
		for _, sample := range formattest.Samples(t, prefix) {
			if got := Detect(sample.Data); got != want {
				t.Errorf("%s is %q, want %q", sample.Name, got, want)
			}
		}
	}
}

func TestUnpack(t *testing.T) {
	content := bytes.Repeat([]byte("folio "), 1000)
	var packed bytes.Buffer
	writer := gzip.NewWriter(&packed)
	if _, err := writer.Write(content); err != nil || writer.Close() != nil {
		t.Fatal(err)
	}
	for _, data := range [][]byte{content, packed.Bytes()} {
		if got, err := Unpack(data); err != nil || !bytes.Equal(got, content) {
			t.Errorf("got %d bytes, %v", len(got), err)
		}
	}
	if _, err := unpack(packed.Bytes(), 5999); !i18n.Is(err, "formats.gzip_too_large") {
		t.Errorf("over the limit: %v", err)
	}
	if _, err := Unpack(packed.Bytes()[:30]); !i18n.Is(err, "formats.gzip_cut_short") {
		t.Errorf("cut short: %v", err)
	}
	packed.Bytes()[packed.Len()-6]++
	if _, err := Unpack(packed.Bytes()); !i18n.Is(err, "formats.gzip_damaged") {
		t.Errorf("wrong checksum: %v", err)
	}
}

func TestManifestLink(t *testing.T) {
	for page, want := range map[string]string{
		`<link rel="manifest" href="/manifest.json"><a href="/about">About</a>`: "",
		`<a href="file:///home/manifest.json">IIIF</a>`:                         "",
		`<a href="b2/manifest"></a><link rel="alternate" href="/p/1" type='application/ld+json;profile="http://iiif.io/api/presentation/3/context.json"'>`: "https://lib.test/p/1",
		`<base href="/x/"><a href="b2/manifest.json">IIIF</a>`:                           "https://lib.test/x/b2/manifest.json",
		`<iframe src="/uv.html#?manifest=https%3A%2F%2Fiiif.test%2Fm%2F7&c=0"></iframe>`: "https://iiif.test/m/7",
		`<div data-manifest="/m/8"></div>`:                                               "https://lib.test/m/8",
		`<script>view({"id":"https:\/\/iiif.test\/b9\/manifest.json"})</script>`:         "https://iiif.test/b9/manifest.json",
	} {
		if got := ManifestLink([]byte(page), "https://lib.test/view/1"); got != want {
			t.Errorf("%s: got %q, want %q", page, got, want)
		}
	}
}
