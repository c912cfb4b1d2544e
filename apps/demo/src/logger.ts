import { LEVELS } from "./config.ts";

type Level = (typeof LEVELS)[number];

/** Writes a line if the logger's level allows it. */
export type Log = (logger: string, level: Level, message: string) => void;

/** `levels` is asked for every line, so it may change while the service runs. */
export function createLog(levels: () => Readonly<Record<string, Level>>, write: (line: string) => void): Log {
  function levelOf(logger: string): Level {
    const parent = logger.includes(".") ? logger.slice(0, logger.lastIndexOf(".")) : "root";
    return levels()[logger] ?? (logger === "root" ? "info" : levelOf(parent));
  }
  return (logger, level, message) => {
    if (LEVELS.indexOf(level) >= LEVELS.indexOf(levelOf(logger))) write(`${level} ${logger}: ${message}`);
  };
}
