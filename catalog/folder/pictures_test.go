package folder_test

import (
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/deerdesk/deerdesk/assets/testenv"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/folder"
)

var asPictures = folder.Options{AsPictures: true}

func TestTableAsPeopleSaveIt(t *testing.T) {
	const clean = "file,title,creator,Room\n1.jpg,Été,\"Roe, A.\",2\nsub/2.jpg,,Kjær,1\n"
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String("file\ttitle\tcreator\tRoom\r\n1.jpg\tÉté\tRoe, A.\t2\r\n2.jpg\t\tKjær\t1")
	for name, content := range map[string]string{
		"clean":           clean,
		"mark":            "\uFEFF" + clean,
		"UTF-16 and tabs": wide,
		"Excel":           "sep=;\r\nPictures, May;;;\r\n;;;\r\nDatei;Titel;Künstler;Room\r\n1.JPG;Été;Roe, A.;2;;\r\n\r\nC:\\scans\\sub\\2.jpg;;Kjær;1\r\n",
		"Windows-1252":    "file,title,creator,Room\n1.jpg,\xc9t\xe9,\"Roe, A.\",2\n2.jpg,,Kj\xe6r,1\n",
		"found by values": "dc:title,Author,Room,Scan\nE\u0301te\u0301,\"Roe, A.\",2,1.jpg\n,Kjær,1,2.jpg\n",
		"stems":           "title,creator,Room,file\nÉté,\"Roe, A.\",2,1\n,Kjær,1,2\n",
	} {
		t.Run(name, func(t *testing.T) {
			dir := write(t, "1.jpg sub/2.jpg", files{"Metadata.csv": content})
			objects := read(t, dir, asPictures).Objects
			if got := said(objects[0]) + "; " + said(objects[1]); got != "dc:title=Été|dc:creator=Roe, A.|local:Room=2; dc:title=2|dc:creator=Kjær|local:Room=1" {
				t.Errorf("got %s", got)
			}
			if o := objects[1]; o.ID != "2" || o.Kind != draft.Item || o.Origin != filepath.Join(dir, "sub", "2.jpg") || !strings.Contains(string(o.Source.Body), "Kjær") {
				t.Errorf("got %+v", o)
			}
		})
	}
}

func TestFaultsInPicturesAndTable(t *testing.T) {
	dir := write(t, "a.jpg x/same.jpg y/same.jpg", files{"bad.jpg": "", "metadata.csv": "file,title\ngone.jpg,G\n,Nameless\nsame.jpg,Which\na.jpg,A,extra\n"})
	found := read(t, dir, asPictures, "folder.row_unmatched", "folder.row_without_file", "folder.row_unmatched", "picture.empty")
	if found.Rejected != 1 || len(found.Objects) != 3 || said(found.Objects[0]) != "dc:title=A|local:C=extra" || !strings.HasPrefix(found.Warnings[0].Error(), "Line 2 ") {
		t.Errorf("got %+v", found)
	}
	read(t, write(t, "a.jpg", files{"metadata.csv": "title\nSunset\n"}), asPictures, "folder.table_no_file_column")
	read(t, write(t, "a.jpg", files{"metadata.csv": "file,title\na.jpg,\xcf\xf1\xe0\xeb\xf2\n"}), asPictures, "folder.maybe_misread")
}

func TestRealPictures(t *testing.T) {
	objects := read(t, testenv.Shared(t, "data/images/art"), asPictures).Objects
	if len(objects) != 906 {
		t.Fatalf("got %d pictures", len(objects))
	}
	for _, o := range objects {
		if !strings.Contains(said(o), "dc:source=") {
			t.Errorf("%s has no row: %s", o.ID, said(o))
		}
	}
}
