package xmlrecords_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// Tags are lost, moved and repeated. Whatever comes of it is numbered in order, has no member
// without a container, and can be read again.
func TestDamagedFiles(t *testing.T) {
	pieces := regexp.MustCompile(`<[^>]*>|[^<]+`)
	samples := []string{oaiReply, findingAid, edmGraph, manuscript, `<e><o a="1"><field name="x">&amp;</field><t>A</t></o><o><t>B</t></o></e>`}
	spare := pieces.FindAllString(strings.Join(samples, "")+`<?xml version="1.0"?><recordData></recordData><![CDATA[ <a b="<`, -1)
	rapid.Check(t, func(rt *rapid.T) {
		parts := pieces.FindAllString(rapid.SampledFrom(samples).Draw(rt, "sample"), -1)
		for range rapid.IntRange(1, 8).Draw(rt, "changes") {
			at := rapid.IntRange(0, len(parts)-1).Draw(rt, "at")
			if rapid.Bool().Draw(rt, "lost") {
				parts = slices.Delete(parts, at, at+1)
			} else {
				parts = slices.Insert(parts, at, rapid.SampledFrom(spare).Draw(rt, "piece"))
			}
		}
		number, deepest := 0, 0
		for _, r := range readText(strings.Join(parts, "")).records {
			if r.Place.Number <= number || r.Depth > deepest {
				rt.Fatalf("record %+v at depth %d follows number %d", r.Place, r.Depth, number)
			}
			if number, deepest = r.Place.Number, r.Depth; r.Container {
				deepest++
			}
			if checkRereading(t, r); t.Failed() {
				rt.Fatalf("%s", r.Body)
			}
		}
	})
}
