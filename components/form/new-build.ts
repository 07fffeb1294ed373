// A new build may not know the action of a page drawn by the old one. The form is then posted as
// it would be without JavaScript, under the action of the same form on the new build's page.
const isReacts = (name: string): boolean => name.startsWith("$ACTION");

const wordsOf = (button: Element): string =>
  ["name", "value", "aria-label"].map((name) => button.getAttribute(name)) + button.textContent;

/** Two forms are alike when they have the same fields, and both have the button that was pressed. */
function alikeIn(page: Document, form: HTMLFormElement, button: Element | null): HTMLFormElement[] {
  const fieldsOf = (one: HTMLFormElement): string =>
    [...one.querySelectorAll("[name]")]
      .map((control) => control.getAttribute("name") ?? "")
      .filter((name) => !isReacts(name))
      .join();
  const pressed = button ?? form.querySelector("button");
  return [...page.forms].filter(
    (other) =>
      fieldsOf(other) === fieldsOf(form) &&
      [...other.querySelectorAll("button")].some(
        (one) => pressed && wordsOf(one) === wordsOf(pressed),
      ),
  );
}

function hiddenInput(name: string, value: string | File): HTMLInputElement {
  const input = Object.assign(document.createElement("input"), { name });
  if (typeof value === "string") return Object.assign(input, { type: "hidden", value });
  const chosen = new DataTransfer();
  if (value.name) chosen.items.add(value);
  return Object.assign(input, { type: "file", files: chosen.files });
}

/** False when the new page has no such form: a guess could run the wrong action. */
export async function postToNewBuild(
  form: HTMLFormElement,
  button: Element | null,
  data: FormData,
): Promise<boolean> {
  const response = await fetch(location.href);
  if (response.status >= 500) throw new Error(response.statusText);
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  const [before, now] = [alikeIn(document, form, button), alikeIn(page, form, button)];
  const twin = before.length === now.length && now[before.indexOf(form)];
  if (!twin) return false;

  const fields = [
    ...[...new FormData(twin)].filter(([name]) => isReacts(name)),
    ...[...data].filter(([name]) => !isReacts(name)),
  ];
  const plain = Object.assign(document.createElement("form"), {
    method: "post",
    enctype: "multipart/form-data",
    hidden: true,
  });
  plain.append(...fields.map(([name, value]) => hiddenInput(name, value)));
  document.body.append(plain);
  // A field named `submit` would hide the method.
  HTMLFormElement.prototype.submit.call(plain);
  return true;
}
