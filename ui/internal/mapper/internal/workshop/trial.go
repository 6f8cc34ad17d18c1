package workshop

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/mapping"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/record"
)

// Example is what a rule reads in one record, and what it makes of that.
type Example struct {
	Read string
	Made []draft.Statement
}

// Trial is how one rule does on a sample.
type Trial struct {
	Examples []Example // first values that it changes, and last those that it drops
	Gave     int       // the number of records in which it makes something
}

// probe is a target that no source's field has.
const probe = "local:\x00"

// compile makes a mapper of one rule. Its error is about the rule, without that one's number.
func compile(rule mapping.Rule) (*mapping.Mapper, error) {
	mapper, err := mapping.Compile(mapping.Mapping{Rules: []mapping.Rule{rule}})
	if cause := errors.Unwrap(err); cause != nil {
		return nil, cause
	}
	return mapper, err
}

// Check says what is wrong with a rule, its expressions included.
func (s *Sample) Check(rule mapping.Rule) error {
	if _, err := compile(rule); err != nil || len(s.Records) == 0 {
		return err
	}
	s.trees.Lock()
	defer s.trees.Unlock()
	for _, name := range reads(rule) {
		if _, err := s.Records[0].Values(name); err != nil {
			return err
		}
	}
	return nil
}

func reads(rule mapping.Rule) []string {
	names := slices.Concat(rule.From, rule.Range)
	if rule.When != nil && !slices.Contains(names, rule.When.Field) {
		names = append(names, rule.When.Field)
	}
	return names
}

func made(mapper *mapping.Mapper, r record.Record, target string) []draft.Statement {
	mapped := mapper.Apply(r)
	for _, image := range mapped.Images {
		mapped.Statements = append(mapped.Statements, draft.Statement{Property: mapping.Image, Value: image})
	}
	return slices.DeleteFunc(mapped.Statements, func(s draft.Statement) bool { return s.Property != target })
}

// Try runs one rule on the records.
func (s *Sample) Try(ctx context.Context, rule mapping.Rule) (Trial, error) {
	const mostFruitful, mostBarren = 6, 2
	if err := s.Check(rule); err != nil {
		return Trial{}, err
	}
	target := rule.Target()
	if _, local := property.LocalName(target); local {
		rule.To, target = probe, probe
	}
	mapper, err := compile(rule)
	if err != nil {
		return Trial{}, err
	}
	reader, _ := compile(mapping.Rule{To: probe, From: reads(rule)}) // nil for a constant, which reads nothing
	s.trees.Lock()
	defer s.trees.Unlock()
	var trial Trial
	var changed, unchanged, barren []Example
	for _, r := range s.Records {
		if err := ctx.Err(); err != nil {
			return Trial{}, err
		}
		e := Example{Made: made(mapper, r, target)}
		if reader != nil {
			e.Read = strings.Join(valuesOf(made(reader, r, probe)), " · ")
		}
		switch trial.Gave += min(len(e.Made), 1); {
		case len(e.Made) == 0 && e.Read == "":
		case len(e.Made) == 0:
			barren = adding(barren, e, mostBarren)
		case len(e.Made) == 1 && e.Made[0].Value == e.Read && e.Made[0].Concept == "":
			unchanged = adding(unchanged, e, mostFruitful)
		default:
			changed = adding(changed, e, mostFruitful)
		}
	}
	fruitful := slices.Concat(changed, unchanged)
	trial.Examples = slices.Concat(fruitful[:min(len(fruitful), mostFruitful)], barren)
	return trial, nil
}

func adding(examples []Example, e Example, most int) []Example {
	if len(examples) == most || slices.ContainsFunc(examples, func(other Example) bool { return other.Read == e.Read }) {
		return examples
	}
	return append(examples, e)
}

func valuesOf(statements []draft.Statement) (values []string) {
	for _, s := range statements {
		values = append(values, s.Value)
	}
	return values
}

// Values lists what reaches a rule's value table, or with afterTable its concepts, commonest first.
func (s *Sample) Values(ctx context.Context, rule mapping.Rule, afterTable bool) ([]string, error) {
	if rule.Concepts, rule.Range = nil, nil; !afterTable {
		rule.To, rule.Table, rule.As = probe, nil, ""
	} else if rule.Target() != property.Language {
		rule.To = probe
	}
	mapper, err := compile(rule)
	if err != nil {
		return nil, err
	}
	s.trees.Lock()
	defer s.trees.Unlock()
	var values []string
	counts := map[string]int{}
	for i := 0; i < len(s.Records) && ctx.Err() == nil; i++ {
		for _, value := range valuesOf(made(mapper, s.Records[i], rule.Target())) {
			if counts[value]++; counts[value] == 1 {
				values = append(values, value)
			}
		}
	}
	slices.SortStableFunc(values, func(a, b string) int { return counts[b] - counts[a] })
	return values, ctx.Err()
}

// CheckPattern says what is wrong with a regular expression.
func CheckPattern(pattern string) error {
	_, err := compile(mapping.Rule{To: probe, From: []string{probe}, Pattern: pattern})
	return err
}
