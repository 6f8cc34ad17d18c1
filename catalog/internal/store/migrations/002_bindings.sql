ALTER TABLE binding ADD COLUMN author TEXT NOT NULL DEFAULT '';
ALTER TABLE binding ADD COLUMN reasoning TEXT NOT NULL DEFAULT '';
-- For a quotation through a named binding: the object that it binds, by reference and as it is cited, and the label there.
ALTER TABLE quotation ADD COLUMN bound_object TEXT NOT NULL DEFAULT '';
ALTER TABLE quotation ADD COLUMN bound_title TEXT NOT NULL DEFAULT '';
ALTER TABLE quotation ADD COLUMN bound_label TEXT NOT NULL DEFAULT '';

-- Every state that a named binding has been in. Its placements follow from the latest.
CREATE TABLE binding_version (
    id      INTEGER PRIMARY KEY AUTOINCREMENT,
    binding INTEGER NOT NULL REFERENCES binding DEFERRABLE INITIALLY DEFERRED,
    number  INTEGER NOT NULL,
    made_at INTEGER NOT NULL,
    made_by TEXT NOT NULL,
    message TEXT NOT NULL, -- an i18n.Message as JSON
    leaves  INTEGER NOT NULL,
    model   BLOB NOT NULL, -- a collation.Model as JSON, in gzip
    UNIQUE (binding, number)
) STRICT;

-- A name that a binding has given up. Whichever takes it next counts its versions on from
-- here, so that a name and a version together never mean two bindings.
CREATE TABLE former_name (
    id           INTEGER PRIMARY KEY AUTOINCREMENT,
    object       INTEGER NOT NULL REFERENCES object DEFERRABLE INITIALLY DEFERRED,
    name         TEXT NOT NULL, -- folded
    last_version INTEGER NOT NULL,
    binding      INTEGER REFERENCES binding DEFERRABLE INITIALLY DEFERRED -- NULL once it is dropped
) STRICT;
CREATE INDEX former_name_object ON former_name (object, name);
CREATE INDEX former_name_binding ON former_name (binding);

-- A page that stands for a side without a picture. It outlasts its binding, as any page does.
CREATE TABLE placeholder (
    id   INTEGER PRIMARY KEY AUTOINCREMENT,
    page INTEGER NOT NULL UNIQUE REFERENCES page DEFERRABLE INITIALLY DEFERRED,
    leaf INTEGER NOT NULL,                       -- its id in the model
    back INTEGER NOT NULL CHECK (back IN (0, 1)) -- the verso, unless the leaf is reversed
) STRICT
