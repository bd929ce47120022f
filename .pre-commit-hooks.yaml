- id: quinteto-format
  name: quinteto format
  description: Format Blank, Krauts, GB, VAL and BFS programs.
  entry: quinteto format --write
  language: node
  types: [text]
  files: (?i)\.(blk|blank|krauts|gb|val|pg|bfs)$
  require_serial: true
- id: quinteto-lint
  name: quinteto lint
  description: Lint Blank, Krauts, GB, VAL and BFS programs.
  entry: quinteto lint
  language: node
  types: [text]
  files: (?i)\.(blk|blank|krauts|gb|val|pg|bfs)$
  require_serial: true
