import { z } from "zod";
import { UserError } from "@/lib/formats/errors";

export interface Config {
  readonly databaseUrl: string;
  /** The public address, without a trailing slash. Links are made from it, never from a request. */
  readonly appUrl: string;
  /** Whether that address is https. */
  readonly secure: boolean;
  readonly authSecret: string;
  readonly smtpUrl: string | undefined;
  readonly mailFrom: string | undefined;
  readonly demo: boolean;
  readonly trustProxy: boolean;
  /** The folder that holds `dist/` and `prisma/`. */
  readonly packageRoot: string;
}

const optional = <T extends z.ZodType>(schema: T): z.ZodType<z.output<T> | undefined> =>
  z.preprocess((value) => (value === "" ? undefined : value), schema.optional());

const address = z
  .url({ protocol: /^https?$/, abort: true })
  .refine((url) => new URL(url).href === `${new URL(url).origin}/`)
  .transform((url) => new URL(url).origin);

const environment = z.object({
  // Not z.url(): a server reached by Unix socket has no host.
  DATABASE_URL: optional(z.string().regex(/^postgres(ql)?:\/\//)),
  APP_URL: optional(address),
  AUTH_SECRET: optional(z.string().min(32)),
  SMTP_URL: optional(z.url({ protocol: /^smtps?$/ })),
  MAIL_FROM: optional(z.string().regex(/^[^\r\n]*\S@\S[^\r\n]*$/)),
  TRUST_PROXY: optional(z.stringbool()),
  LOG_LEVEL: optional(z.enum(["debug", "info", "warn", "error", "silent"])),
  ENTRAXE_DEMO: optional(z.string()),
});

type Setting = Exclude<keyof z.infer<typeof environment>, "ENTRAXE_DEMO">;

function invalid(setting: Setting): never {
  throw new UserError(`operations.setting.${setting}`);
}

/** Set by the launcher; tests and scripts run from the package's own folder. */
export function packageRoot(): string {
  return process.env.ENTRAXE_ROOT ?? process.cwd();
}

function parseConfig(): Config {
  const parsed = environment.safeParse(process.env);
  if (!parsed.success) invalid(parsed.error.issues[0]?.path[0] as Setting);
  const env = parsed.data;
  return {
    get databaseUrl() {
      return env.DATABASE_URL ?? invalid("DATABASE_URL");
    },
    get authSecret() {
      return env.AUTH_SECRET ?? invalid("AUTH_SECRET");
    },
    appUrl: env.APP_URL ?? "http://localhost:3000",
    secure: env.APP_URL?.startsWith("https:") ?? false,
    smtpUrl: env.SMTP_URL,
    mailFrom: env.MAIL_FROM,
    demo: env.ENTRAXE_DEMO === "1",
    trustProxy: env.TRUST_PROXY ?? false,
    packageRoot: packageRoot(),
  };
}

const names = [...Object.keys(environment.shape), "ENTRAXE_ROOT"];
let last: { source: string; config: Config } | undefined;

/** Parsed again only after a change, as when the launcher fills in the database and the secret. */
export function config(): Config {
  const source = names.map((name) => process.env[name]).join("\0");
  if (last?.source !== source) last = { source, config: parseConfig() };
  return last.config;
}
