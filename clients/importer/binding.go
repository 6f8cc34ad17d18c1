package importer

import (
	"io"
	"os"

	"github.com/deerdesk/deerdesk/catalog/formats/parcel"
	"github.com/deerdesk/deerdesk/catalog/formats/viscoll"
)

const bindingHead = 64 << 10

// isBinding tells the files that package courier imports, which would make nonsense as records.
func isBinding(head []byte) bool {
	head = head[:min(len(head), bindingHead)]
	return parcel.Is(head) || viscoll.Is(head)
}

func holdsBinding(path string) bool {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return false
	}
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer file.Close()
	head, err := io.ReadAll(io.LimitReader(file, bindingHead))
	return err == nil && isBinding(head)
}
