# No `types: [text]`: pre-commit takes a UTF-16 program for binary, so Quinteto tells them apart.
- id: quinteto-format
  name: quinteto format
  description: Format Blank, Krauts, GB, VAL and BFS programs.
  entry: quinteto format --write --skip-binary
  language: node
  files: (?i)\.(blk|blank|krauts|gb|val|pg|bfs)$
  require_serial: true
- id: quinteto-lint
  name: quinteto lint
  description: Lint Blank, Krauts, GB, VAL and BFS programs.
  entry: quinteto lint --skip-binary
  language: node
  files: (?i)\.(blk|blank|krauts|gb|val|pg|bfs)$
  require_serial: true
