import { ArrowDown, ArrowUp, Check, Ellipsis, Trash2 } from "lucide";
import { useRef, useState, type MouseEvent, type ReactNode } from "react";
import { useEditor } from "@/components/quotes/state/editor-context";
import { IntentButton } from "@/components/quotes/state/intent";
import { Icon } from "@/components/ui/icon";
import { bringIntoView, menuPanel, useDismissal } from "@/components/ui/menu";
import { quoteLimits } from "@/lib/desk/quotes/base/limits";
import { option } from "@/lib/desk/quotes/lines/options";
import { menuCell } from "./grid";

interface Props {
  /** Of the line or drive. */
  id: string;
  name: string;
  choice: string;
  /** Of the ways to offer something, those that are open to it. */
  allowed: (choices: string[]) => string[];
  movable: boolean;
  /** Its own actions, and the articles that it could sell. */
  actions?: ReactNode;
  articles?: ReactNode;
}

function Items({ id, choice, allowed, movable, actions, articles }: Props): ReactNode {
  const { t, draft } = useEditor();
  // Included, optional, the choices in use and one more.
  const numbers = Array.from(
    { length: Math.min(draft.lastChoice + 1, quoteLimits.choices) },
    (_, index) => String(index + 1),
  );
  const choices = allowed(["", option, ...numbers]);
  return (
    <>
      {actions}
      {movable &&
        (["up", "down"] as const).map((way) => (
          <IntentButton key={way} intent="move" target={id} detail={way} variant="menu">
            <Icon of={way === "up" ? ArrowUp : ArrowDown} />
            {t(`editor.menu.${way}`)}
            <kbd aria-hidden className="ml-auto font-sans text-xs text-muted max-sm:hidden">
              Alt {way === "up" ? "↑" : "↓"}
            </kbd>
          </IntentButton>
        ))}
      <IntentButton intent="remove" target={id} variant="menu">
        <Icon of={Trash2} />
        {t("editor.menu.remove")}
      </IntentButton>
      {choices.length > 0 && (
        <div
          role="group"
          aria-label={t("editor.menu.offered")}
          className="mt-1 border-t border-line pt-1"
        >
          {choices.map((value) => (
            <IntentButton
              key={value}
              intent="offer"
              target={id}
              detail={value}
              variant="menu"
              aria-pressed={value === choice}
            >
              <Icon of={Check} className={value === choice ? "" : "invisible"} />
              {value === "" || value === option
                ? t(`editor.menu.${value || "included"}`)
                : t("editor.menu.alternative", { choice: value })}
            </IntentButton>
          ))}
        </div>
      )}
      {articles}
    </>
  );
}

/** A row's seldom-used actions. Without JavaScript, its button posts the form and the page comes back with it open. */
export function RowMenu(props: Props): ReactNode {
  const { id, name, articles } = props;
  const { t, draft, store, scripted } = useEditor();
  const [open, setOpen] = useState(!scripted && draft.menu?.id === id);
  const ref = useRef<HTMLDivElement>(null);
  useDismissal(ref, open ? () => setOpen(false) : undefined);

  function toggle(event: MouseEvent): void {
    event.preventDefault();
    setOpen(!open);
    if (!open && articles) store.press({ intent: "menu", target: id });
  }

  function choose({ target }: MouseEvent): void {
    if (!(target as Element).closest("button")) return;
    ref.current?.querySelector("button")?.focus();
    // The button must still be in the form when it submits it.
    setTimeout(() => setOpen(false));
  }

  return (
    <div ref={ref} className={`${menuCell} ${open ? "z-20" : ""}`}>
      <IntentButton
        intent="menu"
        target={id}
        variant="quiet"
        aria-label={t("editor.menu.of", { name })}
        aria-expanded={open}
        onClick={toggle}
        className="px-1.5"
      >
        <Icon of={Ellipsis} className="text-muted" />
      </IntentButton>
      {open && (
        <div
          ref={scripted ? bringIntoView : undefined}
          onClick={choose}
          className={`${menuPanel} right-0 w-80 scroll-mb-24`}
        >
          <Items {...props} />
        </div>
      )}
    </div>
  );
}
