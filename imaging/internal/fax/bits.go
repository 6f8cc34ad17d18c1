package fax

// endOfLineZeros is how many zeros open an end-of-line mark. No code word has as many.
const endOfLineZeros = 11

// bits reads the most significant bit first, and zeros past the end.
type bits struct {
	data     []byte
	position int
}

func (b *bits) exhausted() bool { return b.position >= 8*len(b.data) }

func (b *bits) peek(count int) int {
	window := 0
	for i := b.position / 8; i < b.position/8+3; i++ {
		window <<= 8
		if i < len(b.data) {
			window |= int(b.data[i])
		}
	}
	return window >> (24 - b.position%8 - count) & (1<<count - 1)
}

func (b *bits) next() int {
	bit := b.peek(1)
	b.position++
	return bit
}

func (b *bits) word(t *table) (place int, ok bool) {
	entry := t[b.peek(longestWord)]
	b.position += int(entry.length)
	return int(entry.place), entry.length > 0
}

func (b *bits) atEndOfLine() bool { return b.peek(endOfLineZeros) == 0 }

// skipEndOfLine passes the mark and any padding before it.
func (b *bits) skipEndOfLine() {
	for !b.exhausted() && b.next() == 0 {
		continue
	}
}
