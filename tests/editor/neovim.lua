-- Drives `entail lsp` from a headless Neovim: a diagnostic, a hover and a fix.
-- `.ci/editor` runs it, with the binary in $ENTAIL and an empty file open.

local PATIENCE = 60000

local function wait_for(what, condition)
  assert(vim.wait(PATIENCE, condition, 20), "timed out waiting for " .. what)
end

local function ask(method, params)
  params.textDocument = { uri = vim.uri_from_bufnr(0) }
  local _, response = next(assert(vim.lsp.buf_request_sync(0, method, params, PATIENCE)))
  return assert(response.result, "no answer to " .. method)
end

local function converse()
  local client = vim.lsp.start_client({ name = "entail", cmd = { vim.env.ENTAIL, "lsp" } })
  vim.lsp.buf_attach_client(0, client)
  -- The text is never saved, and the emoji takes two UTF-16 units and four bytes.
  vim.api.nvim_buf_set_lines(0, 0, -1, false, { "shown = show [True]", 'size = ("😀", lenght shown)' })

  wait_for("a diagnostic", function() return #vim.diagnostic.get(0) > 0 end)
  local diagnostic = vim.diagnostic.get(0)[1]
  assert(diagnostic.message:find("`lenght` is not in scope", 1, true), diagnostic.message)
  assert(diagnostic.lnum == 1 and diagnostic.col == 16, vim.inspect(diagnostic))

  local hover = ask("textDocument/hover", { position = { line = 0, character = 9 } }).contents.value
  assert(hover:find("show :: [Bool] -> String", 1, true), hover)
  assert(hover:find("instance Show a => Show [a]", 1, true), hover)

  local at = { line = 1, character = 14 }
  local range = { start = at, ["end"] = at }
  local actions = ask("textDocument/codeAction", { range = range, context = { diagnostics = {} } })
  vim.lsp.util.apply_workspace_edit(actions[1].edit, "utf-16")
  local mended = vim.api.nvim_buf_get_lines(0, 1, 2, true)[1]
  assert(mended == 'size = ("😀", length shown)', mended)
  wait_for("the diagnostic to go", function() return #vim.diagnostic.get(0) == 0 end)
end

local ok, problem = pcall(converse)
io.stderr:write(ok and "Neovim received a diagnostic, a hover and a fix" or problem, "\n")
vim.cmd(ok and "qall!" or "cquit")
