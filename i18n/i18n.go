// Package i18n holds every sentence that a person reads, and puts it into their language.
//
// Messages live in messages/AREA.LANGUAGE.toml. Code names them by a literal id, so that
// a test can find missing and unused messages and wrong placeholders.
package i18n

import (
	"embed"
	"fmt"
	"io/fs"
	"sync"
	"sync/atomic"

	"github.com/BurntSushi/toml"
	"github.com/jeandeaual/go-locale"
	goi18n "github.com/nicksnyder/go-i18n/v2/i18n"
	"golang.org/x/text/language"
	"golang.org/x/text/language/display"
	"golang.org/x/text/message"
)

//go:embed messages/*.toml
var files embed.FS

var bundle = sync.OnceValue(func() *goi18n.Bundle {
	b := goi18n.NewBundle(language.English)
	b.RegisterUnmarshalFunc("toml", toml.Unmarshal)
	names, _ := fs.Glob(files, "messages/*.toml") // the pattern is constant and valid
	for _, name := range names {
		if _, err := b.LoadMessageFileFS(files, name); err != nil {
			panic(fmt.Sprintf("embedded %s: %v", name, err))
		}
	}
	return b
})

// voice is everything that depends on the chosen language.
type voice struct {
	tag       language.Tag
	localizer *goi18n.Localizer
	numbers   *message.Printer
}

var chosen atomic.Pointer[voice]

func newVoice(tag language.Tag) *voice {
	return &voice{tag, goi18n.NewLocalizer(bundle(), tag.String()), message.NewPrinter(tag)}
}

func current() *voice {
	if chosen.Load() == nil {
		chosen.CompareAndSwap(nil, newVoice(language.English))
	}
	return chosen.Load()
}

// Language is a language that the messages exist in.
type Language struct {
	Code string // BCP 47
	Name string // in the language itself
}

// Languages lists the shipped languages, English first.
func Languages() []Language {
	tags := bundle().LanguageTags()
	languages := make([]Language, len(tags))
	for i, tag := range tags {
		languages[i] = Language{tag.String(), display.Self.Name(tag)}
	}
	return languages
}

// Use switches to the shipped language nearest to code, or to the system's when code is
// empty. It reports false when it had to fall back to English.
func Use(code string) bool {
	wanted := []string{code}
	if code == "" {
		wanted, _ = locale.GetLocales() // a system without a locale gets English
	}
	shipped := bundle().LanguageTags()
	for _, name := range wanted {
		base, _ := language.Make(name).Base()
		for _, tag := range shipped {
			if shippedBase, _ := tag.Base(); shippedBase == base && !language.Make(name).IsRoot() {
				chosen.Store(newVoice(tag))
				return true
			}
		}
	}
	chosen.Store(newVoice(language.English))
	return false
}

// Current is the code of the language in use.
func Current() string { return current().tag.String() }

// T is the message with this id in the language in use.
func T(id string, args ...Arg) string { return M(id, args...).String() }
