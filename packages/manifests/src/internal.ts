// For the command alone. It may change in any release.

export { Deployment } from "./load/deployment.ts";
export { notInInput } from "./load/not-in-input.ts";
export { outcomeFor } from "./load/outcome.ts";
export { readContainer } from "./read-container.ts";
