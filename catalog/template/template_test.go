package template_test

import (
	"testing"

	"github.com/deerdesk/deerdesk/catalog/history"
	ct "github.com/deerdesk/deerdesk/catalog/internal/catalogtest"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/template"
)

func TestOwnTemplates(t *testing.T) {
	ctx, c := t.Context(), ct.New(t)
	fields := []template.Field{{Property: property.Title}, {Property: property.Local("Die"), Value: "unknown", Lang: "en"}}
	save := func(name, former string) error {
		return template.Save(ctx, c, template.Template{Name: name, Fields: fields}, former)
	}
	ct.OK(t, save("Coin", ""))
	ct.OK(t, save("Seal", ""))
	ct.Says(t, save("coin", ""), "already", "Coin")
	ct.Says(t, save("Coin", "Seal"), "already")
	ct.Says(t, save("Book", "Book"), "already")
	ct.Says(t, save(" ", ""), "name")
	ct.Says(t, template.Save(ctx, c, template.Template{Name: "Bad", Fields: []template.Field{{Property: "colour"}}}, ""), "colour")
	ct.OK(t, save("Medal", "coin"))
	ct.Says(t, ct.Failure(template.Get(ctx, c, "Coin")), "Coin")
	ct.Says(t, template.Delete(ctx, c, "archival-unit"), "built in")
	ct.OK(t, template.Delete(ctx, c, "Medal"))
	ct.Equal(t, "four and one", len(ct.Must(template.All(ctx, c))(t)), 5)
	ct.Must(history.Undo(ctx, c))(t)
	ct.Equal(t, "back", ct.Must(template.Get(ctx, c, "medal"))(t), template.Template{Name: "Medal", Fields: fields})
}
