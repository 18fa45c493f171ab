-- From here on, lower_bound holds only a bound whose proof the checker has accepted, so that no
-- query can take another for proved. Any other is in unchecked_bound, and proof_status says why.
alter table run add column proof_status varchar(10);
alter table run add column unchecked_bound integer;
update run set proof_status = 'checked' where stopped is not null;
create index run_by_proof_status on run (proof_status, seq);

-- A run's proof, gzipped, in pieces.
create table proof_chunk (
  run_id varchar(20) not null references run (id) on delete cascade,
  chunk integer not null,
  bytes bytea not null,
  primary key (run_id, chunk)
);
