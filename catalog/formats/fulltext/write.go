package fulltext

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/transcript/written"
)

// AsPlain writes pages as text, each after its marker.
func AsPlain(pages []Page) []byte {
	var out bytes.Buffer
	for i, page := range pages {
		if i > 0 {
			out.WriteByte('\n')
		}
		fmt.Fprintln(&out, marker(page.Label))
		if len(page.Lines) > 0 {
			fmt.Fprintln(&out, page.String())
		}
	}
	return out.Bytes()
}

// AsTEI writes pages as a TEI document, with a zone for each line that has a place.
func AsTEI(title, source string, pages []Page) []byte {
	var facsimile, body, out bytes.Buffer
	for i, page := range pages {
		id := fmt.Sprintf("page%d", i+1)
		writeSurface(&facsimile, id, page)
		fmt.Fprintf(&body, "      <pb n=\"%s\" facs=\"#%s\"/>\n", escaped(page.Label), id)
		writeLines(&body, id, page.Text)
	}
	fmt.Fprintf(&out, `%s<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt><title>%s</title></titleStmt>
      <publicationStmt><p/></publicationStmt>
      <sourceDesc><p>%s</p></sourceDesc>
    </fileDesc>
  </teiHeader>
  <facsimile>
%s  </facsimile>
  <text>
    <body>
%s    </body>
  </text>
</TEI>
`, xml.Header, escaped(title), escaped(source), &facsimile, &body)
	return out.Bytes()
}

func writeSurface(out *bytes.Buffer, id string, page Page) {
	fmt.Fprintf(out, `    <surface xml:id="%s"`, id)
	if page.Size.X > 0 {
		fmt.Fprintf(out, ` ulx="0" uly="0" lrx="%d" lry="%d"`, page.Size.X, page.Size.Y)
	}
	out.WriteString(">\n")
	if page.Image != "" {
		fmt.Fprintf(out, "      <graphic url=\"%s\"/>\n", escaped(page.Image))
	}
	for i, line := range page.Lines {
		box := line.Box
		if box.Empty() {
			continue
		}
		fmt.Fprintf(out, `      <zone xml:id="%s-line%d" ulx="%d" uly="%d" lrx="%d" lry="%d"`, id, i+1, box.Min.X, box.Min.Y, box.Max.X, box.Max.Y)
		var points []string
		for _, p := range line.Outline {
			points = append(points, fmt.Sprintf("%d,%d", p.X, p.Y))
		}
		if points != nil {
			fmt.Fprintf(out, ` points="%s"`, strings.Join(points, " "))
		}
		out.WriteString("/>\n")
	}
	out.WriteString("    </surface>\n")
}

func writeLines(out *bytes.Buffer, id string, text written.Text) {
	open := "      <ab>\n"
	if text.Lang != "" {
		open = fmt.Sprintf("      <ab xml:lang=\"%s\">\n", escaped(text.Lang))
	}
	for i, line := range text.Lines {
		if i == 0 || line.Opens {
			out.WriteString(open)
		}
		out.WriteString("        <lb")
		if !line.Box.Empty() {
			fmt.Fprintf(out, ` facs="#%s-line%d"`, id, i+1)
		}
		fmt.Fprintf(out, "/>%s\n", escaped(line.Text))
		if i+1 == len(text.Lines) || text.Lines[i+1].Opens {
			out.WriteString("      </ab>\n")
		}
	}
}

func escaped(text string) string {
	var out strings.Builder
	_ = xml.EscapeText(&out, []byte(text)) // a builder takes everything
	return out.String()
}
