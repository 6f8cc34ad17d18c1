package formats

import (
	"bufio"
	"bytes"
	"compress/flate"
	"compress/gzip"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/jsonrecords"
	"github.com/deerdesk/deerdesk/catalog/formats/marc"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/catalog/formats/table"
	"github.com/deerdesk/deerdesk/catalog/formats/workbook"
	"github.com/deerdesk/deerdesk/catalog/formats/xmlrecords"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/i18n"
)

var (
	marcFormats = []record.Format{record.MARC21, record.UNIMARC, record.DanMARC2}
	xmlFormats  = []record.Format{
		record.XML, record.DublinCore, record.DKABM, record.MODS, record.EAD, record.LIDO, record.ESE, record.EDM, record.TEI,
	}
)

// OpenRecords streams a file of records, gzipped or not. It knows the format by the content,
// unless the dialect names one.
func OpenRecords(r io.Reader, d record.Dialect) (record.Source, error) {
	content, head, err := unzipped(r)
	if err != nil {
		return record.Source{}, err
	}
	open, err := readerFor(head, d.Format)
	if err != nil {
		return record.Source{}, err
	}
	return open(content, d)
}

// Reread reads the Body of a record again.
func Reread(format record.Format, body []byte) (record.Record, error) {
	if slices.Contains(marcFormats, format) {
		return marc.Reread(format, body)
	}
	return xmlrecords.Reread(format, body)
}

var (
	// A cell may begin with a bracket too: "<http://…>", "[Untitled]", "{4F2A…}".
	xmlStart  = regexp.MustCompile(`^<([?!]|[\pL_][\pL\d_.:-]*(\s|/?>|$))|^(.*\n){0,5}\s*<\?xml\s`)
	jsonStart = regexp.MustCompile(`^(\s*(//|\x60{3}).*\n|\s*/\*(?s:.*?)\*/)*\s*` +
		`(\{\s*(["'}/]|\w+\s*:|$)|\[\s*([{"/]|\[\s*[^\pL]|\]\s*$|null\b|-?[\d.]+\s*,|$))|^.*\n\{".*\}\s*\n\{"`)
	// PDF, PostScript, RTF, Turtle, N-Triples, mnemonic MARC, RIS and BibTeX.
	otherText = regexp.MustCompile(`^(%PDF-|%!PS|\{\\rtf|@prefix\s|@base\s|<\S+> <\S+> |=LDR  |TY  - |@\w+\s*\{)`)
)

func readerFor(head []byte, format record.Format) (func(io.Reader, record.Dialect) (record.Source, error), error) {
	text := strings.TrimSpace(plaintext.Decode(head).Text)
	isMARC, isXML := slices.Contains(marcFormats, format), slices.Contains(xmlFormats, format)
	switch {
	case !isMARC && !isXML && !slices.Contains([]record.Format{"", record.Table, record.JSON}, format):
		return nil, i18n.Err("tables.unknown_format", i18n.Str("Format", string(format)), i18n.Str("Known", knownFormats()))
	case workbook.Is(head):
		return workbook.Open, nil
	case text == "" && len(head) < headSize:
		return nil, i18n.Err("formats.empty")
	case format != record.XML && plaintext.IsWebPage(text):
		return nil, i18n.Err("tables.web_page")
	case (isMARC || format == "") && xmlStart.MatchString(text):
		return xmlrecords.Open, nil
	case isMARC, format == "" && marc.Is(head):
		return marc.Open, nil
	case isBinary(head, text):
		return nil, i18n.Err("tables.binary")
	case isXML:
		return xmlrecords.Open, nil
	case format == record.JSON, format == "" && jsonStart.MatchString(text):
		return jsonrecords.Open, nil
	case format == "" && otherText.MatchString(text):
		return nil, i18n.Err("tables.other_text")
	}
	return table.Open, nil
}

func knownFormats() string {
	var names []string
	for _, format := range slices.Concat([]record.Format{record.Table, record.JSON}, xmlFormats, marcFormats) {
		names = append(names, string(format))
	}
	return strings.Join(names, ", ")
}

// isBinary tells data from text, which may hold a few control bytes, or be padded with zeros.
func isBinary(head []byte, text string) bool {
	const kindsInText = 6
	if decoder, err := plaintext.NewReader(bytes.NewReader(head), ""); err == nil && slices.Contains([]string{"utf-16", "utf-32"}, decoder.Encoding()) {
		return 100*strings.Count(text, "\uFFFD") > len(text)/4+100
	}
	head = bytes.TrimRight(head, "\x00")
	controls, kinds := 0, map[byte]bool{}
	for _, b := range head {
		if b < '\t' || b > '\r' && b < ' ' {
			controls, kinds[b] = controls+1, true
		}
	}
	return len(kinds) > kindsInText && 50*controls > len(head) || 4*controls > len(head)
}

// unzipped gives the content of r, and the head of that.
func unzipped(r io.Reader) (io.Reader, []byte, error) {
	const maxLayers = 2 // a server may compress a compressed file
	for layers := 0; ; layers++ {
		content := bufio.NewReaderSize(r, headSize)
		head, err := content.Peek(headSize)
		if err != nil && err != io.EOF { //nolint:errorlint // only the bare value is a clean end
			return nil, nil, err
		}
		if layers == maxLayers || !bytes.HasPrefix(head, []byte{0x1F, 0x8B}) {
			return content, head, nil
		}
		inflated, err := gzip.NewReader(content)
		if err != nil {
			return nil, nil, explainGzip(err)
		}
		r = gzipReader{inflated}
	}
}

type gzipReader struct{ inflated io.Reader }

func (g gzipReader) Read(p []byte) (int, error) {
	n, err := g.inflated.Read(p)
	return n, explainGzip(err)
}

func explainGzip(err error) error {
	_, corrupt := errors.AsType[flate.CorruptInputError](err)
	switch {
	case errors.Is(err, io.ErrUnexpectedEOF):
		return i18n.Err("formats.gzip_cut_short")
	case corrupt, errors.Is(err, gzip.ErrChecksum), errors.Is(err, gzip.ErrHeader):
		return i18n.Wrap(err, "formats.gzip_damaged")
	}
	return err
}
