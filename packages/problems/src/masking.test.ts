import { expect, test } from "vitest";
import { isSensitiveName, maskCredentials } from "./index.ts";

test.for([
  "db.password",
  "DB_PW",
  "smtpPass",
  "clientSecret",
  "GITHUB_TOKEN",
  "auth.tokens[0]",
  "aws.credentials.id",
  "appPrivateKey",
  "OPENAI_APIKEY",
  "signing.key",
  "SENTRY_DSN",
])("%s is sensitive", (name) => expect(isSensitiveName(name)).toBe(true));

test.for([
  "mail.port",
  "token-ttl",
  "maxTokens",
  "cors.allow-credentials",
  "bypass",
  "monkey",
  "key-store-type",
  "passenger.count",
])("%s is not", (name) => expect(isSensitiveName(name)).toBe(false));

test.for([
  ["postgres://ada:p@ss/w#rd@db:5432/x", "postgres://******@db:5432/x"],
  ["https://ghp_token@git.example/x", "https://******@git.example/x"],
  ["ada:hunter2@tcp(db)/x", "ada:******@tcp(db)/x"],
  ["jdbc:oracle:thin:ada/hunter2@db", "jdbc:******@db"],
  ["jdbc:x://db?user=a&password=hunter2&ssl=true", "jdbc:x://db?user=a&password=******&ssl=true"],
  ["Server=db;Pwd=hunter 2;Db=x", "Server=db;Pwd=******;Db=x"],
  ['{"apiKey": "hunter2", "n": 1}', '{"apiKey": ******, "n": 1}'],
  ["Ada <ada@example.org>", "Ada <ada@example.org>"],
  ["mailto:ada@example.org", "mailto:ada@example.org"],
  ["https://example.org:8080/a?b=c", "https://example.org:8080/a?b=c"],
])("%s is shown as %s", ([text, shown]) => expect(maskCredentials(text)).toBe(shown));
