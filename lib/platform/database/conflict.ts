import type { UserError } from "@/lib/formats/errors";
import { Prisma } from "./generated/client";

/** For `.catch()`: turns a unique-constraint violation into the given refusal. */
export function onDuplicate(refusal: UserError): (error: unknown) => never {
  return (error) => {
    const duplicate =
      error instanceof Prisma.PrismaClientKnownRequestError && error.code === "P2002";
    throw duplicate ? refusal : error;
  };
}
