-- From here on, lower_bound holds only a bound whose proof the checker has accepted, so that no
-- query can take another for proved. Any other is in unchecked_bound, and proof_status says why.
alter table run add column proof_status varchar(10);
alter table run add column unchecked_bound integer;
update run set proof_status = 'checked' where stopped is not null;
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
