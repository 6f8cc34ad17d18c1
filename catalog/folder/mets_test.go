package folder_test

import (
	"fmt"
	"image"
	"path/filepath"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/folder"
	"github.com/deerdesk/deerdesk/catalog/formats/mets"
)

// metsOf is a METS file with the pages a, b, c…, each at the addresses in one argument.
func metsOf(pages ...string) string {
	var fileSec, divs string
	for i, addresses := range pages {
		locations := ""
		for address := range strings.FieldsSeq(addresses) {
			locations += `<FLocat href="` + address + `"/>`
		}
		fileSec += fmt.Sprintf(`<file ID="f%d">%s</file>`, i, locations)
		divs += fmt.Sprintf(`<div TYPE="page" ORDERLABEL="%c"><fptr FILEID="f%d"/></div>`, 'a'+i, i)
	}
	return `<mets LABEL="Psalter"><fileSec><fileGrp>` + fileSec + `</fileGrp></fileSec><structMap><div>` + divs + `</div></structMap></mets>`
}

func TestFolderIsReadThroughItsMETS(t *testing.T) {
	dir := write(t, "jpg/1.jpg jpg/2.jpg chart.jpg", files{"record": metsOf("jpg/2.jpg", "file:///server/media/1.tif", "jpg/3.jpg")})
	found := read(t, dir, folder.Options{}, "folder.mets_omits", "folder.files_missing")
	wantPages(t, found.Objects, "book: a=2.jpg b=1.jpg c=3.jpg")
	if o := found.Objects[0]; said(o) != "dc:title=Psalter" || o.Pages[1].Views[0].Pictures[0].Checksum == "" {
		t.Errorf("got %+v", o)
	}
}

func TestUselessMETSLeavesAPlainFolder(t *testing.T) {
	dir := write(t, "1.jpg", files{"other.xml": metsOf("https://lib.test/9.jpg"), "cut.xml": metsOf("1.jpg")[:80]})
	wantPages(t, read(t, dir, folder.Options{}, "folder.mets_ignored").Objects, "book: 1=1.jpg")
}

func TestCompleteKeepsTheBestImageThatIsThere(t *testing.T) {
	dir := write(t, "1.jpg", files{"4.jpg": ""})
	o, err := mets.Parse([]byte(metsOf("1.tif 1.jpg https://lib.test/w1", "2.tif https://lib.test/w2.jpg", "3.tif", "4.jpg")), filepath.Join(dir, "mets.xml"))
	if err != nil {
		t.Fatal(err)
	}
	wantWarnings(t, folder.Complete(t.Context(), &o), "picture.empty", "folder.files_missing")
	wantPages(t, []draft.Object{o}, "book: a=1.jpg b=w2.jpg c=3.tif d=4.jpg")
	if p := o.Pages[0].Views[0].Pictures[0]; len(p.Checksum) != 64 || p.Bytes == 0 || p.Size != image.Pt(4, 6) || o.Pages[0].Size != p.Size {
		t.Errorf("got %+v", o.Pages[0])
	}
}
