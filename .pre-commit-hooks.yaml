- id: annolint
  name: annolint
  description: Checks visual-editor annotations and JSX directives in what the commit holds.
  language: node
  entry: annolint --staged
  # A commit that only deletes a file can break others.
  always_run: true
  # One run sees the whole site; several would each report what the commit breaks.
  require_serial: true
