package placements

import (
	"strconv"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/foliation"
)

// Key is a label as it stands in a reference. It holds no "_", so that "ms" with the label
// "a_1" and "ms_a" with the label "1" have different references.
func Key(label string) string {
	return strings.Join(strings.FieldsFunc(foliation.Key(label), func(r rune) bool { return r == '_' }), "-")
}

// SetLabel changes the label. The key stays if the new label spells the same one.
func (p *Placement) SetLabel(label string) {
	if label != p.Label && p.Key != "" && Key(label) != Key(p.Label) {
		p.Key = ""
	}
	p.Label = label
}

// keyring hands out keys that differ in more than letter case.
type keyring struct {
	taken   map[string]bool
	owner   map[string]int64 // the page that a key has led to so far
	present map[int64]bool
	repeats map[string]int // the last number tried after a "~"
}

// assignKeys makes the keys distinct. A page keeps the key that it has, so that its reference
// survives pages being added round it. Otherwise a repeated "12" becomes "12~2", and the
// seventh page is "n7" if its label says nothing.
func assignKeys(next, old, former []Placement) {
	ring := keyring{map[string]bool{}, map[string]int64{}, map[int64]bool{}, map[string]int{}}
	for _, list := range [][]Placement{former, old} {
		for _, p := range list {
			ring.owner[strings.ToLower(p.Key)] = p.Page
		}
	}
	for _, p := range next {
		ring.present[p.Page] = true
	}
	for i, p := range next {
		// A page that comes back yields to the one that has had its key since.
		if owner := ring.owner[strings.ToLower(p.Key)]; p.Key != "" && (owner != p.Page && ring.present[owner] || !ring.claim(p.Key)) {
			next[i].Key = ""
		}
	}
	for i, p := range next {
		if p.Key == "" {
			next[i].Key = ring.fresh(p, i)
		}
	}
	for i, p := range next {
		// Once the first "12" has another label, the second is what "12" means.
		plain, _, repeated := strings.Cut(p.Key, "~")
		if repeated && ring.present[ring.owner[strings.ToLower(plain)]] && Key(p.Label) != "" && ring.claim(plain) {
			next[i].Key = plain
		}
	}
}

func (r keyring) claim(key string) bool {
	key = strings.ToLower(key)
	free := !r.taken[key]
	r.taken[key] = true
	return free
}

// claimMadeUp passes over a key that has led to another page, since no label asks for it.
func (r keyring) claimMadeUp(key string, page int64) bool {
	owner, used := r.owner[strings.ToLower(key)]
	return (!used || owner == page) && r.claim(key)
}

func (r keyring) fresh(p Placement, position int) string {
	plain := Key(p.Label)
	if plain != "" && r.claim(plain) {
		return plain
	}
	if plain == "" {
		if plain = "n" + strconv.Itoa(position+1); r.claimMadeUp(plain, p.Page) {
			return plain
		}
	}
	for {
		r.repeats[plain]++
		if key := plain + "~" + strconv.Itoa(r.repeats[plain]+1); r.claimMadeUp(key, p.Page) {
			return key
		}
	}
}
