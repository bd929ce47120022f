-- Edits the open file through Neovim's own client, and prints what happened as JSON.
local seen = {}

local function await(what, condition)
  assert(vim.wait(60000, condition, 20), 'gave up waiting for ' .. what)
end

local function text()
  return table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), '\n')
end

local function codes()
  return vim.tbl_map(function(it) return it.code end, vim.diagnostic.get(0))
end

local function change(what, action)
  local before = text()
  action()
  await(what, function() return text() ~= before end)
  seen[what] = text()
end

local function hover(line, column)
  vim.api.nvim_win_set_cursor(0, { line, column })
  vim.lsp.buf.hover()
  await('a hover', function() return #vim.api.nvim_list_wins() > 1 end)
  local window = vim.api.nvim_list_wins()[2]
  local lines = vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(window), 0, -1, true)
  vim.api.nvim_win_close(window, true)
  return table.concat(lines, '\n')
end

local function edit()
  local client = vim.lsp.start_client({
    cmd = { vim.env.NODE, vim.env.QUINTETO, 'lsp', '--stdio' },
    root_dir = vim.fn.getcwd(),
    on_exit = function(code) seen.exit = code end,
  })
  vim.lsp.buf_attach_client(0, client)
  await('diagnostics', function() return #codes() > 0 end)
  seen.faulty = codes()

  seen.keyword = hover(2, 0)
  seen.name = hover(3, 15)
  vim.lsp.buf.definition()
  await('the definition', function() return vim.fn.line('.') ~= 3 end)
  seen.definition = vim.api.nvim_win_get_cursor(0)
  change('renamed', function() vim.lsp.buf.rename('média') end)

  vim.ui.select = function(items, options, choose)
    seen.fix = options.format_item(items[1])
    choose(items[1])
  end
  vim.api.nvim_win_set_cursor(0, { 5, 0 })
  change('fixed', vim.lsp.buf.code_action)
  change('formatted', vim.lsp.buf.format or vim.lsp.buf.formatting)

  await('the warning', function() return codes()[1] == 'constant-condition' end)
  vim.fn.writefile({ '{"ignore": ["constant-condition"]}' }, 'quinteto.json')
  await('the new configuration', function() return #codes() == 0 end)

  vim.lsp.stop_client(client)
  await('the exit', function() return seen.exit ~= nil end)
end

local ok, failure = pcall(edit)
seen.failure = not ok and failure or nil
io.stdout:write(vim.json.encode(seen))
vim.cmd('qall!')
