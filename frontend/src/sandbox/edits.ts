/** Changes to a draft that touch more than one field. */
import {
  type Draft,
  ends,
  items,
  list,
  names,
  type Place,
  type Point,
  plainNumber,
  type Row,
  rows,
  tidy,
} from "./draft";

/** A, B, … Z, then J27 and on. */
export function addJoint(draft: Draft, at: Point): string {
  const taken = names(draft, "joints");
  const name =
    [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].find((letter) => !taken.includes(letter)) ?? unused("J", taken, taken.length + 1);
  rows(draft, "joints").push({ name, x: tidy(at.x), y: tidy(at.y) });
  return name;
}

export function addMember(draft: Draft, from: string, to: string, like: Row = {}): void {
  const members = rows(draft, "members");
  if (from !== to && !members.some((member) => [from, to].every((joint) => ends(draft, member).includes(joint)))) {
    members.push(joining({ ...like }, from, to));
  }
}

/** Returns the new joint, or nothing if the member carries anything that would have to be shared out. */
export function split(draft: Draft, index: number, at: Point): string | undefined {
  const member = rows(draft, "members")[index];
  const used = [...rows(draft, "loads"), ...rows(draft, "find")].some((row) =>
    Object.values(row).includes(member?.name ?? ""),
  );
  if (!member || used || member.parabola || member.circle || member.hinged) {
    return undefined;
  }
  const [from, to] = ends(draft, member);
  const joint = addJoint(draft, at);
  rows(draft, "members").splice(index, 1, joining({ ...member }, from, joint), joining({ ...member }, joint, to));
  return joint;
}

export function setSupport(draft: Draft, joint: string, type: string): Place {
  const supports = rows(draft, "supports");
  const found = supports.findIndex((support) => support.joint === joint);
  const row = found < 0 ? supports.length : found;
  supports[row] = { joint, type };
  return { table: "supports", row };
}

export function toggleHinge(draft: Draft, joint: string): void {
  const problem = rows(draft, "problem")[0] ?? {};
  const hinges = items(problem.hinges);
  problem.hinges = list(hinges.includes(joint) ? hinges.filter((each) => each !== joint) : [...hinges, joint]);
}

/** Takes with it whatever stands on it. */
export function remove(draft: Draft, { table, row }: Place): void {
  const gone = rows(draft, table)[row];
  if (table === "joints" && gone) {
    for (const member of rows(draft, "members").filter((each) => ends(draft, each).includes(gone.name ?? ""))) {
      remove(draft, { table: "members", row: rows(draft, "members").indexOf(member) });
    }
    if (items(rows(draft, "problem")[0]?.hinges).includes(gone.name ?? "")) {
      toggleHinge(draft, gone.name ?? "");
    }
  }
  rows(draft, table).splice(row, 1);
  if (gone?.name && (table === "joints" || table === "members") && !names(draft, table).includes(gone.name)) {
    for (const other of ["supports", "loads", "find"] as const) {
      draft.tables[other] = rows(draft, other).filter(
        (each) => !referring(each, table).some((key) => items(each[key]).includes(gone.name ?? "")),
      );
    }
  }
}

/** Everything that names a joint or a member follows it. */
export function rename(draft: Draft, table: "joints" | "members", index: number, name: string): void {
  const row = rows(draft, table)[index] ?? {};
  const old = row.name ?? "";
  const follows =
    old &&
    name &&
    !names(draft, table).includes(name) &&
    names(draft, table).filter((each) => each === old).length === 1;
  const members = rows(draft, "members").map((member) => [member, ends(draft, member)] as const);
  row.name = name;
  for (const [member, joints] of members) {
    const [from, to] = joints.map((joint) => (follows && table === "joints" && joint === old ? name : joint));
    if (from && to && (member === row ? name !== from + to : from !== joints[0] || to !== joints[1])) {
      Object.assign(member, { from, to });
    }
  }
  const others = (["problem", "members", "supports", "loads", "find"] as const).flatMap((other) => rows(draft, other));
  for (const each of follows ? others : []) {
    for (const key of referring(each, table).filter((field) => items(each[field]).includes(old))) {
      each[key] = each[key]?.startsWith("[")
        ? list(items(each[key]).map((item) => (item === old ? name : item)))
        : name;
    }
  }
}

/** Makes a number vary about its value. Joints that line up go on lining up. */
export function vary(draft: Draft, { table, row, key = "" }: Place): void {
  const owner = rows(draft, table)[row] ?? {};
  const value = plainNumber(owner[key]);
  if (value) {
    const taken = rows(draft, "vary").map((each) => each.name ?? "");
    const name = unused({ force: "P", distributed: "w", couple: "M", at: "a" }[key] ?? key, taken, 1);
    const reach = Math.abs(value) * (table === "joints" || key === "at" ? 0.2 : 0.5);
    const power = 10 ** Math.floor(Math.log10(reach / 4));
    const step = power * ([5, 2].find((times) => times * power <= reach / 4) ?? 1);
    const half = step * Math.floor(reach / step + 1e-9);
    rows(draft, "vary").push({
      name,
      is: tidy(value),
      from: tidy(value - half),
      to: tidy(value + half),
      step: tidy(step),
    });
    for (const each of table === "joints"
      ? rows(draft, table).filter((joint) => plainNumber(joint[key]) === value)
      : [owner]) {
      each[key] = `=${name}`;
    }
  }
}

/** A name of two single letters says which joints it joins. */
function joining(member: Row, from: string, to: string): Row {
  const plain = from.length === 1 && to.length === 1;
  return { ...member, name: from + to, from: plain ? "" : from, to: plain ? "" : to };
}

/** The fields of a row that name a joint, or those that name a member. */
function referring(row: Row, table: "joints" | "members"): string[] {
  const place = row.name ? ["displacement", "rotation"] : [];
  return table === "joints"
    ? ["joint", "hinges", "hinged", "separation", ...(row.at ? [] : place)]
    : ["member", "chord-rotation", "bending", "shear", "axial", ...(row.at ? place : [])];
}

function unused(stem: string, taken: string[], from: number): string {
  return taken.includes(stem + from) ? unused(stem, taken, from + 1) : stem + from;
}
