-- Every change to a job, each as one atomic step. Called as: command, arguments...
-- A worker repeats a call whose reply was lost, so each command must be safe to run twice.
-- Times are milliseconds on the server's clock: the machines' own clocks need not agree.

local TURNS = "crestline:turns"     -- unfinished jobs, scored by their next turn, in milliseconds of work
local ROUND = "crestline:round"     -- the score of the latest turn taken
local LEASES = "crestline:leases"   -- chunks sent and not yet done, as "<job>:<index>", scored by deadline
local HOLDERS = "crestline:holders" -- for each leased chunk that has begun, its worker
local WORKERS = "crestline:workers" -- workers, scored by when each will be taken for dead
local TOTALS = "crestline:totals"   -- counters for the metrics
local INPUTS = "crestline:inputs"   -- for each job that has an input, its size in bytes
local PROBE = "crestline:probe"     -- never exists, so a write to it shows what the server allows and changes nothing

local MAX_CRASHES = 3
local CHUNK_OVERHEAD = 20 -- what even an empty chunk costs a worker
local SMALL_SECONDS = 1    -- of CPU: such a job need not wait for a large one
local STAGING = 60000     -- how long an input that has no job yet outlives its latest piece

local call = redis.call
local clock = call("TIME")
local now = clock[1] * 1000 + math.floor(clock[2] / 1000)

local function job_key(id) return "crestline:job:" .. id end
-- What only an unfinished job needs: "plan", "merged", "crashes:<index>", and by index the partials not yet merged.
local function work_key(id) return "crestline:work:" .. id end
-- Of an analysis. The input has each chunk's size under its index, and its pieces under "<index>:<number>".
local function input_key(id) return "crestline:input:" .. id end
-- The output has the names of each chunk's pieces under its index, and each piece under its name.
local function output_key(id) return "crestline:output:" .. id end
local function owned_key(owner) return "crestline:owned:" .. owner end -- an owner's jobs, by microsecond of creation
local function notes_key(id) return "crestline:notes:" .. id end
local function field(id, name) return call("HGET", job_key(id), name) end
local function count(id, name) return tonumber(field(id, name)) end
local function is_open(id) return call("ZSCORE", TURNS, id) and call("EXISTS", job_key(id)) == 1 end
local function split(chunk) return string.match(chunk, "^(.+):(%d+)$") end
local function live_workers() return call("ZCOUNT", WORKERS, now, "+inf") end

local function drop_lease(chunk)
    call("ZREM", LEASES, chunk)
    call("HDEL", HOLDERS, chunk)
end

-- UNLINK frees a large value in the background.
local function drop_progress(id)
    call("UNLINK", work_key(id), notes_key(id))
    for _, chunk in ipairs(call("ZRANGE", LEASES, 0, -1)) do
        if split(chunk) == id then drop_lease(chunk) end
    end
end

local function drop_input(id)
    call("UNLINK", input_key(id))
    call("HDEL", INPUTS, id)
end

local function drop_work(id)
    call("ZREM", TURNS, id)
    drop_progress(id)
    drop_input(id)
end

local function close(id, status, ...)
    if not is_open(id) then return end
    drop_work(id) -- first, since a full server lets a script go on only if its first write takes no memory
    local expiry = now + count(id, "ttl")
    call("HSET", job_key(id), "status", status, "finished", now, ...)
    call("PEXPIREAT", job_key(id), expiry)
    if status == "succeeded" then call("PEXPIREAT", output_key(id), expiry) else call("UNLINK", output_key(id)) end
    local alias = field(id, "alias")
    if alias ~= "" then call("PEXPIREAT", alias, expiry) end
    call("HINCRBY", TOTALS, status, 1)
end

-- Takes a chunk from its worker, to be sent again. With a cause, the loss counts against the chunk.
local function take_back(chunk, cause)
    if call("HDEL", HOLDERS, chunk) == 0 then return end
    call("ZADD", LEASES, "XX", 0, chunk)
    if cause == "" then return end
    local id, index = split(chunk)
    call("HINCRBY", TOTALS, "crashes", 1)
    -- A site gets more tries, in which its worker only reports that it failed.
    local most = field(id, "kind") == "sites" and 2 * MAX_CRASHES or MAX_CRASHES
    if call("HINCRBY", work_key(id), "crashes:" .. index, 1) >= most then
        close(id, "failed", "error_code", "worker_crashed", "error_message", string.format(
            "chunk %d of %s crashed its worker %d times; the last time, the worker %s",
            index + 1, field(id, "chunks") or "?", most, cause))
    end
