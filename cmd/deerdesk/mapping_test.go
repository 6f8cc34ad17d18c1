package main

import (
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/catalog/mapping"
	"github.com/deerdesk/deerdesk/catalog/record"
)

const registerTable = "Inv. no.;Title;Zq;Date\nA1;Harbour;P/D;1890-95\nA2;Dune;;1901\n"

func TestAMappingIsPreviewedWithoutAnImport(t *testing.T) {
	s := newScholar(t)
	s.write("register.csv", []byte(registerTable))
	p := ask[previewJSON](s, words("mapping preview register.csv --limit 1")...)
	same(s, "guesses", p.Source, record.Dialect{Format: record.Table, Encoding: "utf-8", Separator: ";", Header: 1})
	same(s, "key and collection", p.Identifier+" "+p.Collection, "Inv. no. register")
	sameList(s, "the title's targets", p.Fields[1].Targets, "dc:title")
	same(s, "filled", p.Fields[2].Filled, 1)
	same(s, "records", len(p.Records), 1)
	same(s, "the date", p.Records[0].Statements[1], mappedValueJSON{Property: "dc:date", Value: "1890-95", Range: "1890/1895"})
	s.says(s.does(words("mapping preview register.csv")...), "50%", "Dune", "local:Zq")
	same(s, "sources", len(ask[sourcesJSON](s, "mapping", "list").Sources), 0)

	s.write("other.toml", []byte("[[rule]]\nto = 'title'\nfrom = 'Titel'\n"))
	_, warning := askAnyway[previewJSON](s, exitDone, words("mapping preview register.csv --mapping other.toml")...)
	s.says(warning, "does not have: Titel")
	same(s, "a negative limit", s.run(words("mapping preview register.csv --limit -1")...).status, exitUsage)
	s.says(s.does(words("mapping suggest register.csv --header none")...), "header = -1", "Column 2")
}

func TestAMappingIsSuggestedChangedAppliedAndExported(t *testing.T) {
	s := newScholar(t)
	s.write("register.csv", []byte(registerTable))
	s.does(words("mapping suggest register.csv --out mine.toml")...)
	s.does("import", "register.csv")
	same(s, "the import's mapping", s.does(words("mapping export register")...), string(s.read("mine.toml")))
	source := ask[sourcesJSON](s, "mapping", "list").Sources[0]
	source.Origin = ""
	same(s, "the source", source, sourceJSON{"register.csv", "", "register", record.Table, 2})

	s.write("mine.toml", append(s.read("mine.toml"), "[[rule]]\nto = 'subject'\nfrom = 'Zq'\nsplit = '/'\n"...))
	same(s, "applied", ask[importJSON](s, words("mapping apply register.csv mine.toml")...).tally(), tally{updated: 1, unchanged: 1})
	s.says(s.does("search", "dc.subject == D"), "Harbour")
	exported := ask[mappingJSON](s, words("mapping export register --out schema.rdf")...)
	s.says(string(s.read("schema.rdf")), "rdfs:isDefinedBy")
	s.says(exported.Mapping, `split = "/"`)
	same(s, "the schema says the same", ask[importJSON](s, words("mapping apply register schema.rdf")...).tally(), tally{unchanged: 2})
}

func TestEveryCrosswalkIsExported(t *testing.T) {
	s := newScholar(t)
	for _, format := range ask[sourcesJSON](s, "mapping").Crosswalks {
		m, err := mapping.Parse([]byte(s.does("mapping", "export", strings.ToUpper(string(format)))))
		s.check(err)
		same(s, string(format)+" has rules", len(m.Rules) > 10, true)
	}
}

func TestMappingCommandsRefuseAndLoseNothing(t *testing.T) {
	s := newScholar(t)
	s.write("register.csv", []byte(registerTable))
	s.write("broken.toml", []byte("[[rule]]\nto = 'colour'\nfrom = 'Zq'\n"))
	s.does("import", "register.csv")
	s.fails(words("mapping export nothing"), "nothing")
	s.fails(words("mapping suggest absent.csv"), "absent.csv")
	s.fails(words("mapping apply register broken.toml"), "broken.toml", "colour")
	s.fails(words("mapping suggest register.csv --out register.csv"), "not a mapping")
	s.fails(words("mapping export mods --out work.deer"), "not a mapping")
	same(s, "the records", string(s.read("register.csv")), registerTable)
}
