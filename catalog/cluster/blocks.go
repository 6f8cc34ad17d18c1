package cluster

import "slices"

// fullBlock bounds the comparisons for one key. A full block keeps its commonest values.
const fullBlock = 16

// blocks finds the leaders that share a key with a group, so that only those are compared with it.
type blocks struct {
	newest  map[uint64]int32 // places in members, where 0 is nobody
	members []member
	found   []int32
}

type member struct{ leader, previous, rank int32 }

func newBlocks(groups int) *blocks {
	const usualKeys = 32
	return &blocks{newest: make(map[uint64]int32, groups*usualKeys), members: make([]member, 1, 1+groups*usualKeys)}
}

func (b *blocks) add(keys []uint64, leader int32) {
	for _, key := range keys {
		if at := b.newest[key]; b.members[at].rank < fullBlock {
			b.newest[key] = int32(len(b.members))
			b.members = append(b.members, member{leader, at, b.members[at].rank + 1})
		}
	}
}

// sharing gives the leaders in order. The result lasts until the next call.
func (b *blocks) sharing(keys []uint64) []int32 {
	b.found = b.found[:0]
	for _, key := range keys {
		for at := b.newest[key]; at != 0; at = b.members[at].previous {
			b.found = append(b.found, b.members[at].leader)
		}
	}
	slices.Sort(b.found)
	return slices.Compact(b.found)
}

// appendKeys gives the keys by which near values meet. Two that differ in one word become the same
// when letters are left out of it. Two that differ in two words mostly still begin their words alike.
func appendKeys(keys []uint64, g *group) []uint64 {
	keys = append(keys, hash(g.joined))
	if len(g.words) > mostWords {
		return keys
	}
	var all uint64 // sums, which no order changes
	beginnings := hash(g.numbers)
	for _, word := range g.words {
		all += hash(word)
		beginnings += hash(word[:min(len(word), 2)])
	}
	keys = append(keys, all)
	if len(g.words) > 1 {
		keys = append(keys, beginnings)
	}
	for _, word := range g.words {
		keys = appendShortened(keys, all-hash(word), hashStart, []rune(word), allowedEdits(word))
	}
	return keys
}

// appendShortened adds a key for each way to leave up to so many letters out of the rest of a word.
func appendShortened(keys []uint64, others, state uint64, rest []rune, omissions int) []uint64 {
	for i := 0; omissions > 0 && i < len(rest); i++ {
		shortened := state
		for _, letter := range rest[i+1:] {
			shortened = mix(shortened, letter)
		}
		keys = append(keys, others+shortened)
		keys = appendShortened(keys, others, state, rest[i+1:], omissions-1)
		state = mix(state, rest[i])
	}
	return keys
}

// The hash is FNV-1a over letters. Unlike hash/fnv it can go on from any state without allocating.
const (
	hashStart uint64 = 14695981039346656037
	hashPrime uint64 = 1099511628211
)

func mix(state uint64, letter rune) uint64 { return (state ^ uint64(letter)) * hashPrime }

func hash(text string) uint64 {
	state := hashStart
	for _, letter := range text {
		state = mix(state, letter)
	}
	return state
}
