package table_test

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/deerdesk/deerdesk/catalog/formats/internal/formattest"
	"github.com/deerdesk/deerdesk/catalog/formats/table"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/i18n"
)

func read(text string, d record.Dialect) (string, record.Dialect) {
	source, err := table.Open(strings.NewReader(text), d)
	if err != nil {
		return err.Error(), d
	}
	return formattest.Stream(source.Records), source.Dialect
}

func TestOpen(t *testing.T) {
	for _, c := range [][3]string{
		{"title rows", "Our list;;\r\r;;\ra;b;c\r1;x;y\r", "notice 5{a=1 b=x c=y}"},
		{"note of two cells", "Exported,2024-01-01\na,b,c\n1,x,y\n2,v,w\n", "notice 3{a=1 b=x c=y} 4{a=2 b=v c=w}"},
		{"no header", "1,x\n2,y\n", "notice 1{Column 1=1 Column 2=x} 2{Column 1=2 Column 2=y}"},
		{"years as names", "name,2019,2020\nx,5,7\ny,6,8\n", "2{name=x 2019=5 2020=7} 3{name=y 2019=6 2020=8}"},
		{"names made distinct", ",a,a,a (2)\n1,x,y,z\n", "2{Column 1=1 a=x a (3)=y a (2)=z}"},
		{"joined files", "a,b\n1,x\n\uFEFFa,b\n2,y\n", "2{a=1 b=x} 4{a=2 b=y}"},
		{"ragged", "a,b\n1,x,y\n2\n3,z,\n4,w\n", "2{a=1 b=x Column 3=y}! 3{a=2} 4{a=3 b=z} 5{a=4 b=w}"},
		{"cut short", "a,b,c\n1,x,y\n2,v", "2{a=1 b=x c=y} 3{a=2 b=v}!"},
		{"backslashes", "a,b\n\"5\\\", wide\",\"\\\"x\\\"\"\n", `2{a=5", wide b="x"}`},
		{"a folder", "a,b\n\"C:\\scans\\\",\"x\"\n", `2{a=C:\scans\ b=x}`},
		{"unescaped quotes", "a,b\n\"the \"big\" one, framed\",x\n", `2{a=the "big" one, framed b=x}`},
		{"unclosed quote", "a,b,c\n1,\"x,y\n2,v,5\"\n3,\"w\",z\n", `2{a=1 b="x c=y}! 3{a=2 b=v c=5"} 4{a=3 b=w c=z}`},
		{"spreadsheet habits", "a,b,c,d,e\nNULL,\\N,=\"0012\",'=x,'s e\u0301\n", "2{c=0012 d==x e='s é}"},
		{"encoded twice", "a,b\nMaÃ®tres lâ€™an voilÃ\u00A0,ÐœÐ¸Ñ€\n", "notice 2{a=Maîtres l’an voilà b=Мир}"},
		{"encoded once", "a,b\n„Fuß“ “IRMÃ”,«\u00A0voilà\u00A0»\n", "2{a=„Fuß“ “IRMÃ” b=« voilà »}"},
		{"one column", "Name\nDoe, Jane\nRoe, John\nAnon\n", "2{Name=Doe, Jane} 3{Name=Roe, John} 4{Name=Anon}"},
		{"one quoted column", "Name\n\"Doe, Jane\"\nAnon\n", "2{Name=Doe, Jane} 3{Name=Anon}"},
		{"typed with spaces", "a, b\n1, x\n2, y\n", "2{a=1 b=x} 3{a=2 b=y}"},
		{"decimal commas", "a;b\n1,5;2,5\n", "2{a=1,5 b=2,5}"},
		{"rare separator", "a^b\n1^x, y\n", "2{a=1 b=x, y}"},
		{"units and a total", "a,b\n,(cm)\nTotal,1\nx,2\nTotal,3\n", "notice 3{a=Total b=1} 4{a=x b=2} notice"},
		{"fenced", "```csv\na,b\n1,x\n```\n", "3{a=1 b=x}"},
		{"only a header", "a,b\n", "notice"},
	} {
		got, guessed := read(c[1], record.Dialect{})
		if got != c[2] {
			t.Errorf("%s: got %s", c[0], got)
		}
		if again, _ := read(c[1], guessed); strings.TrimPrefix(again, "notice ") != strings.TrimPrefix(got, "notice ") {
			t.Errorf("%s: with its own dialect %s", c[0], again)
		}
	}
}

func TestDialectOutranksGuesses(t *testing.T) {
	if got, _ := read("a,b\nc||d,e\n1||2,3\n", record.Dialect{Separator: "||", Header: 2}); got != "3{c=1 d,e=2,3}" {
		t.Errorf("got %s", got)
	}
	if got, _ := read("a\tb\n", record.Dialect{Separator: "tab", Header: record.NoHeader}); got != "1{Column 1=a Column 2=b}" {
		t.Errorf("got %s", got)
	}
	if _, err := table.Open(strings.NewReader("a,b\n"), record.Dialect{Header: 3}); !i18n.Is(err, "tables.no_such_header") {
		t.Errorf("got %v", err)
	}
}

func TestRowsCrossChunks(t *testing.T) {
	const rows = 30_000
	var text, want strings.Builder
	text.WriteString("a,b\r\n")
	for i := range rows {
		fmt.Fprintf(&text, "%d,\"é \"\"x\"\"\r\ny, z\"\r\n", i)
		fmt.Fprintf(&want, " %d{a=%d b=é \"x\"\ny, z}", 2+2*i, i)
	}
	if got, _ := read(text.String(), record.Dialect{}); got != want.String()[1:] {
		t.Errorf("got %d bytes, want %d", len(got), want.Len()-1)
	}
}

func TestAStrayQuoteCostsOneRecordAtMost(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		row := rapid.SampledFrom([]string{"1,x,y\n", "1,\"x, v\",y\n", "\"1\",\"x\",\"y\"\n"}).Draw(t, "row")
		at := rapid.IntRange(0, len(row)-1).Draw(t, "at")
		sound, _ := read("a,b,c\n"+strings.Repeat(row, 5), record.Dialect{})
		got, _ := read("a,b,c\n"+row+row[:at]+`"`+row[at:]+strings.Repeat(row, 3), record.Dialect{})
		before, _, _ := strings.Cut(sound, "3{")
		_, after, _ := strings.Cut(sound, "4{")
		if !strings.HasPrefix(got, before) || !strings.HasSuffix(got, "4{"+after) {
			t.Fatalf("got %s", got)
		}
	})
}
