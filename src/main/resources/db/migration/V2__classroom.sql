create index sitting_at_place on sitting (place);

-- An account's id is also its learner id. A new stamp signs it out everywhere.
create table account (
    id text primary key,
    login text not null unique,
    name text not null,
    password text not null,
    teacher boolean not null,
    stamp text not null
);

-- The digest of a token: a session's, or that of a one-time link for the first teacher, an invitation or a new password.
create table ticket (
    id text primary key,
    purpose text not null,
    account text references account (id) on delete cascade,
    expires bigint not null
);

-- Failed sign-ins and wrong join codes of the last few minutes.
create table failure (
    source text not null,
    made bigint not null
);

create index failure_of_source on failure (source);

create table class (
    id text primary key,
    teacher text not null references account (id),
    name text not null,
    zone text not null,
    code text not null unique
);

-- A line of the roster. It has no account until the student joins, and no ids unless it was imported.
create table member (
    id text primary key,
    class text not null references class (id) on delete cascade,
    account text references account (id) on delete cascade,
    name text not null,
    email text not null,
    id_number text not null,
    canvas_id text not null,
    sis_login text not null,
    section text not null,
    imported boolean not null,
    unique (class, account)
);

create table assignment (
    id text primary key,
    class text not null references class (id) on delete cascade,
    terms text not null,
    made bigint not null
);

-- One student's seed, and the teacher's exceptions for them. grade is a cache, good while its inputs are still graded_on.
create table submission (
    assignment text not null references assignment (id) on delete cascade,
    account text not null references account (id) on delete cascade,
    seed bigint not null,
    numbers text not null,
    extension bigint,
    override double precision,
    grade text not null default '',
    graded_on text not null default '',
    primary key (assignment, account)
);
