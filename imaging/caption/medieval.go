package caption

// medievalFamilies follow the Medieval Unicode Font Initiative (MUFI) in the private use area.
var medievalFamilies = []string{"Junicode", "Junicode Two Beta", "Palemonas MUFI", "Andron Scriptor Web", "Cardo"}

// standIns are standard characters that look like the commonest of MUFI's private ones, for
// systems without such a font. The list is model-written.
var standIns = map[rune]string{
	0xe5b8: "m\u0304", 0xe5dc: "n\u0304", 0xe665: "p\u0304", 0xe681: "q\u0304", // with macron
	0xe8b3: "q\ua75b", 0xe8bf: "q\ua76b", // q joined to r rotunda, and to a final et
	0xeec5: "ct",
	0xf158: "\u204a",                   // Tironian et with stroke
	0xf1a5: "\ua76e", 0xf1a6: "\ua76f", // us on the base line
	0xf1ac: ";",
	0xf160: "?", 0xf161: "\u2e4e", 0xf1f0: "\u2e4e", // punctus interrogativus and elevatus
	0xf1e6: "\u2056,", 0xf1f2: "\u2025,", // positurae of dots and a comma
	0xf1f8: "\u00b7", // distinctio
}
