package i18n

import (
	"time"

	goi18n "github.com/nicksnyder/go-i18n/v2/i18n"
)

// Message is a sentence that is translated when it is shown. It survives JSON, so a
// catalogue's history reads in the language of whoever opens it.
type Message struct {
	ID   string `json:"id"`
	Args []Arg  `json:"args,omitempty"`
}

// M names a message without translating it yet.
func M(id string, args ...Arg) Message { return Message{id, args} }

// String translates the message. An unknown id comes back as it is.
func (m Message) String() string {
	v := current()
	config := goi18n.LocalizeConfig{MessageID: m.ID}
	placeholders := make(map[string]string, len(m.Args))
	for _, arg := range m.Args {
		placeholders[arg.Name] = arg.format(v)
		if arg.Kind == kindCount {
			config.PluralCount = arg.Number
		}
	}
	config.TemplateData = placeholders
	// A message that the language lacks comes back in English, together with an error.
	if text, _ := v.localizer.Localize(&config); text != "" {
		return text
	}
	return m.ID
}

const (
	kindCount = "count"
	kindInt   = "int"
	kindBytes = "bytes"
)

// Arg fills one placeholder of a message. Make it with Str, Int, Count or Bytes.
type Arg struct {
	Name   string `json:"name"`
	Kind   string `json:"kind,omitempty"`
	Text   string `json:"text,omitempty"`
	Number int64  `json:"number,omitempty"`
}

// Str fills {{.name}} with text.
func Str(name, text string) Arg { return Arg{Name: name, Text: text} }

// Int fills {{.name}} with a number in local notation.
func Int(name string, n int) Arg { return Arg{Name: name, Kind: kindInt, Number: int64(n)} }

// Count fills {{.Count}} and picks the plural form.
func Count(n int) Arg { return Arg{Name: "Count", Kind: kindCount, Number: int64(n)} }

// Bytes fills {{.name}} with a size such as "3.2 MB".
func Bytes(name string, n int64) Arg { return Arg{Name: name, Kind: kindBytes, Number: n} }

func (a Arg) format(v *voice) string {
	switch a.Kind {
	case kindCount, kindInt:
		return v.numbers.Sprintf("%d", a.Number)
	case kindBytes:
		return formatBytes(v, float64(a.Number))
	}
	return a.Text
}

func formatBytes(v *voice, n float64) string {
	switch {
	case n >= 999.5e6:
		return v.numbers.Sprintf("%.1f GB", n/1e9)
	case n >= 9.95e6:
		return v.numbers.Sprintf("%.0f MB", n/1e6)
	case n >= 999.5e3:
		return v.numbers.Sprintf("%.1f MB", n/1e6)
	}
	return v.numbers.Sprintf("%.0f kB", max(n/1e3, min(n, 1))) // a few bytes are not none
}

// Time writes a moment in the local zone and the language's notation.
func Time(t time.Time) string { return t.Local().Format(T("layout.time")) }

// Number writes a number in the language's notation.
func Number(n int) string { return current().numbers.Sprintf("%d", n) }
