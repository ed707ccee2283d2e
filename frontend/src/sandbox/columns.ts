/** The fields that each table shows. They are named by the problem format's own keys. */
import { type Draft, ends, FIND_SORTS, LOAD_SORTS, names, type Row, type TableName } from "./draft";

export interface Column {
  key: string;
  label?: string;
  /** What may be picked. Without it, anything may be typed. */
  choices?: string[];
  /** What an empty field means. */
  usual?: string;
  /** For a field that is not simply one key of its row. */
  value?: string;
  set?: (row: Row, value: string) => void;
  /** Folded away until it is asked for, or has a value. */
  rare?: boolean;
}

const STIFFNESS = ["E", "A", "EI", "EA", "alpha", "depth"];
const BLOCKS = [
  "method",
  "options",
  "require",
  "energy",
  "space",
  "reciprocal",
  "dead-load",
  "live-load",
  "wind-load",
  "tributary-load",
  "load-combinations",
  "expect",
];
const TYPE: Column = { key: "type", choices: ["", "beam", "bar"], rare: true };
const SECANT: Column = { key: "secant", choices: ["", "true", "false"], rare: true };
const SENSE: Column = { key: "sense", choices: ["", "counterclockwise"], usual: "clockwise" };
const DIRECTION: Column = { key: "direction", usual: "down" };

export function columns(draft: Draft, table: TableName, row: Row): Column[] {
  const known = knownColumns(draft, table, row);
  const covered = ["format", ...known.map((column) => column.key)];
  return [...known, ...plain(Object.keys(row).filter((key) => row[key] && !covered.includes(key)))];
}

function knownColumns(draft: Draft, table: TableName, row: Row): Column[] {
  switch (table) {
    case "problem":
      return [
        { key: "title" },
        { key: "kind", choices: ["", "truss"], usual: "beam or frame" },
        { key: "hinges" },
        ...rare(["description", ...BLOCKS]),
      ];
    case "units":
      return [
        { key: "force", choices: ["N", "kN", "MN", "lb", "kip", "tf"] },
        { key: "length", choices: ["mm", "cm", "m", "in", "ft"] },
      ];
    case "defaults":
      return [...plain(["E", "I", "A"]), ...rare(STIFFNESS.slice(2)), TYPE, SECANT];
    case "joints":
      return plain(["name", "x", "y"]);
    case "members":
      return [
        { key: "name" },
        end(draft, row, 0),
        end(draft, row, 1),
        { key: "I" },
        ...rare([...STIFFNESS, "hinged", "parabola", "circle"]),
        TYPE,
        SECANT,
      ];
    case "supports":
      return [
        { key: "joint", choices: names(draft, "joints") },
        { key: "type", choices: ["fixed", "pin", "roller", "slider", "spring"] },
        ...rare(["angle", "kx", "ky", "kr"]),
      ];
    case "loads":
      return load(draft, row);
    case "find":
      return [{ key: "name" }, ...sorted(row, FIND_SORTS, "of"), { key: "at" }, DIRECTION, ...rare(["member", "side"])];
    case "vary":
      return [...plain(["name", "is", "from", "to", "step"]), { key: "values", label: "values", rare: true }];
  }
}

/** A member that is named after its joints goes on being so. */
function end(draft: Draft, row: Row, index: 0 | 1): Column {
  const joints = ends(draft, row);
  const set = (member: Row, value: string): void => {
    const [from, to] = index ? [joints[0], value] : [value, joints[1]];
    Object.assign(member, { from, to, name: member.name === joints.join("") ? from + to : member.name });
  };
  return { key: index ? "to" : "from", choices: names(draft, "joints"), value: joints[index], set };
}

function load(draft: Draft, row: Row): Column[] {
  const sort = LOAD_SORTS.find((key) => key in row);
  const joints = names(draft, "joints");
  const on: Column = {
    key: row.joint ? "joint" : "member",
    label: "on",
    choices: [...names(draft, "members"), ...joints],
    set: (each, value) =>
      Object.assign(each, joints.includes(value) ? { joint: value, member: "", at: "" } : { member: value, joint: "" }),
  };
  const at = row.joint ? [] : plain(["at"]);
  const rest: Record<string, Column[]> = {
    force: [...at, DIRECTION],
    couple: [...at, SENSE],
    distributed: [
      DIRECTION,
      ...rare(["from", "to"]),
      { key: "per", choices: ["", "projection"], usual: "length", rare: true },
    ],
    settlement: [DIRECTION],
    rotation: [SENSE],
  };
  return [
    on,
    ...sorted(row, LOAD_SORTS, "size", ["at", "from", "to", "per", "sense", "direction"]),
    ...(rest[sort ?? ""] ?? []),
  ];
}

/** A row whose sort is the key that its value stands under. Changing the sort clears what went with the old one. */
function sorted(row: Row, sorts: string[], label: string, cleared: string[] = []): Column[] {
  const sort = sorts.find((key) => key in row) ?? sorts[0] ?? "";
  const set = (each: Row, value: string): void => {
    each[value] = each[sort] ?? "";
    for (const key of [sort, ...cleared]) {
      delete each[key];
    }
  };
  return [
    { key: "sort", label: "sort", choices: sorts, value: sort, set },
    { key: sort, label },
  ];
}

function plain(keys: string[]): Column[] {
  return keys.map((key) => ({ key }));
}

function rare(keys: string[]): Column[] {
  return keys.map((key) => ({ key, rare: true }));
}
