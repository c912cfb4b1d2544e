// Lists, tuples, sets and maps, where their items repeat, collide or are refused.
import * as v from "valibot";
import { expect, test } from "vitest";
import { load, loadError } from "../../../../tooling/testing/load.ts";

const x = (schema) => v.object({ x: schema });
const digit = v.pipe(v.number(), v.maxValue(9));

test("a set's problem points to the item that was written, after repeats were dropped", () => {
  const { problems } = loadError(x(v.set(digit)), { yaml: "app.x:\n- 1\n- 1\n- 20" });
  expect(problems).toMatchObject([{ value: "20", origin: { line: 4 } }]);
});

test("each item of a set that cannot be converted is reported", () => {
  const { problems } = loadError(x(v.set(v.number())), { yaml: "app.x: [a, b]" });
  expect(problems.map(({ value }) => value)).toEqual(["a", "b"]);
});

test.for([
  ["items", { yaml: "app.x: [1, 2, 3, 4]" }, "app.x[2]"],
  ["one text", { env: { APP_X: "1,2,3,4" } }, "app.x"],
])("a tuple that is too long, written as %s, is one problem", ([, setting, name]) => {
  const schema = x(v.tuple([v.number(), v.number()]));
  expect(loadError(schema, { ...setting, unknownKeys: "error" }).problems).toMatchObject([
    { name, message: "app.x takes at most 2 items" },
  ]);
});

test("text for a list that holds only lists is refused, not split without end", () => {
  const nested = v.array(v.lazy(() => nested));
  expect(loadError(x(nested), { env: { APP_X: "a" } }).problems).toMatchObject([
    { message: "must be a list" },
  ]);
});

test("two keys that convert to one are one entry", () => {
  const schema = x(v.map(v.number(), v.object({ a: v.string(), b: v.string() })));
  expect(load(schema, { yaml: "app.x: {'007': {a: p}, '7': {b: q}}" }).value.x).toEqual(
    new Map([[7, { a: "p", b: "q" }]]),
  );
});

test("a key that cannot be converted is one problem, whatever lies below it", () => {
  const schema = x(v.map(v.number(), v.object({ a: v.string(), b: v.string() })));
  const { problems } = loadError(schema, { yaml: "app.x.one: {a: p, b: q}", unknownKeys: "error" });
  expect(problems).toMatchObject([{ code: "conversion", name: "app.x.one" }]);
});

test("a required Map that nothing sets is an empty Map", () => {
  expect(load(x(v.map(v.string(), v.string()))).value.x).toEqual(new Map());
});

test("a field that an item lacks is to be set where the list is, as a variable would replace the list", () => {
  const schema = x(v.array(v.object({ a: v.string(), b: v.string() })));
  expect(loadError(schema, { yaml: "app.x: [{a: p}]" }).problems).toMatchObject([
    { message: "Set app.x[0].b in the source that has the rest of its list" },
  ]);
});

test("an untyped value whose indices have a gap is an object, and loses nothing", () => {
  expect(load(x(v.unknown()), { env: { APP_X_0: "a", APP_X_2: "b" } }).value.x).toEqual({ 0: "a", 2: "b" });
});

test("with blankIsUnset, a blank item stays in its list", () => {
  const setting = { yaml: "app.x: [a, '', b]", blankIsUnset: true };
  expect(load(x(v.array(v.string())), setting).value.x).toEqual(["a", "", "b"]);
});

test("a check that needs a key of a map reports that entry as missing", () => {
  const hasMain = v.check((pools) => "main" in pools);
  const schema = x(v.pipe(v.record(v.string(), v.number()), v.forward(hasMain, ["main"])));
  expect(loadError(schema, { yaml: "app.x.spare: 1" }).problems).toMatchObject([
    { code: "missing", name: "app.x.main" },
  ]);
});

test("the items after a gap are one problem, and no unknown keys", () => {
  const setting = { yaml: "app.x[0]: a\napp.x[2]: b\napp.x[3]: c", unknownKeys: "error" };
  expect(loadError(x(v.array(v.string())), setting).problems).toMatchObject([{ code: "unbound-elements" }]);
});
