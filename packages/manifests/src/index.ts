// Only the command uses this package, through `/internal`. It offers nothing to applications.
export {};
