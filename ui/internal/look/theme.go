// Package look is deerdesk's theme: warm neutral surfaces, one accent, and a dark mat behind pages.
package look

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
)

// Colours beyond Fyne's own.
const (
	Panel     fyne.ThemeColorName = "panel"     // side panels and bars
	Card      fyne.ThemeColorName = "card"      // raised surfaces
	Muted     fyne.ThemeColorName = "muted"     // secondary text
	Mat       fyne.ThemeColorName = "mat"       // behind pages
	Blank     fyne.ThemeColorName = "blank"     // a page that has no pixels yet
	OnMat     fyne.ThemeColorName = "onMat"     // text on the mat
	Highlight fyne.ThemeColorName = "highlight" // outlines on a page
	Marker    fyne.ThemeColorName = "marker"    // behind matched words
)

// Mode is the choice between light and dark.
type Mode string

// The modes.
const (
	System Mode = ""
	Light  Mode = "light"
	Dark   Mode = "dark"
)

// shades is a colour as 0xRRGGBBAA, in the light theme and in the dark one.
type shades struct{ light, dark uint32 }

var palette = map[fyne.ThemeColorName]shades{
	theme.ColorNameBackground:          {0xfaf7f2ff, 0x211e1bff},
	theme.ColorNameForeground:          {0x2b2520ff, 0xece6ddff},
	theme.ColorNamePrimary:             {0xa4442bff, 0xe08a6cff},
	theme.ColorNameHyperlink:           {0xa4442bff, 0xe08a6cff},
	theme.ColorNameForegroundOnPrimary: {0xfffaf5ff, 0x24140eff},
	theme.ColorNameButton:              {0xe9e2d7ff, 0x3b3631ff},
	theme.ColorNameDisabledButton:      {0xefeae1ff, 0x2c2825ff},
	theme.ColorNameDisabled:            {0xaea598ff, 0x6f675eff},
	theme.ColorNamePlaceHolder:         {0x82786cff, 0x978d81ff},
	theme.ColorNameInputBackground:     {0xffffffff, 0x181614ff},
	theme.ColorNameInputBorder:         {0xd5ccbeff, 0x4a443dff},
	theme.ColorNameSeparator:           {0xe0d8cbff, 0x38332eff},
	theme.ColorNameHover:               {0x5a3c1e14, 0xffeedd14},
	theme.ColorNamePressed:             {0x5a3c1e28, 0xffeedd28},
	theme.ColorNameFocus:               {0xa4442b33, 0xe08a6c44},
	theme.ColorNameSelection:           {0xa4442b26, 0xe08a6c33},
	theme.ColorNameMenuBackground:      {0xfffdfaff, 0x2e2a26ff},
	theme.ColorNameOverlayBackground:   {0xfaf7f2ff, 0x2a2623ff},
	theme.ColorNameHeaderBackground:    {0xf2ede4ff, 0x1a1816ff},
	theme.ColorNameScrollBar:           {0x5a3c1e55, 0xffeedd55},
	theme.ColorNameScrollBarBackground: {0x5a3c1e0a, 0xffeedd0a},
	theme.ColorNameShadow:              {0x2b1a0a38, 0x00000077},
	theme.ColorNameError:               {0xb3261eff, 0xf2958cff},
	theme.ColorNameSuccess:             {0x4a7a45ff, 0x8fbf88ff},
	Panel:                              {0xf2ede4ff, 0x1a1816ff},
	Card:                               {0xfffdfaff, 0x2e2a26ff},
	Muted:                              {0x6f665bff, 0xa89e91ff},
	Mat:                                {0x2a2a2aff, 0x111111ff},
	Blank:                              {0x3a3938ff, 0x242322ff},
	OnMat:                              {0xddd7ceff, 0xc9c2b8ff},
	Highlight:                          {0xf08a5dff, 0xf08a5dff},
	Marker:                             {0xf2c14e70, 0xd9a53a55},
}

// Sizes of text are whole numbers, since Fyne spaces the letters of any other too widely.
var sizes = map[fyne.ThemeSizeName]float32{
	theme.SizeNameText: 13, theme.SizeNameCaptionText: 12, theme.SizeNameSubHeadingText: 16, theme.SizeNameHeadingText: 26,
	theme.SizeNameInlineIcon: 18, theme.SizeNameInnerPadding: 7, theme.SizeNameLineSpacing: 2,
	theme.SizeNameInputRadius: 6, theme.SizeNameSelectionRadius: 6, theme.SizeNameScrollBar: 10, theme.SizeNameScrollBarSmall: 4,
}

type deerTheme struct {
	fyne.Theme
	mode Mode
}

// Theme is the theme in a mode.
func Theme(mode Mode) fyne.Theme { return deerTheme{theme.DefaultTheme(), mode} }

func (t deerTheme) Color(name fyne.ThemeColorName, variant fyne.ThemeVariant) color.Color {
	switch t.mode {
	case Light:
		variant = theme.VariantLight
	case Dark:
		variant = theme.VariantDark
	}
	s, ok := palette[name]
	if !ok {
		return t.Theme.Color(name, variant)
	}
	c := s.light
	if variant == theme.VariantDark {
		c = s.dark
	}
	if name == theme.ColorNameForeground {
		// Fyne draws a menu's shortcuts with the low byte of 0.95 times this alpha, which for an
		// opaque colour leaves them all but invisible.
		return color.RGBA64{R: uint16(c>>24) * 0x101, G: uint16(c>>16&0xff) * 0x101, B: uint16(c>>8&0xff) * 0x101, A: 0xff80}
	}
	return color.NRGBA{R: uint8(c >> 24), G: uint8(c >> 16), B: uint8(c >> 8), A: uint8(c)}
}

func (t deerTheme) Size(name fyne.ThemeSizeName) float32 {
	if size, ok := sizes[name]; ok {
		return size
	}
	return t.Theme.Size(name)
}

func (t deerTheme) Icon(name fyne.ThemeIconName) fyne.Resource {
	if ours, ok := builtInIcons[name]; ok {
		return Icon(ours)
	}
	return t.Theme.Icon(name)
}

// RGBA is an opaque colour of the theme in use, for painting pixels.
func RGBA(name fyne.ThemeColorName) color.RGBA {
	return color.RGBAModel.Convert(theme.Color(name)).(color.RGBA)
}
