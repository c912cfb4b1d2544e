import type { LoadOptions } from "@propbind/config";
import type { Property, PropertySource } from "@propbind/sources";

/** An entry of node-config's custom-environment-variables file. */
export interface VariableMapping extends Pick<Property, "key" | "keys"> {
  readonly variable: string;
  readonly format?: "boolean" | "number" | "json";
}

/** How a folder's files are to be found. */
export interface FolderLayout {
  readonly options: Pick<LoadOptions, "defaults" | "envFiles" | "locations">;
  /** Set if the application's file is absent: the options that read its example instead. */
  readonly withExample?: Pick<LoadOptions, "locations">;
  /** Files that fit a location with `{profile}`, but seem to be no environment's. */
  readonly leftOut?: readonly string[];
  /** The application's file, if only its size put it before a file of another name. */
  readonly chosenBySize?: string;
  /** Set if the folder is node-config's. */
  readonly nodeConfig?: {
    readonly environments: readonly string[];
    readonly mappings: readonly VariableMapping[];
    /** The files that the mappings are from. */
    readonly files: readonly string[];
  };
}

/** One way to start the application: with one profile, or with an example as its `.env` file. */
export interface View {
  readonly name: string;
  /** What makes a load start so. */
  readonly options: LoadOptions;
  /** Highest first. */
  readonly sources: readonly PropertySource[];
}

/** All that was read from a folder. */
export interface Project extends FolderLayout {
  readonly cwd: string;
  readonly note: Note;
  /** Whether code reads the settings already, and must get the values that it had. Spring's files have no such code. */
  readonly asWritten: boolean;
  /** Whether `${NAME}` in a `.env` file has been a placeholder. */
  readonly expands: boolean;
  /** Whether code or a script gives a `.env` file by a path. That may lead anywhere, and `init` does not follow it. */
  readonly namesEnvFile: boolean;
  /** Whether some profile imports from a store, which `init` has not read. */
  readonly importsStore: boolean;
  readonly envPrefix: string | undefined;
  readonly views: readonly View[];
  /** Documents that no single profile activates, such as one for `prod & eu`. */
  readonly inactive: readonly PropertySource[];
  /** The variables that the code reads, each with the first file that does. */
  readonly readInCode: ReadonlyMap<string, string>;
  /** The paths of the files, from the folder. */
  readonly files: readonly string[];
  /** A profile that loads, if the application has no usable files without one. */
  readonly neededProfile?: string | undefined;
}

/** Takes a sentence about something that could not be carried over. */
export type Note = (text: string) => void;