end

-- Moves a job back by the cost of its chunk, so that jobs share the workers' time evenly whatever their chunks' size.
local function take_turn(id)
    local round = math.max(1 + (call("GET", ROUND) or 0), call("ZSCORE", TURNS, id))
    call("SET", ROUND, round)
    call("ZADD", TURNS, round + CHUNK_OVERHEAD + math.floor(1000 * count(id, "cpu_seconds") / count(id, "chunks")), id)
end

-- The job whose turn is next, among those that may run further ahead of their merging.
local function next_job(max_ahead)
    for _, id in ipairs(call("ZRANGE", TURNS, 0, -1)) do
        local sent = count(id, "sent")
        if not sent then
            drop_work(id) -- evicted, or deleted by hand
            call("UNLINK", output_key(id))
        elseif sent < count(id, "chunks") and sent < count(id, "merged") + max_ahead then
            return id, sent
        end
    end
end

local function earlier_job(alias)
    local earlier = alias ~= "" and call("GET", alias)
    return earlier and call("EXISTS", job_key(earlier)) == 1 and earlier
end

local commands = {}

-- Makes room for the input of a job that is still to be created. Returns the id to go on with, as `create` does,
-- or the bytes that other inputs hold if there is no room.
function commands.reserve(id, alias, max_jobs, size, max_bytes)
    local earlier, held = earlier_job(alias), 0
    if earlier then return earlier end
    if call("ZCARD", TURNS) >= tonumber(max_jobs) then return false end
    for _, other in ipairs(call("HKEYS", INPUTS)) do
        if call("EXISTS", input_key(other)) == 0 then
            call("HDEL", INPUTS, other)
        elseif other ~= id then
            held = held + call("HGET", INPUTS, other)
        end
    end
    if held + size > tonumber(max_bytes) then return held end
    call("HSET", INPUTS, id, size)
    call("HSET", input_key(id), "reserved", now)
    call("PEXPIRE", input_key(id), STAGING)
    return id
end

-- Returns whether the reservation still held.
function commands.put_input(id, ...)
    if call("EXISTS", input_key(id)) == 0 then return false end
    call("HSET", input_key(id), ...)
    return call("PEXPIRE", input_key(id), STAGING)
end

function commands.drop_input(id)
    if not is_open(id) then drop_input(id) end
end

-- Returns the id of the job, which is an earlier one's if `alias` is taken, or nothing if the queue is full.
function commands.create(id, alias, max_jobs, plan, ...)
    local earlier = earlier_job(alias)
    if earlier then return earlier end
    if call("ZCARD", TURNS) >= tonumber(max_jobs) then return false end
    call("HSET", job_key(id), "status", "queued", "created", now, "alias", alias,
        "sent", 0, "computed", 0, "merged", 0, ...)
    call("HSET", work_key(id), "plan", plan)
    call("PERSIST", input_key(id))
    if alias ~= "" then call("SET", alias, id) end
    call("HINCRBY", TOTALS, "submitted", 1)
    local owned = owned_key(field(id, "owner"))
    for _, oldest in ipairs(call("ZRANGE", owned, 0, 3)) do
        if call("EXISTS", job_key(oldest)) == 0 then call("ZREM", owned, oldest) end
    end
    call("ZADD", owned, clock[1] .. string.format("%06d", clock[2]), id)
    call("ZADD", TURNS, call("INCR", ROUND), id) -- in this round, behind the new jobs that came before it
    return id
end

function commands.close(...) close(...) end

-- Starts a job over under a new plan, unless another worker has done so.
function commands.replan(id, old_plan, plan, ...)
    if not is_open(id) or call("HGET", work_key(id), "plan") ~= old_plan then return end
    drop_progress(id)
    call("UNLINK", output_key(id))
    call("HSET", work_key(id), "plan", plan)
    call("HSET", job_key(id), "sent", 0, "computed", 0, "merged", 0, "part_done", 0, ...)
end

-- Gives a job more chunks, unless it has them. With a new plan they are its next stage, and `chunk` ended the last.
function commands.extend(chunk, chunks, old_plan, plan, ...)
    local id = split(chunk)
    if plan ~= old_plan then drop_lease(chunk) end
    if not is_open(id) or call("HGET", work_key(id), "plan") ~= old_plan then return end
    if count(id, "chunks") >= tonumber(chunks) then return end
    if plan ~= old_plan then call("HSET", work_key(id), "plan", plan) end
    call("HSET", job_key(id), "chunks", chunks, ...)
