- id: boxwright
  name: boxwright
  description: Repair box diagrams, tables and code fences in Markdown.
  entry: boxwright --in-place
  language: node
  files: (?i)\.(md|markdown|mdx)$
- id: boxwright-check
  name: boxwright (check)
  description: Fail if a box diagram, table or code fence in Markdown needs repair.
  entry: boxwright --check
  language: node
  files: (?i)\.(md|markdown|mdx)$
