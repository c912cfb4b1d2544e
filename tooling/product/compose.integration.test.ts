// What a service gets, against Debian's `docker-compose config`, which needs no daemon.
import { expect, test } from "vitest";
import { composeVariables } from "../testing/compose.ts";
import { folder } from "../testing/folder.ts";
import { service, variablesOf } from "../testing/manifests.ts";

const SHELL = { SET: "shell", EMPTY: "", BOTH: "shell" };
const FILES = {
  ".env": "BOTH=file\nIN_FILE=file\nQUOTED='a b'\n",
  "a.env": "# comment\nA=1\nB=1\nC=a#b # comment\nD=\"x\\ny\"\nE='q'\nexport F=f\nG=${SET}\nUNSET=file\n",
  "b.env": "B=2\r\nH=\r\n",
  "base.yml": "services:\n  base:\n    image: a\n    environment: {A: base, B: base}\n",
};
const FORMS =
  "$SET ${SET} ${UNSET} ${UNSET:-a} ${UNSET-a} ${EMPTY:-a} ${EMPTY-a} ${SET:?e} ${EMPTY?e} $$SET ${BOTH} ${IN_FILE}-${QUOTED}";

test.for([
  [
    service(
      `environment:\n${FORMS.split(" ")
        .map((form, i) => `  - V${i}=${form}`)
        .join("\n")}`,
    ),
  ],
  [service("environment: ['${UNSET:-APP}_A=$$b', '${UNSET:-B=c}']")],
  [service("environment: {A: 010, B: 1.10, C: '1.10'}")],
  [service("environment: [SET, IN_FILE, UNSET, A=b=c, B=]")],
  [service("environment: {SET: , UNSET: , A: 1, B: ''}")],
  [service("env_file: [a.env, b.env]\nenvironment: [A=own, UNSET]")],
  [`x-common: &common {A: a, B: b}\n${service("environment:\n  <<: *common\n  B: own")}`],
  [service("extends: {file: base.yml, service: base}\nenvironment: [B=own]")],
  [
    service("env_file: a.env\nenvironment: {X: x, Y: y}"),
    service("env_file: b.env\nenvironment: [Y=later, Z=z]"),
  ],
])("files %# give what Compose gives", (texts) => {
  const names = texts.map((_, i) => `compose-${i}.yml`);
  const cwd = folder({ ...FILES, ...Object.fromEntries(names.map((name, i) => [name, texts[i]])) });
  expect(variablesOf(cwd, names, "web", SHELL)).toEqual(composeVariables(cwd, names, SHELL).web);
});
