// For the command alone. It may change in any release.

export { Deployment } from "./load/deployment.ts";
export { notInInput, outcomeFor } from "./load/outcome.ts";
export { readContainer } from "./read-container.ts";
