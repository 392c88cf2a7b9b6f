-- A filter that ignores its document. It renders the pages on standard input, which NUL characters part.
function Pandoc()
  for page in io.read('a'):gmatch('([^\0]*)\0') do
    local isRead, document = pcall(pandoc.read, page, 'markdown', PANDOC_READER_OPTIONS)
    local html = isRead and pandoc.write(document, 'html', { html_math_method = 'mathjax', wrap_text = 'none' })
    io.write(html or 'Pandoc cannot read this page.', '\0')
  end
  io.flush()
  os.exit(0)
end
