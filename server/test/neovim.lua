-- Uses only calls that every Neovim since 0.7 has.
local ok, failure = pcall(function()
  local id = vim.lsp.start_client({ name = 'boxwright', cmd = { vim.env.NODE, vim.env.CLI, '--lsp' }, root_dir = vim.fn.getcwd() })
  vim.lsp.buf_attach_client(0, id)
  assert(vim.wait(20000, function() return #vim.diagnostic.get(0) > 0 end), 'no diagnostics came')
  for _, found in ipairs(vim.diagnostic.get(0)) do
    io.stdout:write(found.lnum, ' ', found.code, ' ', found.message, '\n')
  end
  if vim.lsp.buf.format then vim.lsp.buf.format({ timeout_ms = 10000 }) else vim.lsp.buf.formatting_sync(nil, 10000) end
  vim.cmd('write')
end)
if not ok then io.stderr:write(failure) end
vim.cmd(ok and 'quitall' or 'cquit')
