import type { ReactNode } from "react";
import { ActionButton } from "@/components/form/form";
import type { Staff } from "@/lib/platform/auth/actor";
import type { FormAction } from "@/lib/platform/forms/state";
import { questionsShown } from "@/lib/desk/home/questions";
import { requestLength, staffToDo } from "@/lib/desk/home/to-do";
import { href } from "@/lib/formats/url";
import { pageWords } from "@/lib/entry/web/words";
import { callsShown } from "@/lib/desk/home/calls";
import { CallRow } from "./call-row";
import { MachineLists } from "./machine-lists";
import { recordRows } from "./record-rows";
import { ShortList } from "./short-list";

interface Props {
  actor: Staff;
  today: string;
  dismiss: FormAction;
  call: FormAction;
  remind: FormAction;
  requestBelts: FormAction;
}

/** On the left, what someone is waiting for; on the right, what to keep an eye on. */
export async function StaffLists({
  actor,
  today,
  dismiss,
  call,
  remind,
  requestBelts,
}: Props): Promise<ReactNode> {
  const { t, f } = pageWords();
  const toDo = await staffToDo(actor, today);
  const rows = recordRows(actor, { t, f }, today);
  const salesperson = actor.role === "manager" ? undefined : actor.id;
  return (
    <div className="grid items-start gap-6 lg:grid-cols-2">
      <div className="flex min-w-0 flex-col gap-6">
        <ShortList
          title={t("replies.questions.toReply")}
          items={toDo.questions}
          length={questionsShown}
          row={rows.question}
        />
        <ShortList
          title={t("home.approved")}
          items={toDo.approved}
          row={rows.approved}
          all={href("/quotes", { status: "draft", salesperson: actor.id })}
        />
        <ShortList
          title={t("home.approvals", { role: actor.role })}
          items={toDo.approvals}
          row={rows.withDate}
          all={href("/quotes", { status: "awaitingApproval", salesperson })}
        />
        <ShortList
          title={t("home.requests")}
          items={toDo.requests}
          length={requestLength}
          row={(request) =>
            "designId" in request
              ? rows.note(
                  request,
                  <ActionButton
                    action={dismiss}
                    values={{ id: request.id }}
                    variant="quiet"
                    label={t("home.dismissNamed", { name: request.designName })}
                  >
                    {t("home.dismiss")}
                  </ActionButton>,
                )
              : rows.orderRequest(request)
          }
          empty={t("home.noRequests")}
        />
        <ShortList
          title={t("home.comments")}
          items={toDo.comments}
          row={(comment) => rows.note(comment)}
        />
        <ShortList
          title={t("home.drafts")}
          items={toDo.drafts}
          row={rows.withDate}
          all={href("/quotes", { status: "draft", salesperson: actor.id })}
          empty={t("home.noDrafts")}
        />
      </div>
      <div className="flex min-w-0 flex-col gap-6">
        <ShortList
          title={t("chasing.today")}
          items={toDo.calls}
          length={callsShown}
          row={(quote) => <CallRow key={quote.id} {...{ quote, today, call, remind }} />}
          empty={t("chasing.nothingToday")}
        />
        <MachineLists {...{ toDo, today, requestBelts }} staff />
        <ShortList
          title={t("home.answers")}
          items={toDo.answered}
          row={rows.withStatus}
          all={href("/quotes", { salesperson })}
        />
      </div>
    </div>
  );
}
