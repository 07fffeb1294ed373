import type { ReactNode } from "react";
import type { Customer } from "@/lib/platform/auth/actor";
import { questionsShown } from "@/lib/desk/home/questions";
import { customerToDo, requestLength } from "@/lib/desk/home/to-do";
import { pageWords } from "@/lib/entry/web/words";
import type { FormAction } from "@/lib/platform/forms/state";
import { MachineLists } from "./machine-lists";
import { recordRows } from "./record-rows";
import { ShortList } from "./short-list";

export async function CustomerLists(props: {
  actor: Customer;
  today: string;
  requestBelts: FormAction;
}): Promise<ReactNode> {
  const { actor, today, requestBelts } = props;
  const { t, f } = pageWords();
  const toDo = await customerToDo(actor, today);
  const rows = recordRows(actor, { t, f }, today);
  return (
    <div className="grid items-start gap-6 lg:grid-cols-2">
      <div className="flex min-w-0 flex-col gap-6">
        <ShortList
          title={t("home.toAnswer")}
          lead={toDo.toAnswer.length > 0 ? t("home.beforeVat") : undefined}
          items={toDo.toAnswer}
          row={rows.withExpiry}
          all="/quotes?status=sent"
          empty={t("home.nothingToAnswer")}
        />
        <ShortList
          title={t("replies.questions.replies")}
          items={toDo.replies}
          length={questionsShown}
          row={rows.question}
        />
        <ShortList title={t("home.replies")} items={toDo.comments} row={(one) => rows.note(one)} />
        <MachineLists {...{ toDo, today, requestBelts }} staff={false} />
      </div>
      <div className="flex min-w-0 flex-col gap-6">
        <ShortList
          title={t("home.ownRequests")}
          items={toDo.requests}
          length={requestLength}
          row={(one) => ("designId" in one ? rows.note(one) : rows.orderRequest(one))}
        />

        <ShortList
          title={t("home.ownAnswers")}
          items={toDo.answered}
          row={rows.withStatus}
          all="/quotes"
        />
        <ShortList
          title={t("home.designs")}
          items={toDo.designs}
          row={rows.design}
          all="/designs"
          empty={t("home.noDesigns")}
        />
      </div>
    </div>
  );
}
