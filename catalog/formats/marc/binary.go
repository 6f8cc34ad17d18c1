package marc

import (
	"strings"
	"unicode/utf8"

	"github.com/deerdesk/deerdesk/catalog/formats/marc/internal/charset"
	"github.com/deerdesk/deerdesk/catalog/formats/marc/internal/fields"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/i18n"
)

// binary is an ISO 2709 record taken apart, with its text not yet decoded.
type binary struct {
	draft
	data string
}

func unpack(whole string) (*binary, error) {
	b := &binary{data: whole}
	inner, terminated := strings.CutSuffix(whole, "\x1D")
	if !terminated {
		inner = strings.TrimRight(inner, "\r\n\x00\x1A")
	}
	head, data, found := strings.Cut(inner, "\x1E")
	var entries []entry
	if found && len(head) >= leaderSize+entrySize-1 {
		if terminated && !strings.HasSuffix(data, "\x1E") {
			data += "\x1E"
		}
		head, entries = b.splitHead(head, data)
	}
	stated := number(whole[:min(5, len(whole))])
	if len(entries) == 0 || !b.locate(entries, data) {
		switch {
		case stated > len(whole) && !terminated:
			return nil, i18n.Err("marc.cut_short", i18n.Int("Length", len(whole)), i18n.Int("Stated", stated))
		case len(entries) == 0 || stated < 0:
			return nil, i18n.Err("marc.not_a_record")
		}
		return nil, i18n.Err("marc.directory_lost")
	}
	if (stated != len(whole) || !terminated) && len(b.warnings) == 0 {
		b.warn(i18n.Err("marc.length"))
	}
	b.fields = append(make(fields.List, 0, len(entries)+1), fields.Control(fields.Leader, head))
	for _, e := range entries {
		b.fields = append(b.fields, b.split(b.soundTag(e.tag), e.content))
	}
	return b, nil
}

// split parts a field into indicators and subfields. Tags do not tell which fields have them:
// danMARC2's 001 does, and a system's own "FMT" does not.
func (b *binary) split(tag, content string) fields.Field {
	before, rest, divided := strings.Cut(content, "\x1F")
	if strings.HasPrefix(tag, "00") && (!divided || len(before) > 2) || !divided && number(tag) < 0 {
		return fields.Control(tag, content)
	}
	f := fields.Field{Tag: tag, Indicators: [2]byte{' ', ' '}, Subfields: make([]fields.Subfield, 0, strings.Count(rest, "\x1F")+1)}
	if strings.Trim(before[:min(2, len(before))], " 0123456789#|") == "" || divided && len(before) <= 2 {
		before = before[copy(f.Indicators[:], before):]
	}
	if strings.TrimSpace(before) != "" {
		f.Subfields = append(f.Subfields, fields.Subfield{Code: b.soundCode(tag, ' '), Text: before})
	}
	for sub := range strings.SplitSeq(rest, "\x1F") {
		if len(sub) > 1 {
			code, size := utf8.DecodeRuneInString(sub)
			if code > 0xFF { // danMARC2's æ, ø and å, in Latin-1
				code, size = rune(sub[0]), 1
			}
			f.Subfields = append(f.Subfields, fields.Subfield{Code: b.soundCode(tag, code), Text: sub[size:]})
		}
	}
	return f
}

// claimsUnicode reads the flag of MARC 21's leader, or the character set in UNIMARC's 100.
func (b *binary) claimsUnicode(format record.Format) bool {
	coded := b.fields.Text("100", 'a')
	return b.data[9] == 'a' || format == record.UNIMARC && len(coded) >= 28 && coded[26:28] == "50"
}

func (b *binary) guessEncoding(format record.Format) (name string, sure bool) {
	return charset.Guess(b.data, nativeEncodings[format], b.claimsUnicode(format))
}

// read decodes the record, once. The encoding is one that charset knows, or "" for the guess.
func (b *binary) read(format record.Format, encoding string) record.Record {
	body := []byte(b.data)
	guess, _ := b.guessEncoding(format)
	switch {
	case encoding == "":
		encoding = guess
		b.doubt(format, guess)
	case encoding != guess:
		body = append(body, encodingNote+encoding...)
	}
	_, decode := charset.Named(encoding)
	for _, f := range b.fields {
		for i, sub := range f.Subfields {
			text := charset.Resolve(decode(sub.Text))
			if text != sub.Text && strings.Contains(text, "\uFFFD") {
				b.warn(i18n.Err("marc.lost_characters", i18n.Str("Tag", f.Tag), i18n.Str("Encoding", encoding)))
			}
			f.Subfields[i].Text = text
		}
	}
	return b.finish(format, body)
}

// doubt warns of a guess that may be wrong. Sound UTF-8 is no accident, whatever the leader says.
func (b *binary) doubt(format record.Format, guess string) {
	switch {
	case guess == charset.UTF8 && !utf8.ValidString(b.data):
		b.warn(i18n.Err("marc.stray_bytes"))
	case guess == charset.Western, guess != charset.UTF8 && format != record.DanMARC2 && b.claimsUnicode(format):
		b.warn(i18n.Err("marc.other_encoding", i18n.Str("Encoding", guess)))
	}
}
