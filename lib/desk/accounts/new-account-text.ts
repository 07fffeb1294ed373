/** A wish to create an account, which the account field posts in place of an existing one's name. */
export interface NewAccount {
  name: string;
  /** The user has been told of any account with nearly this name. */
  warned: boolean;
}

/** `+ Name`, which can also be typed, or `++ Name` once warned. */
export function writeNewAccount({ name, warned }: NewAccount): string {
  return `${warned ? "++" : "+"} ${name}`;
}

export function readNewAccount(text: string): NewAccount | undefined {
  const [, signs, name] = /^(\+\+?) +(\S.*)$/.exec(text.trim()) ?? [];
  return name ? { name, warned: signs === "++" } : undefined;
}
