package picture_test

import (
	"fmt"
	"image"
	"testing"

	ct "github.com/deerdesk/deerdesk/catalog/internal/catalogtest"
	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/imaging"
)

func TestRegions(t *testing.T) {
	for text, want := range map[string]string{"1,2,3,4": "1,2,3,4", " 0, 0 , 030,40 ": "0,0,30,40", " ": ""} {
		ct.Equal(t, text, picture.FormatRegion(ct.Must(picture.ParseRegion(text))(t)), want)
	}
	ct.Equal(t, "corners", ct.Must(picture.ParseRegion("1,2,3,4"))(t), image.Rect(1, 2, 4, 6))
	for _, text := range []string{"1,2,3", "1,2,3,4,5", "1,2,x,3,4", "-1,2,3,4", "1,2,0,4", "1.5,2,3,4", "1,2,3,99999999999"} {
		ct.Says(t, ct.Failure(picture.ParseRegion(text)), text)
	}
}

func TestOnlyOneWholePictureIsPlain(t *testing.T) {
	part := image.Rect(0, 0, 5, 5)
	for i, pictures := range [][]picture.Picture{{{}}, nil, {{}, {}}, {{Crop: part}}, {{Target: part}}} {
		_, plain := picture.View{Pictures: pictures}.Plain()
		ct.Equal(t, fmt.Sprint(pictures), plain, i == 0)
	}
}

func TestEachFaultHasItsOwnSentence(t *testing.T) {
	sentences := map[string]bool{}
	faults := []imaging.Fault{
		{Kind: imaging.NotAnImage}, {Kind: imaging.Empty}, {Kind: imaging.Truncated}, {Kind: imaging.Unsupported},
		{Kind: imaging.TooLarge}, {Kind: imaging.Locked}, {Kind: imaging.Damaged},
	}
	for _, fault := range faults {
		err := picture.Explain("f1r.tif", fmt.Errorf("decoding: %w", &fault))
		ct.Says(t, err, "f1r.tif")
		sentences[i18n.Describe(err)] = true
	}
	ct.Equal(t, "sentences", len(sentences), len(faults))
}
