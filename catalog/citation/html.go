package citation

import (
	_ "embed" // for the page
	"encoding/base64"
	"html/template"
	"io"
	"sync"

	"github.com/deerdesk/deerdesk/i18n"
)

//go:embed quotations.html
var pageSource string

var pageTemplate = sync.OnceValue(func() *template.Template {
	return template.Must(template.New("quotations").Funcs(template.FuncMap{
		// The template would refuse the scheme deerdesk; address has checked it.
		"checked": func(address string) template.URL { return template.URL(address) },
		"jpeg": func(data []byte) template.URL {
			return template.URL("data:image/jpeg;base64," + base64.StdEncoding.EncodeToString(data))
		},
	}).Parse(pageSource))
})

type page struct {
	Language, Title, Count, TagsName string
	Articles                         []article
}

type article struct {
	entry
	Detail []byte
}

// HTML writes the passages as one page that needs no other file and no network.
func HTML(w io.Writer, passages []Passage) error {
	content := page{
		Language: i18n.Current(),
		Title:    i18n.T("citation.export.title"),
		Count:    i18n.T("citation.export.count", i18n.Count(len(passages))),
		TagsName: i18n.T("citation.export.tags"),
	}
	for _, p := range passages {
		content.Articles = append(content.Articles, article{newEntry(p), p.Detail})
	}
	return pageTemplate().Execute(w, content)
}
