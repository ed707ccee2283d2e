-- One learner's work on one problem. The problem is copied here, so that editing a lesson changes nothing.
create table sitting (
    id text primary key,
    learner text not null,
    place text not null,
    problem text not null,
    seed text not null,
    units text not null,
    method text not null,
    options text not null,
    drill text not null,
    drill_count integer not null,
    comma text not null,
    mode text not null,
    step integer not null,
    finished boolean not null default false,
    touched bigint not null
);

create index sitting_of_learner on sitting (learner, place);

-- Played again in order, these give the attempt. Times are milliseconds since 1970.
create table action (
    sitting text not null references sitting (id) on delete cascade,
    number integer not null,
    mode text not null,
    type text not null,
    value text not null,
    entries text not null,
    made bigint not null,
    primary key (sitting, number)
);

-- What an action's entries were judged to be at the time. clean is set only for a cell's first try.
create table entry (
    sitting text not null,
    number integer not null,
    cell text not null,
    typed text not null,
    verdict text not null,
    skill text not null,
    clean boolean,
    mistake text not null,
    primary key (sitting, number, cell),
    foreign key (sitting, number) references action (sitting, number) on delete cascade
);

create table preference (
    learner text primary key,
    units text not null
);
