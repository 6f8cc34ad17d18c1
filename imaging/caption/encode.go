package caption

import (
	"bytes"
	"encoding/xml"
	"image"
	"io"
	"strings"

	"github.com/deerdesk/deerdesk/imaging"
)

// maxCreditBytes lets the credit fit twice, fully escaped, into the 64 kB of one JPEG segment.
const maxCreditBytes = 6000

// Encode writes img as JPEG, PNG or TIFF, with the credit in its XMP metadata as dc:rights and
// photoshop:Credit. The pixels are those that imaging.Encode writes. A credit of more than
// 6,000 bytes is shortened.
func Encode(w io.Writer, img *image.RGBA, format imaging.Format, credit string) error {
	embed, known := embedders[format]
	if !known || strings.TrimSpace(credit) == "" {
		return imaging.Encode(w, img, format)
	}
	var file bytes.Buffer
	if err := imaging.Encode(&file, img, format); err != nil {
		return err
	}
	for _, part := range embed(file.Bytes(), xmpPacket(credit)) {
		if _, err := w.Write(part); err != nil {
			return err
		}
	}
	return nil
}

func xmpPacket(credit string) []byte {
	if len(credit) > maxCreditBytes {
		credit = strings.ToValidUTF8(credit[:maxCreditBytes], "") + "…"
	}
	var text strings.Builder
	_ = xml.EscapeText(&text, []byte(credit)) // a Builder takes everything
	return []byte("<?xpacket begin=\"\ufeff\" id=\"W5M0MpCehiHzreSzNTczkc9d\"?>" + `
<x:xmpmeta xmlns:x="adobe:ns:meta/">
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:photoshop="http://ns.adobe.com/photoshop/1.0/">
<dc:rights><rdf:Alt><rdf:li xml:lang="x-default">` + text.String() + `</rdf:li></rdf:Alt></dc:rights>
<photoshop:Credit>` + text.String() + `</photoshop:Credit>
</rdf:Description>
</rdf:RDF>
</x:xmpmeta>
<?xpacket end="w"?>`)
}
