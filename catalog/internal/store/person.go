package store

// Person is the account that the edit is recorded under.
func (e *Edit) Person() string { return person() }
