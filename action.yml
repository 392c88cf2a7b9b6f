name: Boxwright
description: Check the box diagrams, tables and code fences in Markdown, and annotate what needs repair.
branding:
  icon: box
  color: blue
inputs:
  paths:
    description: The files, folders and globs to check. Put spaces between them, or give one on each line.
    default: .
  since:
    description: A git revision, such as origin/main. Only the blocks changed since then are checked. The checkout needs fetch-depth 0.
    default: ''
  args:
    description: Further flags, such as --only diagrams. Quotes hold words together.
    default: ''
runs:
  using: composite
  steps:
    - name: Build Boxwright
      shell: bash
      run: cd "$GITHUB_ACTION_PATH" && node scripts/setup.mjs && node scripts/build.mjs cli
    - name: Check
      shell: bash
      # As variables, the inputs cannot become part of the script.
      env:
        BOXWRIGHT_PATHS: ${{ inputs.paths }}
        BOXWRIGHT_SINCE: ${{ inputs.since }}
        BOXWRIGHT_ARGS: ${{ inputs.args }}
      run: node "$GITHUB_ACTION_PATH/scripts/action.mjs"
