package annotation

import (
	"encoding/json"
	"fmt"
	"io"
	"strconv"
	"time"

	"github.com/google/uuid"
)

type collectionJSON struct {
	Context []string  `json:"@context"`
	ID      string    `json:"id"`
	Type    string    `json:"type"`
	Total   int       `json:"total"`
	First   *pageJSON `json:"first,omitempty"`
}

type pageJSON struct {
	ID         string           `json:"id"`
	Type       string           `json:"type"`
	StartIndex int              `json:"startIndex"`
	Items      []annotationJSON `json:"items"`
}

type annotationJSON struct {
	ID         string     `json:"id"`
	Type       string     `json:"type"`
	Motivation string     `json:"motivation"`
	Creator    agentJSON  `json:"creator,omitzero"`
	Created    time.Time  `json:"created,omitzero"`
	Modified   time.Time  `json:"modified,omitzero"`
	Body       []bodyJSON `json:"body,omitempty"`
	Target     targetList `json:"target"`
}

type agentJSON struct {
	Type string `json:"type"`
	Name string `json:"name"`
}

type bodyJSON struct {
	Type    string `json:"type"`
	Purpose string `json:"purpose"`
	Format  string `json:"format"`
	Value   string `json:"value"`
}

type targetJSON struct {
	ID       string       `json:"id,omitempty"`
	Type     string       `json:"type"`
	Source   sourceJSON   `json:"source"`
	Selector selectorJSON `json:"selector,omitzero"`
}

type selectorJSON struct {
	Type       string   `json:"type"`
	ConformsTo string   `json:"conformsTo,omitempty"`
	Value      string   `json:"value,omitempty"`
	X          *float64 `json:"x,omitempty"`
	Y          *float64 `json:"y,omitempty"`
}

type resourceJSON struct {
	ID     string         `json:"id"`
	Type   string         `json:"type,omitempty"`
	Width  int            `json:"width,omitempty"`
	Height int            `json:"height,omitempty"`
	PartOf []resourceJSON `json:"partOf,omitempty"`
}

// sourceJSON is a bare address where there is no more to say.
type sourceJSON resourceJSON

func (s sourceJSON) MarshalJSON() ([]byte, error) {
	if s.Type == "" && s.Width == 0 && s.PartOf == nil {
		return json.Marshal(s.ID)
	}
	return json.Marshal(resourceJSON(s))
}

// targetList is no array when it holds one, which is all that most viewers read.
type targetList []targetJSON

func (l targetList) MarshalJSON() ([]byte, error) {
	if len(l) == 1 {
		return json.Marshal(l[0])
	}
	return json.Marshal([]targetJSON(l))
}

// Write gives an AnnotationCollection in JSON-LD, with all annotations on its first page.
// The same annotations give the same bytes.
func Write(w io.Writer, annotations []Annotation) error {
	id, items := uuid.NameSpaceURL, make([]annotationJSON, len(annotations))
	for i, a := range annotations {
		id, items[i] = uuid.NewSHA1(id, []byte(a.ID)), a.json()
	}
	collection := collectionJSON{
		// IIIF's context has the terms for points and canvases.
		Context: []string{"http://www.w3.org/ns/anno.jsonld", "http://iiif.io/api/presentation/3/context.json"},
		ID:      id.URN(), Type: "AnnotationCollection", Total: len(items),
	}
	if len(items) > 0 {
		collection.First = &pageJSON{ID: uuid.NewSHA1(id, nil).URN(), Type: "AnnotationPage", Items: items}
	}
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(collection)
}

func (a Annotation) json() annotationJSON {
	out := annotationJSON{ID: a.ID, Type: "Annotation", Motivation: "highlighting", Created: a.Created.UTC(), Modified: a.Modified.UTC()}
	if a.Creator != "" {
		out.Creator = agentJSON{"Person", a.Creator}
	}
	if a.Text != "" {
		out.Body = append(out.Body, bodyJSON{"TextualBody", "commenting", "text/plain", a.Text})
	}
	for _, tag := range a.Tags {
		out.Body = append(out.Body, bodyJSON{"TextualBody", "tagging", "text/plain", tag})
	}
	if len(out.Body) > 0 {
		out.Motivation = out.Body[0].Purpose
	}
	for _, t := range a.Targets {
		out.Target = append(out.Target, t.json())
	}
	return out
}

func (t Target) json() targetJSON {
	out := targetJSON{ID: t.ID, Type: "SpecificResource", Source: sourceJSON{ID: t.Source, Width: t.Size.X, Height: t.Size.Y}}
	if t.Canvas {
		out.Source.Type = "Canvas"
	}
	if t.Manifest != "" {
		out.Source.PartOf = []resourceJSON{{ID: t.Manifest, Type: "Manifest"}}
	}
	switch a := t.Area; {
	case a.Shape == Point && !a.Percent:
		out.Selector = selectorJSON{Type: "PointSelector", X: &a.X, Y: &a.Y}
	case a.Shape == Point, a.Shape == Box:
		unit := ""
		if a.Percent {
			unit = "percent:"
		}
		out.Selector = selectorJSON{Type: "FragmentSelector", ConformsTo: "http://www.w3.org/TR/media-frags/",
			Value: fmt.Sprintf("xywh=%s%s,%s,%s,%s", unit, decimal(a.X), decimal(a.Y), decimal(a.Width), decimal(a.Height))}
	}
	return out
}

func decimal(v float64) string { return strconv.FormatFloat(v, 'f', -1, 64) }
