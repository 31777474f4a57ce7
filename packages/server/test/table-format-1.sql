-- A store in table format 1. Every later release must open it whole, so never edit this file.
CREATE TABLE formweave_format (version INTEGER NOT NULL);
CREATE TABLE formweave_documents (
  collection TEXT NOT NULL, id TEXT NOT NULL, version INTEGER NOT NULL,
  type TEXT, data TEXT, meta TEXT,
  PRIMARY KEY (collection, id)
);
CREATE TABLE formweave_ops (
  collection TEXT NOT NULL, id TEXT NOT NULL, version INTEGER NOT NULL, op TEXT NOT NULL,
  PRIMARY KEY (collection, id, version)
);

INSERT INTO formweave_format VALUES (1);
INSERT INTO formweave_documents VALUES (
  'forms', 'a', 3, 'http://sharejs.org/types/JSONv0',
  '{"title":"Desks","due":{"$date":"1970-01-01T00:00:00.000Z"}}',
  '{"ctime":1797733992048,"mtime":1797733992075,"_create":{"v":0}}'
);
INSERT INTO formweave_ops VALUES
  ('forms', 'a', 0, '{"create":{"type":"http://sharejs.org/types/JSONv0","data":{"title":""}},"v":0,"m":{"ts":1797733992048,"user":{"id":"bot","name":"Bot"}}}'),
  ('forms', 'a', 1, '{"src":"4I8-wlqYzghjFRipnGglv0psqjNH.0","seq":1,"v":1,"op":[{"p":["title",0],"si":"Desks"}],"m":{"ts":1797733992063,"user":{"id":"bot","name":"Bot"}}}'),
  ('forms', 'a', 2, '{"src":"4I8-wlqYzghjFRipnGglv0psqjNH.0","seq":2,"v":2,"op":[{"p":["due"],"oi":{"$date":"1970-01-01T00:00:00.000Z"}}],"m":{"ts":1797733992075,"user":{"id":"bot","name":"Bot"}}}');
