import type { Message, MessageKey, MessageValues } from "@/lib/formats/i18n/translator";

/** A refusal that the user can act on. `field` puts the message beside that form field. */
export class UserError extends Error implements Message {
  override readonly name = "UserError";

  constructor(
    readonly key: MessageKey,
    readonly values: MessageValues = {},
    readonly field?: string,
  ) {
    super(key);
  }
}

/** Someone else changed the record meanwhile. No field needs correcting: the form offers ways out. */
export class ConflictError extends UserError {}

/** The record does not exist, or the actor may not know that it does. */
export class NotFoundError extends Error {
  override readonly name = "NotFoundError";
}

export function found<T>(record: T | null | undefined): T {
  if (record === null || record === undefined) throw new NotFoundError();
  return record;
}
