import { Bindable } from "@propbind/binder";
import { loadEnvironment } from "@propbind/environment";
import fc from "fast-check";
import { expect, test } from "vitest";
import { cli } from "../../../../tooling/testing/cli.ts";
import { folder } from "../../../../tooling/testing/folder.ts";

const FILES = {
  json: "application.json",
  yaml: "application.yml",
  properties: "application.properties",
  env: ".env",
};

const environmentIn = (cwd: string, env = {}) => loadEnvironment({ cwd, env, argv: [], onWarning: () => {} });

async function roundTrip(cwd: string, format: string, env = {}) {
  const { out, err } = await cli(cwd, `print --reveal --format ${format}`, env);
  return { back: environmentIn(folder({ [FILES[format as keyof typeof FILES]]: out }), {}), out, err };
}

const PIECES = [
  ..."ab1 \t\n\r\\'\"`#:=,-[]{}$!&*~%@|>é\u001b\u0085\u2028",
  "${a}",
  "\\${",
  "\\n",
  "null",
  "😀",
  "\ud800",
];
const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }).map((pieces) => pieces.join(""));

test.each(Object.keys(FILES))(
  "any value printed as %s loads back, or is said to be left out",
  async (format) => {
    const values = fc.sample(texts, { numRuns: 3000, seed: 1 });
    const env = Object.fromEntries(values.map((value, i) => [`K_V${i}`, value]));
    const { back, out, err } = await roundTrip(folder({ "application.yml": "k.v0: x" }), format, env);
    const loaded = values.map((_, i) => back.get(`k.v${i}`));
    const isLeftOut = (i: number): boolean => format === "env" && loaded[i] === undefined;
    expect(loaded).toEqual(values.map((value, i) => (isLeftOut(i) ? undefined : value)));
    expect(loaded.filter((value) => value !== undefined).length).toBeGreaterThan(1500);
    const leftOut = values.filter((_, i) => isLeftOut(i)).length;
    expect(Number(/cannot hold these values.* and (\d+) more/.exec(err)?.[1] ?? -5) + 5).toBe(leftOut);
    expect(out).not.toContain("\u001b");
  },
);

test.each(["json", "yaml", "properties"])("any key printed as %s loads back", async (format) => {
  const keys = [...new Set(fc.sample(texts, { numRuns: 1500, seed: 2 }))];
  const entries = [
    ...keys.map((key, i) => [`k${i}.${key}x`, "v"]),
    ...["<<", "__proto__", "no", "z".repeat(2000)].map((key) => [key, "v"]),
  ];
  const cwd = folder({ "application.json": JSON.stringify({ m: Object.fromEntries(entries) }) });
  const bound = (from: ReturnType<typeof environmentIn>) => [
    ...(from.binder.bind("m", { ...Bindable.mapOf(Bindable.string), as: "Map" } as never).get() as Map<
      string,
      string
    >),
  ];
  const expected = bound(environmentIn(cwd));
  expect(expected.length).toBeGreaterThan(1000);
  expect(bound((await roundTrip(cwd, format)).back)).toEqual(expected);
});

const SHAPES = `
a:
  grid: [[1, 2], [3]]
  pools: [{ name: x, tags: [] }, { name: "0123" }]
  none: null
  list: []
  map: {}
  text: ""
  "[x.y]": { 10: b, 2: a }
`;

test.each(["json", "yaml"])(
  "lists, empty values and bracketed keys keep their shape as %s",
  async (format) => {
    const cwd = folder({ "application.yml": SHAPES });
    const { back, err } = await roundTrip(cwd, format);
    expect(back.binder.bind("a", Bindable.any).get()).toEqual(
      environmentIn(cwd).binder.bind("a", Bindable.any).get(),
    );
    expect(err).toBe("");
  },
);

test.each(["properties", "env"])(
  "as %s, an empty list is empty text, binds to a list, and is told of",
  async (format) => {
    const { back, err } = await roundTrip(folder({ "application.yml": SHAPES }), format);
    expect(back.binder.bind("a.list", Bindable.listOf(Bindable.string)).get()).toEqual([]);
    expect(back.binder.bind("a.grid", Bindable.listOf(Bindable.listOf(Bindable.integer))).get()).toEqual([
      [1, 2],
      [3],
    ]);
    expect(err).toContain("written as empty text: a.pools[0].tags, a.none, a.list, a.map");
  },
);

test.each(Object.keys(FILES))(
  "a name with a value and keys below it, and an unresolved one, load back from %s",
  async (format) => {
    const cwd = folder({ "application.properties": "l.com=a\nl.com.acme=b\nl.com.acme.x=c\nu=${NOPE}/x" });
    const { back, out, err } = await roundTrip(cwd, format);
    expect(["l.com", "l.com.acme", "l.com.acme.x"].map(back.get)).toEqual(["a", "b", "c"]);
    expect(
      environmentIn(folder({ [FILES[format as keyof typeof FILES]]: out }), { NOPE: "n" }).get("u"),
    ).toBe("n/x");
    expect(err).toContain("cannot be resolved, and keep their written text: u");
  },
);

test("keys that no variable can spell, or that would share one, are left out and named", async () => {
  const { out, err } = await roundTrip(
    folder({ "application.yml": 'a.b-c: 1\na.b.c: 2\n"m[/x]": 3' }),
    "env",
  );
  expect(out).toBe("A_B_C=1\n");
  expect(err).toContain("so they are left out: a.b.c, m[/x]");
});

test("the keys that steered the loading are not printed, so they do not steer it again", async () => {
  const yaml =
    "spring.profiles.active: p\npropbind.config.import: b.yml\n---\nspring.config.activate.on-profile: p\na: 1";
  const { out } = await roundTrip(folder({ "application.yml": yaml, "b.yml": "b: 2" }), "properties");
  expect(out.split("\n").sort()).toEqual(["", "a=1", "b=2"]);
});

test("a .env file has single quotes where they can hold the value, so that a shell runs nothing in it", async () => {
  const yaml = `a: $(date)\nb: "\\"x\\"\\n$(date)"\nc: "it's"`;
  const { out } = await cli(folder({ "application.yml": yaml }), "print --format env");
  expect(out).toBe(`A='$(date)'\nB='"x"\n$(date)'\nC="it's"\n`);
});
