import type { AddressInput } from "./schema";

/** An address as it is written on an envelope. */
export function addressLines({
  street,
  postcode,
  city,
  country,
}: Omit<AddressInput, "kind">): string[] {
  return [...street.split("\n"), `${postcode} ${city}`, country]
    .map((line) => line.trim())
    .filter(Boolean);
}
