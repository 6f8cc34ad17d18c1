package downloads

import "testing"

func TestTheLeastRecentlyUsedFileMakesRoom(t *testing.T) {
	f := Folder{Dir: t.TempDir() + "/downloads", MaxBytes: 250}
	for _, key := range []string{"used", "idle", "new"} {
		f.Find("used")
		if _, err := f.Put(key, make([]byte, 100)); err != nil {
			t.Fatal(err)
		}
	}
	for key, want := range map[string]bool{"used": true, "idle": false, "new": true} {
		if _, ok := f.Find(key); ok != want {
			t.Errorf("%s: present is %v", key, ok)
		}
	}
}
