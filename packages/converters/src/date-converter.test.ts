import { expect, test } from "vitest";
import { expectOnlyConfigErrors } from "../../../tooling/testing/arbitrary-text.ts";
import { dateConverter } from "./index.ts";

test.for([
  [undefined, "2024-02-29", "2024-02-29T00:00:00.000Z"],
  [undefined, "2024-03-02T10:30", "2024-03-02T10:30:00.000Z"],
  [undefined, "2024-03-02 10:30:05.25+0130", "2024-03-02T09:00:05.250Z"],
  ["dd/MM/yyyy", "02/03/2024", "2024-03-02T00:00:00.000Z"],
  ["M/d/yyyy 'at' H:mmX", "2/3/2024 at 9:05-05", "2024-02-03T14:05:00.000Z"],
])("with the format %s, %s is %s", ([format, text, iso]) => {
  expect(dateConverter({ format }).convert(text).toISOString()).toBe(iso);
});

test.for(["02/03/2024", "March 2, 2024", "2024-3-2", "2023-02-29", "2024-03-02T24:00", "1709337600"])(
  "%s is refused",
  (text) => {
    expect(() => dateConverter().convert(text)).toThrow(/must be an? /);
  },
);

test.for(["dd/MM/yy", "yyyy-mm-dd", "d MMM yyyy", "yyyy-MM-MM"])(
  "the format %s is refused when it is stated",
  (format) => {
    expect(() => dateConverter({ format })).toThrow("is a date format");
  },
);

test("arbitrary text throws nothing but a ConfigError", () => {
  expectOnlyConfigErrors(
    ["2024-03-02", "2024-13-45", "T10:30", "T99:99", "Z", "+99", ":00"],
    dateConverter().convert,
  );
});
