-- Replaces the faulty key of src/Home.jsx through the completion menu, and prints what it saw as JSON.
local TIMEOUT_MS = 60000
local POLL_MS = 50

local function press(keys)
  vim.api.nvim_input(keys)
end

-- Yields to the main loop, since `vim.wait` would keep typed keys from being handled.
local function wait_for(what, condition)
  local thread = coroutine.running()
  for _ = 1, TIMEOUT_MS / POLL_MS do
    if condition() then
      return
    end
    vim.defer_fn(function()
      coroutine.resume(thread)
    end, POLL_MS)
    coroutine.yield()
  end
  io.stderr:write('Timed out waiting for ' .. what .. '\n')
  vim.cmd('cquit 1')
end

local function drive()
  local seen = {}
  wait_for('a diagnostic', function()
    return #vim.diagnostic.get(0) > 0
  end)
  seen.diagnostics = vim.diagnostic.get(0)

  vim.o.completeopt = 'menuone,noselect'
  press('6Gci"loaves.<C-x><C-o>')
  wait_for('the completion menu', function()
    return vim.fn.pumvisible() == 1
  end)
  seen.menu = vim.tbl_map(function(item)
    return item.abbr
  end, vim.fn.complete_info().items)

  press('<C-n><C-y><Esc>')
  wait_for('the diagnostic to go', function()
    return vim.fn.mode() == 'n' and #vim.diagnostic.get(0) == 0
  end)
  seen.completedLine = vim.fn.getline(6)

  io.stdout:write(vim.fn.json_encode(seen))
  vim.cmd('qall!')
end

coroutine.wrap(function()
  local ok, problem = pcall(drive)
  if not ok then
    io.stderr:write(tostring(problem) .. '\n')
    vim.cmd('cquit 1')
  end
end)()
