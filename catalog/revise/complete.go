package revise

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/cql"
	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/catalog/words"
)

const (
	// sampleSize is how many of the objects found are read, evenly spread so that common values stay common.
	sampleSize = 400
	// mostWords is where typing stops being the search for a value in use.
	mostWords = 12
)

// Complete offers at most limit values in use for a property, commonest first, in which each typed word begins a word.
func Complete(ctx context.Context, c *catalog.Catalog, name, typed string, limit int) ([]string, error) {
	begun := words.Split(typed)
	if len(begun) == 0 || len(begun) > mostWords {
		return nil, nil
	}
	found, err := search.Run(ctx, c, search.Request{Query: cql.Quote(name) + ` all "` + strings.Join(begun, "* ") + `*"`, Strict: true})
	if _, unused := errors.AsType[*cql.SyntaxError](err); unused { // no record has the property yet
		return nil, nil
	}
	if err != nil {
		return nil, err
	}
	ids := make([]string, min(found.Len(), sampleSize))
	for i := range ids {
		ids[i] = found.ID(i * found.Len() / len(ids))
	}
	values, err := Values(ctx, c, ids, name, nil)
	var offers []string
	for _, value := range values {
		if len(offers) < limit && begins(words.Split(value.Text), begun) {
			offers = append(offers, value.Text)
		}
	}
	return offers, err
}

func begins(all, begun []string) bool {
	for _, start := range begun {
		if !slices.ContainsFunc(all, func(word string) bool { return strings.HasPrefix(word, start) }) {
			return false
		}
	}
	return true
}
