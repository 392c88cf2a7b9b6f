# Renders the pages on standard input, which NUL characters part, as MkDocs does.
import sys

import markdown
import pymdownx.highlight

# Code stays plain. The setting `use_pygments` would also turn off the fences that have options, such as `hl_lines`.
pymdownx.highlight.pygments = False

# MkDocs always turns on the first three. The rest are those that Material for MkDocs recommends and that parse text.
EXTENSIONS = ['toc', 'tables', 'fenced_code', 'abbr', 'admonition', 'attr_list', 'def_list', 'footnotes', 'md_in_html']
PYMDOWN = ['arithmatex', 'betterem', 'caret', 'details', 'highlight', 'inlinehilite', 'keys', 'mark', 'superfences',
           'tabbed', 'tasklist', 'tilde']
SETTINGS = {
    'pymdownx.arithmatex': {'generic': True},
    'pymdownx.tabbed': {'alternate_style': True},
}

renderer = markdown.Markdown(extensions=EXTENSIONS + ['pymdownx.' + name for name in PYMDOWN], extension_configs=SETTINGS)
for page in sys.stdin.buffer.read().decode().split('\0')[:-1]:
    sys.stdout.buffer.write((renderer.reset().convert(page) + '\0').encode())
