-- What a run starts from, if not from nothing: the bounds of earlier runs, or its own checkpoint.
-- Until the run has a result, that bound's proof is in proof_chunk under the run's id.
create table run_start (
  run_id varchar(20) primary key references run (id) on delete cascade,
  -- The runs that it continues, which may since have been deleted.
  schedule_from varchar(20),
  bound_from varchar(20),
  -- The solving time behind a checkpoint; 0 if there is none.
  spent_millis bigint not null,
  -- The schedule and the certificate. Null once the result, which repeats them, is stored.
  gzipped_json bytea
);
