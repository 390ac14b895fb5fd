// Each of the store's methods is one Lua script, and so atomic. All take the same three keys:
//   run     a hash of version, producer, status and aborted
//   log     a stream, whose nth event has the id 0-n
//   leases  the owner's running runs, each scored with the time at which its lease lapses

/** Of the three keys' contents. */
const VERSION = '1';

const PRELUDE = `
local run, log, leases = KEYS[1], KEYS[2], KEYS[3]
local version, producer, status, aborted = unpack(redis.call('HMGET', run, 'version', 'producer', 'status', 'aborted'))
if version and version ~= '${VERSION}' then
  return redis.error_reply('This run has the format ' .. version .. ', which needs a newer @rillmark/chat-server')
end

-- Redis has the one clock that all servers share.
local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)

local function leaseLeft()
  return (redis.call('ZSCORE', leases, run) or 0) - now
end

local function keep(ms)
  redis.call('PEXPIRE', run, ms)
  redis.call('PEXPIRE', log, ms)
end

local function renew(leaseMs, ttlMs)
  redis.call('ZADD', leases, now + leaseMs, run)
  if redis.call('PTTL', leases) < leaseMs then redis.call('PEXPIRE', leases, leaseMs) end
  keep(string.format('%d', leaseMs + ttlMs))
end

local function finish(ending)
  status = ending
  redis.call('HSET', run, 'status', ending)
  redis.call('ZREM', leases, run)
end
`;

/** Arguments: producer, leaseMs, ttlMs, maxRuns. */
export const START = `${PRELUDE}
if version then return 'exists' end
redis.call('ZREMRANGEBYSCORE', leases, '-inf', now)
if redis.call('ZCARD', leases) >= tonumber(ARGV[4]) then return 'too-many' end
redis.call('DEL', log)
redis.call('HSET', run, 'version', '${VERSION}', 'producer', ARGV[1], 'status', 'running')
renew(tonumber(ARGV[2]), ARGV[3])
return 'started'
`;

/** Arguments: producer, leaseMs, ttlMs, after, isLast, and the events. Publishes the last three, a line each. */
export const APPEND = `${PRELUDE}
if producer ~= ARGV[1] or status == 'interrupted' then return {} end
local length = redis.call('XLEN', log)
local wasEmpty = length == 0
local leaseMs, after, isLast, firstEvent = tonumber(ARGV[2]), tonumber(ARGV[4]), ARGV[5] == 'true', 6
if status == 'running' then
  local fits = after <= length
  if fits then
    for at = firstEvent + length - after, #ARGV do
      length = length + 1
      redis.call('XADD', log, '0-' .. length, 'event', ARGV[at])
    end
    if isLast or #ARGV >= firstEvent then redis.call('PUBLISH', log, table.concat(ARGV, '\\n', 4)) end
  end
  if fits and isLast then
    finish('ended')
    keep(ARGV[3])
  -- Renewing is half the work, so a lease that is all but new is left as it is. A new log needs its expiry.
  elseif wasEmpty or math.abs(leaseMs - leaseLeft()) > leaseMs / 50 then
    renew(leaseMs, ARGV[3])
  end
end
return { length, aborted and 1 or 0 }
`;

/** Arguments: after, count. Gives the status, and then the events. */
export const READ = `${PRELUDE}
if not version then return {} end
if status == 'running' and leaseLeft() <= 0 then finish('interrupted') end
local page = { status }
for _, entry in ipairs(redis.call('XRANGE', log, '(0-' .. ARGV[1], '+', 'COUNT', ARGV[2])) do
  page[#page + 1] = entry[2][2]
end
return page
`;

export const ABORT = `${PRELUDE}
if not version then return 0 end
redis.call('HSET', run, 'aborted', '1')
redis.call('PUBLISH', run, '')
return 1
`;
