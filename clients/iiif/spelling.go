package iiif

import (
	"fmt"
	"image"
	"slices"
)

// Spelling is one way to write a Cut. The API has several for the same pixels, and a static
// tile set has only the one that its generator chose.
type Spelling struct {
	Size        SizeForm `json:"size"`
	PixelRegion bool     `json:"pixelRegion,omitempty"` // "0,0,w,h" in place of "full"
	Format      string   `json:"format"`
	Moved       bool     `json:"moved,omitempty"` // below Service.Moved
}

// SizeForm is a way to write a size.
type SizeForm string

// The ways to write a size. The last two leave the size to the server.
const (
	ByWidth     SizeForm = "w,"
	ByBothSides SizeForm = "w,h"
	FullSize    SizeForm = "full"
	MaxSize     SizeForm = "max"
)

// Kind is a class of requests that a service spells alike.
type Kind string

const (
	tileKind   Kind = "tile"
	narrowKind Kind = "narrow"
	listedKind Kind = "listed"
	wholeKind  Kind = "whole"
	unscaled   Kind = "-unscaled" // a suffix to the others
)

// Habits are the spellings that a service has answered to.
type Habits map[Kind]Spelling

// Kinds lists every Kind.
func Kinds() []Kind {
	var kinds []Kind
	for _, kind := range []Kind{tileKind, narrowKind, listedKind, wholeKind} {
		kinds = append(kinds, kind, kind+unscaled)
	}
	return kinds
}

// Kind classes a request.
func (s Service) Kind(cut Cut) Kind {
	kind := tileKind
	switch {
	case s.narrow(cut):
		kind = narrowKind
	case cut.Region == s.bounds() && s.Listed(cut.Size):
		kind = listedKind
	case cut.Region == s.bounds():
		kind = wholeKind
	}
	if cut.Size == cut.Region.Size() {
		kind += unscaled
	}
	return kind
}

// narrow reports whether a server that works out the height itself gets none, or too much.
func (s Service) narrow(cut Cut) bool {
	height := heightFor(cut.Region, cut.Size.X)
	return !s.Static() && (height < 1 || !s.Allows(image.Pt(cut.Size.X, height)))
}

// Spellings lists the ways to write a request: the habitual one, the canonical one, the rest.
func (s Service) Spellings(cut Cut, habits Habits) []Spelling {
	var all []Spelling
	for _, format := range s.formats() {
		for _, form := range s.sizeForms(cut) {
			all = append(all, Spelling{Size: form, Format: format})
			if s.Static() && cut.Region == s.bounds() {
				all = append(all, Spelling{Size: form, Format: format, PixelRegion: true})
			}
		}
	}
	if s.Moved != "" {
		for _, spelling := range slices.Clone(all) {
			spelling.Moved = true
			all = append(all, spelling)
		}
	}
	if i := slices.Index(all, habits[s.Kind(cut)]); i > 0 {
		return slices.Concat(all[i:i+1], all[:i], all[i+1:])
	}
	return all
}

func (s Service) sizeForms(cut Cut) []SizeForm {
	sized, keywords := []SizeForm{ByWidth, ByBothSides}, []SizeForm{FullSize, MaxSize}
	if s.Info.API >= 3 {
		slices.Reverse(keywords)
	}
	if s.Info.API >= 3 || s.narrow(cut) {
		slices.Reverse(sized)
	}
	if !s.Static() || s.Info.API == 1 {
		keywords = keywords[:1]
	}
	switch {
	case cut == s.Whole(s.Info.Size), s.Static() && cut == s.Whole(s.maxSize()):
		return append(keywords, sized...)
	case cut.Size != cut.Region.Size():
		return sized
	case s.Static():
		return append(sized, keywords...)
	}
	return sized
}

// formats is JPEG, which the API requires, and what a static set may have in its place.
func (s Service) formats() []string {
	formats := []string{"jpg"}
	for _, format := range []string{"png", "webp"} {
		if s.Static() && slices.Contains(s.Info.Formats, format) {
			formats = append(formats, format)
		}
	}
	return formats
}

// URL writes a request.
func (s Service) URL(cut Cut, spelling Spelling) string {
	base, region, size := s.Base, "full", string(spelling.Size)
	if spelling.Moved {
		base = s.Moved
	}
	if spelling.PixelRegion || cut.Region != s.bounds() {
		region = xywh(cut.Region)
	}
	switch spelling.Size {
	case ByWidth:
		size = fmt.Sprintf("%d,", cut.Size.X)
	case ByBothSides:
		size = fmt.Sprintf("%d,%d", cut.Size.X, cut.Size.Y)
	}
	quality := "default"
	if s.Info.API == 1 {
		quality = "native"
	}
	return fmt.Sprintf("%s/%s/%s/0/%s.%s", Base(base), region, size, quality, spelling.Format)
}

func xywh(r image.Rectangle) string {
	return fmt.Sprintf("%d,%d,%d,%d", r.Min.X, r.Min.Y, r.Dx(), r.Dy())
}
