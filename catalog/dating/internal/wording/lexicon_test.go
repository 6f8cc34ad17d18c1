package wording

import "testing"

func TestEveryListedPhraseHasOneKnownMeaning(t *testing.T) {
	seen := map[string]string{}
	eachPhrase(func(meaning, phrase string) {
		if meaning == "ending" {
			return
		}
		if tokenFor(meaning).Kind == End || phrase == "" {
			t.Errorf("%q: %q means nothing", meaning, phrase)
		}
		if other, ok := seen[phrase]; ok && other != meaning {
			t.Errorf("%q is both %q and %q", phrase, other, meaning)
		}
		seen[phrase] = meaning
	})
}
