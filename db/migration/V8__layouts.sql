-- The computed layout of a large graph, in pieces: x and y of each vertex, 16 bits each.
create table layout_chunk (
  graph_id varchar(20) not null references graph (id) on delete cascade,
  chunk integer not null,
  bytes bytea not null,
  primary key (graph_id, chunk)
);
