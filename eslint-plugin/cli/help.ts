export const HELP = `Checks visual-editor annotations against content.yaml, and JSX directives against their compilers.

Usage
  annolint [options] [paths]          Lint files, folders or quoted globs; by default the current folder
  annolint pages [--json] [paths]     Show each page's sections and keys, as the editor will see them
  annolint pages --affected FILE...   Show only the pages that a change to these files touches
  annolint sync [--dry-run] [paths]   Add missing keys to content.yaml; --dry-run prints the diff instead

Options
  --strict             Also run the strict rules
  --fix                Write the fixes that rules offer
  --staged             Lint what the next commit holds, and report what it breaks in other files
  --max-warnings <n>   Exit with 1 if there are more than n warnings
  -f, --format <name>  stylish (the default), json, sarif or github
  --no-config          Do not read the project's ESLint config
  -h, --help           Print this help
  -v, --version        Print the version

Exit codes
  0 no errors   1 errors, or too many warnings   2 could not run
`;
