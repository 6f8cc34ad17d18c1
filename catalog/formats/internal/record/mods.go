package record

import (
	"cmp"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats/field"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/weburl"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/xmltree"
	"github.com/deerdesk/deerdesk/catalog/property"
)

// MODS adds the statements of a <mods> element.
func MODS(list *field.List, mods *xmltree.Element) {
	add := func(prop string, path ...string) {
		for _, e := range mods.All(path...) {
			list.Add(draft.Statement{Property: prop, Value: e.Text(), Lang: e.Lang})
		}
	}
	addLocal := func(path ...string) {
		for _, e := range mods.All(path...) {
			list.Add(draft.Statement{Property: property.Local(e.Name), Value: e.Text(), Lang: e.Lang, Field: e.Name})
		}
	}
	addTitles(list, mods)
	addLocal("titleInfo", "subTitle")
	addNames(list, mods)
	addOrigins(list, mods)
	add(property.Language, "language", "languageTerm")
	add(property.Type, "typeOfResource")
	add(property.Type, "genre")
	add(property.Format, "physicalDescription", "extent")
	add(property.Description, "abstract")
	addLocal("note")
	add(property.Subject, "subject", "topic")
	add(property.Coverage, "subject", "geographic")
	add(property.Coverage, "subject", "temporal")
	for _, related := range mods.All("relatedItem") {
		list.Put(property.Relation, MODSTitle(related))
	}
	for _, id := range mods.All("identifier") {
		list.Add(draft.Statement{Property: property.Identifier, Value: id.Text(), Field: id.Attr("type")})
	}
	addLocations(list, mods)
	for _, condition := range mods.All("accessCondition") {
		AddRights(list, condition.Attr("href"))
		AddRights(list, condition.Text())
	}
}

// AddRights adds a licence's address or a statement in words, whichever value is.
func AddRights(list *field.List, value string) {
	if weburl.Is(value) && !strings.Contains(value, " ") {
		list.Put(property.Licence, value)
	} else {
		list.Put(property.Rights, value)
	}
}

// MODSTitle is the main title of a <mods> or <relatedItem> element, or "".
func MODSTitle(mods *xmltree.Element) string {
	if infos := titleInfos(mods); len(infos) > 0 {
		return title(infos[0])
	}
	return ""
}

// titleInfos puts the title proper before uniform, translated and other titles.
func titleInfos(mods *xmltree.Element) []*xmltree.Element {
	infos := slices.DeleteFunc(mods.All("titleInfo"), func(info *xmltree.Element) bool { return title(info) == "" })
	slices.SortStableFunc(infos, func(a, b *xmltree.Element) int {
		return min(len(a.Attr("type")), 1) - min(len(b.Attr("type")), 1)
	})
	return infos
}

func title(info *xmltree.Element) string {
	article, main := info.Child("nonSort").Text(), info.Child("title").Text()
	if article != "" && !strings.HasSuffix(article, "'") && !strings.HasSuffix(article, "’") && !strings.HasSuffix(article, "-") {
		article += " "
	}
	return strings.TrimSpace(article + main)
}

func addTitles(list *field.List, mods *xmltree.Element) {
	for _, info := range titleInfos(mods) {
		list.Add(draft.Statement{Property: property.Title, Value: title(info), Lang: info.Lang})
	}
}

// creatorRoles are the MARC relator codes of those who make a work, as opposed to a copy.
var creatorRoles = []string{"aut", "cre", "art", "cmp", "ctg", "pht", "att"}

func addNames(list *field.List, mods *xmltree.Element) {
	for _, name := range mods.All("name") {
		roles := name.All("role", "roleTerm")
		creates := len(roles) == 0 || slices.ContainsFunc(roles, func(role *xmltree.Element) bool {
			return slices.Contains(creatorRoles, role.Text()) || field.Property(role.Text()) == property.Creator
		})
		if creates {
			list.Put(property.Creator, fullName(name))
		} else {
			list.Put(property.Contributor, fullName(name))
		}
	}
}

func fullName(name *xmltree.Element) string {
	var parts []string
	for _, kind := range []string{"", "family", "given", "termsOfAddress"} {
		for _, part := range name.All("namePart") {
			if part.Attr("type") == kind && part.Text() != "" {
				parts = append(parts, strings.TrimSuffix(part.Text(), ","))
			}
		}
	}
	return cmp.Or(name.Child("displayForm").Text(), strings.Join(parts, ", "))
}

func addOrigins(list *field.List, mods *xmltree.Element) {
	for _, origin := range mods.All("originInfo") {
		// German libraries describe the scanning in an originInfo of its own.
		if strings.HasPrefix(origin.Attr("eventType"), "digiti") || strings.Contains(origin.Child("edition").Text(), "Electronic ed") {
			continue
		}
		for _, name := range []string{"displayDate", "dateCreated", "dateIssued", "copyrightDate"} {
			addDates(list, origin.All(name))
		}
		for _, publisher := range slices.Concat(origin.All("publisher"), origin.All("agent", "namePart")) {
			list.Put(property.Publisher, publisher.Text())
		}
		for _, place := range origin.All("place", "placeTerm") {
			if place.Attr("type") != "code" {
				list.Add(draft.Statement{Property: property.Local("placeTerm"), Value: place.Text(), Field: "placeTerm"})
			}
		}
	}
}

func addDates(list *field.List, dates []*xmltree.Element) {
	for i := 0; i < len(dates); i++ {
		value := dates[i].Text()
		if dates[i].Attr("point") == "start" && i+1 < len(dates) && dates[i+1].Attr("point") == "end" {
			i++
			if end := dates[i].Text(); end != value {
				value += "–" + end
			}
		}
		list.Put(property.Date, value)
	}
}

func addLocations(list *field.List, mods *xmltree.Element) {
	for _, location := range mods.All("location") {
		for _, holder := range location.All("physicalLocation") {
			name := holder.Text()
			if holder.Attr("authority") != "" { // then the text is a code
				name = cmp.Or(holder.Attr("displayLabel"), name)
			}
			if field.IsShelfmark(name) && location.Find("shelfLocator") == nil { // as Goobi once wrote it
				list.Put(property.Shelfmark, name)
			} else {
				list.Put(property.Library, name)
			}
		}
		for e := range location.Walk() {
			switch {
			case e.Is("shelfLocator"):
				list.Put(property.Shelfmark, e.Text())
			case e.Is("url") && e.Attr("access") != "preview" && e.Attr("access") != "raw object":
				list.Put(property.Homepage, weburl.Resolve(e.Text(), ""))
			}
		}
	}
	for _, id := range mods.All("identifier") {
		if field.Property(id.Attr("type")) == property.Shelfmark {
			list.Put(property.Shelfmark, id.Text())
		}
	}
}
