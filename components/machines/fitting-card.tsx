import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { Table } from "@/components/ui/table";
import { beltSet, type Fitted } from "@/lib/desk/machines/calculation";
import { bushesOf, stagesOf } from "@/lib/desk/machines/fitting";
import { pageWords } from "@/lib/entry/web/words";
import { installationAdvice, measure } from "@/lib/formats/paper/drive-text";
import { DeflectionPicture } from "./deflection-picture";

/** How to fit one drive's belts. `named` says which, on a machine with several. */
export function FittingCard({ fitted, named }: { fitted: Fitted; named: boolean }): ReactNode {
  const words = pageWords();
  const { t } = words;
  const drive = fitted.calculation?.drive;
  const title = t("machines.fitting.title") + (named ? ` · ${fitted.name || beltSet(fitted)}` : "");
  if (!drive?.installation) {
    return (
      <Card title={title}>
        <p className="text-muted">{t("machines.fitting.unknown")}</p>
      </Card>
    );
  }
  const { installation } = drive;
  const [stages, bushes] = [stagesOf(drive), bushesOf(drive)];
  const force = measure(
    words,
    installation.testForceN,
    "N",
    (installation.testForceN ?? 0) < 10 ? 1 : 0,
  );
  return (
    <Card title={title}>
      {(drive.loadPct ?? 0) > 100 && (
        <Notice tone="warn">{t("machines.fitting.overloaded")}</Notice>
      )}
      <div className="-mx-4 first:-mt-4">
        <Table
          label={title}
          rows={stages}
          rowKey={({ stage }) => stage}
          columns={[
            {
              header: t("machines.fitting.belts"),
              cell: ({ stage }) => t(`machines.label.${stage}`),
            },
            {
              header: t("machines.fitting.frequency"),
              cell: (row) => <b>{measure(words, row.spanFrequencyHz, "Hz")}</b>,
              figure: true,
            },
            Boolean(force) && {
              header: t("machines.fitting.deflection", { force }),
              cell: (row) => <b>{measure(words, row.deflectionMm, "mm")}</b>,
              figure: true,
            },
          ]}
        />
      </div>
      <DeflectionPicture
        title={t("machines.fitting.picture")}
        force={force}
        span={measure(words, installation.spanMm, "mm", 0)}
      />
      <p className="text-sm text-muted">{`${t("machines.fitting.safety")} ${installationAdvice(installation, words)}`}</p>
      {bushes.length > 0 && (
        <div className="border-t border-line pt-3">
          <h3 className="font-medium">{t("machines.fitting.bushes")}</h3>
          {bushes.map(({ role, bush, torqueNm }) => (
            <p key={role} className="flex justify-between gap-4">
              <span>{t("machines.fitting.bush", { bush, side: t(`quotes.part.${role}`) })}</span>{" "}
              <b className="figure">{measure(words, torqueNm, "Nm")}</b>
            </p>
          ))}
          <p className="pt-1 text-xs text-muted">{t("machines.fitting.bushSource")}</p>
        </div>
      )}
    </Card>
  );
}
