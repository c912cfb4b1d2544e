/** The command cannot do its work as it was called. It ends with the status 2. The message quotes no value. */
export class UsageError extends Error {
  constructor(
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}
