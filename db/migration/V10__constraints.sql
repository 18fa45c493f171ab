-- A worker of 0.1.0 that stayed attached stored its bounds as if they had been checked. It also left
-- what such a run had started from, whose proof is that of another bound.
insert into loose_content (content_id) select content_id from attachment
  where item_id in (select id from run where proof_status is null and stopped is not null);
delete from attachment
  where item_id in (select id from run where proof_status is null and stopped is not null);
update run_start set gzipped_json = null
  where run_id in (select id from run where proof_status is null and stopped is not null);
update run set proof_status = 'waiting', unchecked_bound = lower_bound, lower_bound = null
  where proof_status is null and stopped is not null;

-- 0.2.0 gave up on a check that ran out of memory, so each gets another try.
update run set proof_status = 'waiting' where proof_status = 'undecided';

-- A backup by 0.2.0 may hold the first half of a commit, which nobody was told had succeeded.
delete from tombstone where item_id in (select id from run);
delete from tombstone where item_id in (select id from graph);
delete from tombstone where item_id in (select id from experiment);
delete from tombstone where item_id in (select id from graph_set);
insert into graph_source (graph_id, owner_id, created_at, details)
  select id, owner_id, created_at,
    '{"format":"unknown","options":{"format":"","lengths":"","scale":""},"notes":[],"warnings":'
      || '["A crash lost the record of where this graph came from."],"lengthChoices":[],"firstEdges":[]}'
  from graph where not exists (select 1 from graph_source where graph_id = graph.id);
update run set status = 'failed', error = 'A crash lost the result before it was stored.',
    schedule_length = null, lower_bound = null, unchecked_bound = null, dominating_set_size = null,
    stopped = null, seconds = null, proof_status = null
  where stopped is not null and not exists (select 1 from run_result where run_id = run.id);

-- Whoever generated a graph may publish it with their set. 0.2.0 recorded only the first to do so.
insert into graph_source (graph_id, owner_id, created_at, details)
  select made.graph_id, made.owner_id, original.created_at, original.details
  from (select m.graph_id, s.owner_id, min(g.seq) as seq
        from graph_set s join set_member m on m.set_id = s.id
          join graph_source g on g.graph_id = m.graph_id and g.details like '{"format":"generated"%'
        where s.generator is not null
        group by m.graph_id, s.owner_id) made
    join graph_source original on original.seq = made.seq
  where not exists (
    select 1 from graph_source own where own.graph_id = made.graph_id and own.owner_id = made.owner_id);

-- Whatever an older worker still holds is taken from it.
update run set status = case when cancel_requested then 'cancelled' else 'queued' end,
    finished_at = case when cancel_requested then current_timestamp end,
    ticket = null, ticket_version = null, started_at = null,
    progress_length = null, progress_lower_bound = null, progress_activity = null
  where status = 'running';

alter table run add constraint result_has_proof_status check (
  (stopped is null and proof_status is null) or (stopped is not null and proof_status is not null));
alter table run add constraint lower_bound_is_checked check (
  lower_bound is null or coalesce(proof_status, '') = 'checked');

-- A worker now gives its version as it takes a run. An older one finds this name in its log.
alter table run add constraint this_worker_is_too_old_so_upgrade_it check (
  (status <> 'running' or version is not null) and (status <> 'queued' or version is null));
