package importer

// Library is an institution that publishes its holdings as one IIIF collection.
type Library struct{ Name, Address string }

// WellKnown lists some, to start browsing from.
func WellKnown() []Library {
	return []Library{
		{"e-codices", "https://www.e-codices.unifr.ch/metadata/iiif/collection.json"},
		{"Digital Bodleian", "https://iiif.bodleian.ox.ac.uk/iiif/collection/top"},
		{"Cambridge Digital Library", "https://cudl.lib.cam.ac.uk/iiif/collection/all"},
		{"Bayerische Staatsbibliothek", "https://api.digitale-sammlungen.de/iiif/presentation/v2/collection/top"},
	}
}
