-- H2 would rebuild each of these for each change below, which slows an upgrade greatly.
drop index run_queue;
drop index run_by_experiment;
drop index run_by_experiment_status;
drop index run_by_graph_length;
drop index run_by_graph_bound;
drop index run_described;
drop index run_list;
drop index run_list_algorithm;
drop index run_list_status;
drop index run_list_schedule_length;
drop index run_list_lower_bound;
drop index run_list_seconds;

-- From here on, lower_bound holds only a bound whose proof the checker has accepted, so that no
-- query can take another for proved. Any other is in unchecked_bound, and proof_status says why.
alter table run add column proof_status varchar(10);
alter table run add column unchecked_bound integer;
update run set proof_status = 'waiting', unchecked_bound = lower_bound, lower_bound = null
  where stopped is not null;

create index run_queue on run (status, owner_id, priority, seq);
create index run_by_experiment on run (experiment_id, seq);
create index run_by_experiment_status on run (experiment_id, replaced, status, seq);
create index run_by_graph_length on run (graph_id, schedule_length);
create index run_by_graph_bound on run (graph_id, lower_bound);
create index run_described on run (described);
create index run_list on run (seq, graph_id, experiment_id, algorithm, owner_id);
create index run_list_algorithm on run (algorithm, seq, graph_id, experiment_id, owner_id);
create index run_list_status
  on run (status, seq, graph_id, experiment_id, algorithm, owner_id, schedule_length, lower_bound);
create index run_list_schedule_length
  on run (schedule_length, seq, graph_id, experiment_id, algorithm, owner_id, lower_bound);
create index run_list_lower_bound
  on run (lower_bound, seq, graph_id, experiment_id, algorithm, owner_id, schedule_length);
create index run_list_seconds
  on run (seconds, seq, graph_id, experiment_id, algorithm, owner_id, schedule_length, lower_bound);
create index run_by_proof_status on run (proof_status, seq);

-- 0.1.0 kept only rounded lengths for some graphs, and said so in a note on their source.
create table rounded_graph (
  graph_id varchar(20) primary key references graph (id) on delete cascade
);
insert into rounded_graph
  select distinct graph_id from graph_source where details like '%"Lengths were rounded up to %';

-- A run's gzipped proof, in pieces, if it has more to it than the certificate in the result.
create table proof_chunk (
  run_id varchar(20) not null references run (id) on delete cascade,
  chunk integer not null,
  bytes bytea not null,
  primary key (run_id, chunk)
);
