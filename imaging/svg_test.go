package imaging_test

import (
	"encoding/base64"
	"fmt"
	"image"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/imaging"
	"github.com/deerdesk/deerdesk/imaging/internal/imagetest"
)

func drawing(content string) []byte {
	return []byte(`<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" viewBox="-5 -1 50 10">` + content + `</svg>`)
}

func TestSVGLooksAsInVips(t *testing.T) {
	t.Parallel()
	picture := base64.StdEncoding.EncodeToString(imagetest.Read(t, imagetest.WritePNG(t, imagetest.Smooth(image.Pt(200, 100)))))
	for name, content := range map[string]string{
		"shapes": `<rect width="8" height="6" rx="2" fill="#c30"/><circle cx="14" cy="4" r="3" fill="rgb(0%,50%,80%)" opacity=".5"/>
			<ellipse cx="24" cy="4" rx="5" ry="2" fill="teal"/><polygon points="32,0 40,1 34,8"/><rect width="9" height="9" display="none"/>`,
		"strokes": `<g fill="none" stroke="navy" stroke-width=".6"><path d="M0 0l4 7 4-7" stroke-linejoin="round" stroke-linecap="round"/>
			<line x1="10" y1="1" x2="20" y2="7" stroke-dasharray="2 1"/><rect transform="translate(24 1)scale(3 1)" width="5" height="6"/></g>`,
		"paths": `<path fill-rule="evenodd" d="M0 0h8v8H0zM2 2h4v4H2z"/><path d="M12 4a3 3 0 106 0z" fill="green"/>
			<path transform="scale(100)" d="M.22 0q.1 0 .1.08T.4.02z"/><path d="M-90 8L90 8.5 0 90z" fill="red"/>`,
		"gradients": `<linearGradient id="a"><stop stop-color="red"/><stop offset="100%" style="stop-color:blue;stop-opacity:.3"/></linearGradient>
			<radialGradient id="b" xlink:href="#a" gradientUnits="userSpaceOnUse" cx="20" cy="4" r="5" spreadMethod="reflect"/>
			<rect width="12" height="8" fill="url(#a)"/><rect transform="translate(5)" x="10" width="24" height="8" fill="url('#b')"/>`,
		"styles and uses": `<style>/* ink */ .red, #two { fill: #d00 } rect { fill: currentColor }</style>
			<defs><circle id="dot" r="3"/></defs><symbol id="sign" viewBox="0 0 2 2"><path d="M0 0h2L1 2z"/></symbol>
			<use xlink:href="#dot" y="4" class="x red"/><use xlink:href="#sign" x="8" width="12" height="8"/>
			<rect x="26" width="6" height="6" color="orange" transform="rotate(20 29 3)"/><use xlink:href="#missing"/>`,
		"picture": `<image x="3" width="30" height="8" xlink:href="data:image/png;base64,` + picture + `"/>`,
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			path := imagetest.Write(t, "drawing.svg", drawing(content))
			imagetest.Alike(t, decode(t, path, 0), reference(t, path, "vips svgload IN OUT.png[compression=0] --scale 60"), 0.6)
		})
	}
}

func TestSVGThatUsesItself(t *testing.T) {
	t.Parallel()
	const square = `<rect width="5" height="5"/>`
	looped := imagetest.Write(t, "loop.svg", drawing(`<g id="a">`+square+`<use href="#a" x="9"/></g>`))
	imagetest.Alike(t, decode(t, looped, 0), decode(t, imagetest.Write(t, "plain.svg", drawing(square)), 0), 0)

	bomb := `<g id="g0"/>`
	for i := range 12 {
		bomb += fmt.Sprintf(`<g id="g%d">%s</g>`, i+1, strings.Repeat(fmt.Sprintf(`<use href="#g%d"/>`, i), 9))
	}
	if _, err := imaging.DecodeBytes(t.Context(), drawing(bomb)); kindOf(err) != imaging.TooLarge {
		t.Errorf("got %v, want a refusal", err)
	}
	wantFault(t, drawing(strings.Repeat("<g>", 5000)), imaging.TooLarge)
}
