// Package jsontree reads JSON whose shape cannot be relied on. It keeps the order of keys,
// and every accessor answers for a value of any kind, so that a reader need not check first.
package jsontree

import (
	"math"
	"strconv"
	"strings"
)

type kind uint8

const (
	null kind = iota
	scalar
	array
	object
)

// Value is any JSON value. The zero Value is null, as is everything that is absent.
type Value struct {
	// Key is the value's name in the object that holds it.
	Key      string
	kind     kind
	text     string
	children []Value
}

// Exists reports whether the value is neither absent nor null.
func (v Value) Exists() bool { return v.kind != null }

// IsObject reports whether the value is an object.
func (v Value) IsObject() bool { return v.kind == object }

// IsArray reports whether the value is an array.
func (v Value) IsArray() bool { return v.kind == array }

// Elements lists an array's values as they stand, with nulls and nesting.
func (v Value) Elements() []Value {
	if v.kind != array {
		return nil
	}
	return v.children
}

// Members lists an object's values in the order of the file.
func (v Value) Members() []Value {
	if v.kind != object {
		return nil
	}
	return v.children
}

// Get is the value of the first of these keys that has one. An array answers for its first element.
func (v Value) Get(keys ...string) Value {
	members := v.First().Members()
	for _, key := range keys {
		for _, member := range members {
			if member.Key == key && member.Exists() {
				return member
			}
		}
	}
	return Value{}
}

// List gives an array's elements without nulls and nesting, and any other value as a list of one.
func (v Value) List() []Value {
	switch v.kind {
	case null:
		return nil
	case array:
		list := make([]Value, 0, len(v.children))
		for _, child := range v.children {
			list = append(list, child.List()...)
		}
		return list
	default:
		return []Value{v}
	}
}

// First is the first value of List, or null.
func (v Value) First() Value {
	if v.kind != array {
		return v
	}
	for _, child := range v.children {
		if first := child.First(); first.Exists() {
			return first
		}
	}
	return Value{}
}

// Text is a string, number or boolean as trimmed text, and "" for anything else.
func (v Value) Text() string { return strings.TrimSpace(v.First().text) }

// Texts is the Text of each value of List that has one.
func (v Value) Texts() []string {
	var texts []string
	for _, element := range v.List() {
		if text := element.Text(); text != "" {
			texts = append(texts, text)
		}
	}
	return texts
}

// Count is a number, quoted or not, rounded. It is 0 for anything negative, huge or not a number.
func (v Value) Count() int64 {
	n, err := strconv.ParseFloat(v.Text(), 64)
	if err != nil || math.IsNaN(n) || n < 0 || n > 1<<53 {
		return 0
	}
	return int64(math.Round(n))
}

// Int is Count for numbers that fit 31 bits, and 0 for larger ones.
func (v Value) Int() int {
	if n := v.Count(); n <= math.MaxInt32 {
		return int(n)
	}
	return 0
}
