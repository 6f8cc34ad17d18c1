package gallery

import (
	"encoding/json"
	"fmt"
	"net/url"

	"github.com/deerdesk/deerdesk/clients/iiif"
)

// ownHabit is the spelling that this very service answered to for a kind of request.
func (s *service) ownHabit(kind iiif.Kind) (iiif.Spelling, bool) {
	if spelling, ok := s.cachedHabit(s.Base, kind); ok {
		return spelling, true
	}
	spelling, ok := s.description.Notes.Habits[kind]
	return spelling, ok
}

// habits gives the spelling to try first: the service's own, or else that of its neighbours,
// since one generator made all the pages of a book.
func (s *service) habits(cut iiif.Cut) iiif.Habits {
	kind := s.Kind(cut)
	spelling, ok := s.ownHabit(kind)
	if !ok {
		spelling, _ = s.cachedHabit(s.neighbourhood(), kind)
	}
	return iiif.Habits{kind: spelling}
}

func (s *service) learn(cut iiif.Cut, spelling iiif.Spelling) {
	kind := s.Kind(cut)
	data, _ := json.Marshal(spelling) // strings and flags always marshal
	for _, owner := range []string{s.Base, s.neighbourhood()} {
		if known, _ := s.cachedHabit(owner, kind); known != spelling {
			s.g.remember(habitKey(owner, kind), data)
		}
	}
}

func (s *service) cachedHabit(owner string, kind iiif.Kind) (spelling iiif.Spelling, ok bool) {
	data, ok := s.g.cache.Get(habitKey(owner, kind))
	ok = ok && json.Unmarshal(data, &spelling) == nil
	return spelling, ok
}

func (s *service) neighbourhood() string {
	host := s.Base
	if address, err := url.Parse(s.Base); err == nil {
		host = address.Host
	}
	return fmt.Sprint(host, " ", s.Info.API, " ", s.Static())
}

func habitKey(owner string, kind iiif.Kind) string { return "habit/" + string(kind) + "/" + owner }
