package cluster

import (
	"context"
	"errors"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// find takes texts from the commonest to the rarest.
func find(t *testing.T, method Method, texts ...string) (found []string) {
	t.Helper()
	var values []Value
	for i, text := range texts {
		values = append(values, Value{text, len(texts) - i})
	}
	slices.Reverse(values)
	clusters, err := Find(t.Context(), values, method)
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range clusters {
		var members []string
		for _, value := range c.Values {
			members = append(members, value.Text)
		}
		found = append(found, strings.Join(members, "|"))
	}
	return found
}

func TestPairs(t *testing.T) {
	for _, c := range []struct {
		fingerprint, spelling bool
		pairs                 []string
	}{
		{true, true, []string{"Turner, J.M.W.|J. M. W. Turner", "Dürer|DURER ", "Henry VIII|henry viii.", "di Cosimo, Piero|Piero di Cosimo"}},
		{false, true, []string{
			"Rembrandt|Rembrant", "watercolour|water colour", "John Smith|Smith, Jon", "Joseph Turner|Jospeh Turnre", "JMW Turner|J.M.W. Turner",
			"Carl Jensen|Karl Jensen", "Tchaikovsky|Tschaikowsky", "Достоевский|Достаевский",
		}},
		{false, false, []string{
			"Henry VII|Henry VIII", "Louis XIII|Louis XVIII", "XVIe siècle|XVIIe siècle", "Sketchbook 12|Sketchbook 13", "box 1 file 2|box 2 file 1", "1.23|12.3",
			"Part I, plate II|Part II, plate I", "J. Smith|T. Smith", "J. J. Smith|J. Smith", "oak|oat", "gold|bold", "male|female", "?|-",
		}},
	} {
		for _, pair := range c.pairs {
			for method, want := range map[Method]bool{Fingerprint: c.fingerprint, Spelling: c.spelling} {
				if got := find(t, method, strings.Split(pair, "|")...); slices.Equal(got, []string{pair}) != want {
					t.Errorf("method %d makes %q of %q", method, got, pair)
				}
			}
		}
	}
}

func TestLargestFirstAndNoChains(t *testing.T) {
	got := find(t, Spelling, "Monet", "Manet", "Janet", "London", "Paris", "Londn", "london")
	if want := []string{"London|Londn|london", "Monet|Manet"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAnySlipInAWordIsFound(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		word := []rune(rapid.StringMatching(`[abenorsж]{5,14}`).Draw(t, "word"))
		at := rapid.IntRange(0, len(word)-1).Draw(t, "at")
		slip := rapid.SampledFrom([][2]string{{"", ""}, {"z", ""}, {"z", string(word[at])}}).Draw(t, "slip")
		slipped := string(word[:at]) + slip[0] + slip[1] + string(word[at+1:])
		clusters, _ := Find(context.Background(), []Value{{"Anna " + string(word), 2}, {slipped + ", Anna", 1}}, Spelling)
		if len(clusters) != 1 {
			t.Fatalf("%q is not found beside %q", slipped, string(word))
		}
	})
}

func TestTheOrderOfValuesDoesNotMatter(t *testing.T) {
	value := rapid.Custom(func(t *rapid.T) Value {
		return Value{rapid.StringMatching(`[abA]{3,6}( [ab1]{1,4})?`).Draw(t, "text"), rapid.IntRange(1, 3).Draw(t, "count")}
	})
	rapid.Check(t, func(t *rapid.T) {
		values := rapid.SliceOfN(value, 0, 40).Draw(t, "values")
		first, _ := Find(context.Background(), values, Spelling)
		second, _ := Find(context.Background(), rapid.Permutation(values).Draw(t, "shuffled"), Spelling)
		if !reflect.DeepEqual(first, second) {
			t.Fatalf("%v, then %v", first, second)
		}
	})
}

func TestCancelling(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Find(ctx, []Value{{"Turner", 1}}, Spelling); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func BenchmarkSpellingOf50000Names(b *testing.B) {
	random := rand.New(rand.NewPCG(1, 2))
	syllables := strings.Fields("an ber co del e fran gi ham is jo kin lo mar ne o pe ri son ter u van wil")
	word := func() string {
		var letters strings.Builder
		for range 2 + random.IntN(3) {
			letters.WriteString(syllables[random.IntN(len(syllables))])
		}
		return letters.String()
	}
	values := make([]Value, 50_000)
	for i := range values {
		values[i] = Value{word() + ", " + word(), 1 + random.IntN(5)}
	}
	for b.Loop() {
		if _, err := Find(b.Context(), values, Spelling); err != nil {
			b.Fatal(err)
		}
	}
}
