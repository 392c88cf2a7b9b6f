# Renders the pages on standard input, which NUL characters part, with the settings of Jekyll on GitHub Pages.
require 'kramdown'
require 'kramdown-parser-gfm'

$stdin.read.force_encoding('UTF-8').split("\0", -1)[0...-1].each do |page|
  print Kramdown::Document.new(page, input: 'GFM', hard_wrap: false, syntax_highlighter: nil).to_html, "\0"
end