end

-- Stores pieces of the input of a chunk that the job is about to get, from the one numbered `first`.
function commands.add_input(id, index, size, first, ...)
    if not is_open(id) or count(id, "chunks") > tonumber(index) then return end
    call("HSET", input_key(id), index, size)
    for place, piece in ipairs({...}) do
        local name = index .. ":" .. (first + place - 1)
        if call("HSET", input_key(id), name, piece) == 1 then call("HINCRBY", INPUTS, id, #piece) end
    end
end

local function send(id, index, lease)
    local chunk = id .. ":" .. index
    call("HINCRBY", job_key(id), "sent", 1)
    call("ZADD", LEASES, now + lease, chunk)
    take_turn(id)
    return chunk
end

local function is_small(id) return (count(id, "cpu_seconds") or math.huge) <= SMALL_SECONDS end

function commands.is_small(id) return is_small(id) end

-- Returns a waiting chunk of a small job, for a worker to compute beside the one in hand.
function commands.take_small(lease)
    for _, id in ipairs(call("ZRANGE", TURNS, 0, -1)) do
        if is_small(id) and count(id, "sent") < count(id, "chunks") then return send(id, count(id, "sent"), lease) end
    end
    return false
end

-- Returns the chunks to put on the queue: those whose lease ran out, then new ones up to one for each worker.
function commands.dispatch(lease)
    local workers, due = live_workers(), {}
    for _, chunk in ipairs(call("ZRANGEBYSCORE", LEASES, "-inf", now)) do
        take_back(chunk, "stopped answering")
        if workers > 0 and call("ZADD", LEASES, "XX", "CH", now + lease, chunk) == 1 then table.insert(due, chunk) end
    end
    for _ = call("ZCARD", LEASES) + 1, workers do
        local id, index = next_job(8 + 4 * workers)
        if not id then break end
        table.insert(due, send(id, index, lease))
    end
    return due
end

-- Gives a sent chunk to `worker` unless another has it. Returns whether it is still to compute, and the job's plan.
function commands.begin(chunk, worker, lease)
    local id, index = split(chunk)
    if not call("ZSCORE", LEASES, chunk) or not is_open(id) then return false end
    if (call("HGET", HOLDERS, chunk) or worker) ~= worker then return false end
    call("HSET", HOLDERS, chunk, worker)
    call("ZADD", LEASES, now + lease, chunk)
    if call("HSETNX", job_key(id), "started", now) == 1 then call("HSET", job_key(id), "status", "running") end
    local is_computed = tonumber(index) < count(id, "merged") or call("HEXISTS", work_key(id), index) == 1
    if call("EXISTS", input_key(id)) == 1 then is_computed = call("HEXISTS", output_key(id), index) == 1 end
    return {is_computed and 0 or 1, field(id, "format"), call("HGET", work_key(id), "plan"), field(id, "kind"),
        call("HGET", work_key(id), "crashes:" .. index) or "0"}
end

function commands.begin_next(worker, lease)
    local due = commands.dispatch(lease)
    return {due, due[1] and commands.begin(due[1], worker, lease) or {}}
end

function commands.is_open(id) return is_open(id) end

function commands.advance(id, part)
    if is_open(id) and tonumber(part) > (count(id, "part_done") or 0) then call("HSET", job_key(id), "part_done", part) end
end

function commands.put_piece(id, name, piece)
    if is_open(id) then call("HSETNX", output_key(id), name, piece) end
end

-- The output of a chunk of an analysis needs no merging, so it counts as merged at once.
local function put_output(id, index, names, ...)
    if not is_open(id) or call("HSETNX", output_key(id), index, names) == 0 then return end
    for _, note in ipairs({...}) do call("HINCRBY", notes_key(id), note, 1) end
    call("HINCRBY", job_key(id), "computed", 1)
    call("HINCRBY", job_key(id), "merged", 1)
    call("HINCRBY", TOTALS, "chunks", 1)
    if field(id, "sheds_inputs") and index ~= "0" then -- they were made from the first, and can be made again
        call("HINCRBY", INPUTS, id, -(call("HGET", input_key(id), index) or 0))
        call("HDEL", input_key(id), index)
        local number = 0
        while call("HDEL", input_key(id), index .. ":" .. number) == 1 do number = number + 1 end
    end
end

-- Stores the rest of a chunk's output, if `names` has any, in one step since each waits for the disk.
-- Returns the job's notes if no chunk lacks its output. Otherwise the chunk is done.
function commands.complete(chunk, names, last_piece, ...)
    local id, index = split(chunk)
    if names ~= "" then
        commands.put_piece(id, string.match(names, "%S+$"), last_piece)
        put_output(id, index, names, ...)
    end
    if is_open(id) and count(id, "computed") == count(id, "chunks") then return call("HGETALL", notes_key(id)) end
    drop_lease(chunk)
    return false
end

function commands.owner_and_status(id) return call("HMGET", job_key(id), "owner", "status", "computed", "chunks") end

function commands.put_partial(chunk, partial)
    local id, index = split(chunk)
    if is_open(id) and tonumber(index) >= count(id, "merged") and call("HSETNX", work_key(id), index, partial) == 1 then
        call("HINCRBY", job_key(id), "computed", 1)
        call("HINCRBY", TOTALS, "chunks", 1)
    end
end

-- Replaces the merged result if no one else has merged partial `index` in the meantime.
function commands.put_merged(id, index, merged)
    if is_open(id) and count(id, "merged") == tonumber(index) then
        call("HSET", work_key(id), "merged", merged)
        call("HDEL", work_key(id), index, "crashes:" .. index)
        call("HINCRBY", job_key(id), "merged", 1)
    end
end

function commands.done(chunk) drop_lease(chunk) end

-- A worker holds the chunk that it takes on the side under this name.
local function side_of(worker) return worker .. "+" end

local function renew(holder, lease, chunk)
    if chunk and call("ZSCORE", LEASES, chunk) and (call("HGET", HOLDERS, chunk) or holder) == holder then
        call("HSET", HOLDERS, chunk, holder)
        call("ZADD", LEASES, now + lease, chunk)
    end
end

function commands.heartbeat(worker, lease, chunk, side_chunk)
    call("ZREMRANGEBYSCORE", WORKERS, "-inf", now)
    call("ZADD", WORKERS, now + lease, worker)
    renew(worker, lease, chunk)
    renew(side_of(worker), lease, side_chunk)
end

function commands.release(worker, cause)
    for _, chunk in ipairs(call("HKEYS", HOLDERS)) do
        if call("HGET", HOLDERS, chunk) == worker then take_back(chunk, cause) end
    end
end

function commands.retire(worker, cause)
    call("ZREM", WORKERS, worker)
    commands.release(worker, cause)
    commands.release(side_of(worker), cause)
end

function commands.workers() return call("ZRANGEBYSCORE", WORKERS, now, "+inf") end

function commands.census()
    local queued, running, chunks = 0, 0, 0
    for _, id in ipairs(call("ZRANGE", TURNS, 0, -1)) do
        if is_open(id) then
            if field(id, "started") then running = running + 1 else queued = queued + 1 end
            chunks = chunks + count(id, "chunks") - count(id, "computed")
        end
    end
    local write = redis.pcall("SET", PROBE, 1, "XX") -- the script's first write, which is all that a full server checks
    local refusal = type(write) == "table" and write.err or ""
    if string.find(refusal, "READONLY") then return write end
    local busy = 0
    for _, holder in ipairs(call("HVALS", HOLDERS)) do
        if string.sub(holder, -1) ~= "+" then busy = busy + 1 end
    end
    return {live_workers(), busy, queued, running, chunks, call("HGETALL", TOTALS), refusal}
end

-- Returns how many partials are merged and, if there is something to do with them, the merged result and the next.
function commands.merge_state(id)
    if not is_open(id) then return false end
    local merged = count(id, "merged")
    local following = call("HGET", work_key(id), merged)
    if not following and merged < count(id, "chunks") then return false end
    return {merged, call("HGET", work_key(id), "merged"), following}
end

-- A demoted primary would go on answering reads, from data that may never change again.
local READS = {owner_and_status = true, is_open = true, workers = true}
if READS[ARGV[1]] then
    local write = redis.pcall("DEL", PROBE)
    if type(write) == "table" and string.find(write.err, "READONLY") then return write end
end

return commands[ARGV[1]](unpack(ARGV, 2))
