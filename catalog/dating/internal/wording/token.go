// Package wording cuts the text of a date into numbers, signs and words with a meaning.
package wording

// Kind is what a token means, whatever its language.
type Kind uint8

// The word lists name these kinds; see meanings.
const (
	End     Kind = iota // after the last token
	Unknown             // a word of no list, or a number that is no date
	Measure             // a unit: the number before it is no date
	Label               // says what is dated: "printed"
	Filler
	Number
	Figures // a date in figures: Value is the year, First and Second are the day and month in some order
	Month
	Season   // Value 1 is spring
	Stage    // Value 1 is early, 2 middle, 3 late
	Fraction // Value is the denominator
	Half     // a raised figure, as in "s. xiii²"
	Last
	Century
	NamedCentury // "Quattrocento"
	Millennium
	Plural // the "s" of "1830s"
	Year   // the word, which makes a small number a year
	Era
	Circa
	Doubt
	Bound
	LetterC // circa, copyright or century
	In      // a preposition, "ineunte" or inches
	Dash
	To
	Until
	Slash
	Or
	Comma
	Bracket
)

// The values of an Era.
const (
	CE = iota + 1
	BCE
	Hijri
	BeforePresent
)

// The values of a Bound.
const (
	Before = iota + 1
	After
	NotAfter
	NotBefore
)

// Form is how a number is written.
type Form uint8

// Grouped has thousands separators, and Masked has unknown last digits, as in "18uu".
const (
	Plain Form = iota
	Ordinal
	Roman
	Grouped
	Masked
)

// Token is a number, a sign, or a word or phrase.
type Token struct {
	Value         int
	Kind          Kind
	Form          Form
	Digits        uint8 // as written, so without masked ones; 0 for a number in letters
	First, Second uint8
	YearFirst     bool // First is the month for certain
	Glued         bool // nothing stands between this token and the one before
}
