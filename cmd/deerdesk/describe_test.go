package main

import (
	"strings"
	"testing"
)

func cataloguer(t *testing.T) *scholar {
	s := newScholar(t)
	s.write("works.csv", []byte("id,title,artist,date\nw1,Casle Rock,John Cotman,1803-6\nw2,Dover Casle,\"Cotman, John\",1799\nw3,Harbour,John Cotman,1801\n"))
	s.does("import", "works.csv")
	return s
}

func (s *scholar) said(id, property string) (values []string) {
	for _, statement := range ask[objectJSON](s, "show", id).Statements {
		if statement.Property == property {
			values = append(values, strings.TrimSuffix(statement.Value+"@"+statement.Lang, "@"))
		}
	}
	return values
}

func TestDescribeSetsAddsRemovesAndReverts(t *testing.T) {
	s := cataloguer(t)
	s.says(s.does(words("describe w1 title@French=Rocher subject+=rock subject+=a=b language=Latin")...), "Title@fr", "Set by a user")
	sameList(s, "titles", s.said("w1", "dc:title"), "Casle Rock", "Rocher@fr")
	sameList(s, "language", s.said("w1", "dc:language"), "lat")
	same(s, "by query", ask[describedJSON](s, words("describe --query casle subject-=rock")...), describedJSON{1, 1})
	sameList(s, "subjects", s.said("w1", "dc:subject"), "a=b")
	same(s, "by ids", ask[describedJSON](s, words("describe w1 w2 creator= --collection Loans --revert title")...).Changed, 2)
	sameList(s, "reverted", s.said("w1", "dc:title"), "Casle Rock")
	sameList(s, "emptied", s.said("w2", "dc:creator"))
	s.fails(words("describe w1 typo title=x"), "typo")
	s.fails(words("describe w1 title@nonesuch=x"), "“nonesuch”")
}

func TestShowGivesRangesFieldsAndTheSource(t *testing.T) {
	s := cataloguer(t)
	shown := ask[objectJSON](s, words("show w1 --source")...)
	ranges := map[string]string{}
	for _, statement := range shown.Statements {
		ranges[statement.Field] = statement.Range
	}
	same(s, "range", ranges["date"], "1803/1806")
	same(s, "own field", shown.Source.Fields[2].Name+"="+shown.Source.Fields[2].Value, "artist=John Cotman")
	same(s, "pages are counted", strings.Contains(s.does("show", "w1"), "Pages"), false)
}

func TestReplaceValuesAndMerge(t *testing.T) {
	s := cataloguer(t)
	s.says(s.does(words("replace casle Castle --dry-run")...), "Dover Casle → Dover Castle", "2 values in 2 records would change")
	sameList(s, "after a dry run", s.said("w2", "dc:title"), "Dover Casle")
	same(s, "replaced", ask[replacedJSON](s, words(`replace (C)asle$ $1astle --regexp --property title`)...).Values, 1)
	sameList(s, "title", s.said("w2", "dc:title"), "Dover Castle")
	s.fails(words("replace ( x --regexp"), "regular expression")

	counts := []valueCountJSON{{"John Cotman", 2}, {"Cotman, John", 1}}
	sameList(s, "values", ask[valuesJSON](s, "values", "creator").Values, counts...)
	sameList(s, "cluster", ask[clustersJSON](s, "values", "creator", "--similar").Clusters[0], counts...)
	same(s, "merged", ask[mergedJSON](s, "merge", "creator", "--similar").Objects, 1)
	same(s, "by name", ask[mergedJSON](s, "merge", "creator", "John Cotman", "--into", "J. S. Cotman", "--query", "dover").Objects, 1)
	sameList(s, "creator", s.said("w2", "dc:creator"), "J. S. Cotman")
}

func TestNewRecordsFromTemplates(t *testing.T) {
	s := newScholar(t)
	same(s, "templates", len(ask[templatesJSON](s, words("templates save Coin title type=Coin local:Mint=Trier")...).Templates), 5)
	made := ask[objectJSON](s, words("new title=Solidus local:Mint=Arles --template coin --collection Hoard")...)
	same(s, "made", made.ID+" "+made.Collection, "solidus Hoard")
	sameList(s, "preset", s.said("solidus", "dc:type"), "Coin")
	sameList(s, "overruled", s.said("solidus", "local:Mint"), "Arles")
	s.does(words("templates delete Coin")...)
	s.fails(words("new title=x --template Coin"), "no template")
}
