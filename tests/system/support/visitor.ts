// A browser without JavaScript, small enough to run many at once.
const entities: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', "#x27": "'" };

const unescape = (html: string) => html.replace(/&(amp|lt|gt|quot|#x27);/g, (_, e) => entities[e]!);

function attribute(tag: string, name: string): string | undefined {
  const value = new RegExp(`\\s${name}="([^"]*)"`).exec(tag)?.[1];
  return value && unescape(value);
}

/** What the form would post if nothing in it were touched. */
function defaults(form: string): FormData {
  const data = new FormData();
  const controls = /(<input[^>]*>)|(<(select|textarea)[^>]*>)(.*?)<\/\3>/gs;
  for (const [, input, opening, kind, content] of form.matchAll(controls)) {
    const tag = input ?? opening!;
    const name = attribute(tag, "name");
    const ticks = /type="(checkbox|radio)"/.test(tag);
    if (!name || /\sdisabled=/.test(tag) || (ticks && !/\schecked=/.test(tag))) continue;
    if (kind === "select") {
      const options = content!.match(/<option[^>]*>/g) ?? [];
      const chosen = options.find((option) => /\sselected=/.test(option)) ?? options[0] ?? "";
      data.append(name, attribute(chosen, "value") ?? "");
    } else {
      data.append(
        name,
        kind ? unescape(content!) : (attribute(tag, "value") ?? (ticks ? "on" : "")),
      );
    }
  }
  return data;
}

export interface Page {
  path: string;
  status: number;
  type: string;
  bytes: Buffer;
  html: string;
  /** The words on the page, without its scripts. */
  text: string;
}

/** What the first form on `page` whose markup holds `marker` would post, with these fields changed. */
export function filledIn(
  page: Page,
  marker: string,
  fields: Record<string, string | File>,
): FormData {
  const form = page.html.match(/<form.*?<\/form>/gs)?.find((form) => form.includes(marker));
  if (!form) throw new Error(`No form with "${marker}" on ${page.path}:\n${page.text}`);
  const body = defaults(form);
  for (const [name, value] of Object.entries(fields)) body.set(name, value);
  return body;
}

export class Visitor {
  /** Every Set-Cookie header received, attributes included. */
  readonly cookieHeaders: string[] = [];

  constructor(
    public origin: string,
    readonly cookies = new Map<string, string>(),
  ) {}

  /** Follows redirects. `path` may be a whole link, whose origin is then ignored. */
  async get(path: string, init: RequestInit = {}): Promise<Page> {
    const { pathname, search } = new URL(path, this.origin);
    const response = await fetch(this.origin + pathname + search, {
      ...init,
      redirect: "manual",
      headers: {
        origin: this.origin,
        "accept-language": "en",
        cookie: [...this.cookies].map((cookie) => cookie.join("=")).join("; "),
      },
    });
    for (const cookie of response.headers.getSetCookie()) {
      this.cookieHeaders.push(cookie);
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(cookie)!;
      this.cookies.set(name!, value!);
    }
    const bytes = Buffer.from(await response.arrayBuffer());
    const location = response.headers.get("location");
    if (location) return this.get(location);
    const html = bytes.toString();
    const text = html.replace(/<script.*?<\/script>|<!-- -->/gs, "").replace(/(<[^>]*>)+/g, " ");
    const type = response.headers.get("content-type") ?? "";
    return {
      path: pathname + search,
      status: response.status,
      type,
      bytes,
      html,
      text: unescape(text),
    };
  }

  /** Posts the first form on `page` whose markup holds `marker`, such as its button's words. */
  submit(page: Page, marker: string, fields: Record<string, string | File> = {}): Promise<Page> {
    return this.get(page.path, { method: "POST", body: filledIn(page, marker, fields) });
  }
}
