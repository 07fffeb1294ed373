import { PriceTabs } from "@/components/prices/price-tabs";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { Empty } from "@/components/ui/empty";
import { Link } from "@/components/ui/link";
import { PageHeader } from "@/components/ui/page-header";
import { Table } from "@/components/ui/table";
import { getCoverage, type ProfileCoverage } from "@/lib/desk/catalogue/pricing/coverage";
import { page } from "@/lib/entry/web/page";
import { partDescription } from "@/lib/formats/i18n/engine-text";
import type { Translate } from "@/lib/formats/i18n/translator";
import { href } from "@/lib/formats/url";

const tones = { whole: "good", partly: "warn", never: "bad" } as const;

function verdictOf({ belts, wholePulleys, gaps }: ProfileCoverage): keyof typeof tones {
  if (belts === 0 || wholePulleys === 0) return "never";
  return gaps.length > 0 ? "partly" : "whole";
}

function missing(t: Translate, { belts, pulleys, gaps }: ProfileCoverage): string[] {
  return [
    ...(belts === 0 ? [t("prices.coverage.noBelt")] : []),
    ...(pulleys === 0 ? [t("prices.coverage.noPulley")] : []),
    ...gaps.map(({ bush, boresMm }) =>
      boresMm.length > 0
        ? t("prices.coverage.noBore", { bush, bores: boresMm.join(", ") })
        : t("prices.coverage.noBush", { bush }),
    ),
  ];
}

export default page("manager", async ({ actor, t, f }) => {
  const { wanted, profiles, absent } = await getCoverage(actor);
  return (
    <>
      <PageHeader title={t("common.nav.prices")} />
      <PriceTabs current="/prices/coverage" />
      <Card flush title={t("prices.coverage.wanted")}>
        <Table
          label={t("prices.coverage.wanted")}
          rows={wanted}
          rowKey={({ part }) => part}
          empty={<Empty text={t("prices.coverage.noneWanted")} />}
          columns={[
            { header: t("sizing.fields.profile"), cell: ({ profile }) => profile },
            {
              header: t("files.fields.part"),
              cell: ({ part }) => (
                <Link href={href("/prices/article", { code: part })} className="link code">
                  {part}
                </Link>
              ),
            },
            {
              header: t("files.fields.description"),
              cell: ({ part }) => partDescription(t, { code: part }),
              secondary: true,
            },
            {
              header: t("prices.coverage.times"),
              cell: ({ count }) => f.number(count),
              figure: true,
            },
          ]}
        />
      </Card>
      <Card flush title={t("prices.coverage.byProfile")} lead={t("prices.coverage.lead")}>
        <Table
          label={t("prices.coverage.byProfile")}
          rows={profiles}
          rowKey={({ profile }) => profile}
          empty={<Empty text={t("prices.empty")} />}
          columns={[
            {
              header: t("sizing.fields.profile"),
              cell: ({ profile }) => <span className="code font-medium">{profile}</span>,
            },
            {
              header: t("prices.coverage.quotable"),
              cell: (one) => (
                <Badge tone={tones[verdictOf(one)]}>
                  {t(`prices.coverage.verdicts.${verdictOf(one)}`)}
                </Badge>
              ),
            },
            {
              header: t("prices.filter.belt"),
              cell: ({ belts, lengthsMm }) => (
                <>
                  {f.number(belts)}
                  {lengthsMm && (
                    <span className="block text-xs text-muted">
                      {[...new Set(lengthsMm)].map((mm) => f.number(mm, 0)).join("–")}&nbsp;mm
                    </span>
                  )}
                </>
              ),
              figure: true,
              secondary: true,
            },
            {
              header: t("prices.filter.pulley"),
              cell: ({ pulleys }) => f.number(pulleys),
              figure: true,
              secondary: true,
            },
            {
              header: t("prices.coverage.missing"),
              cell: (one) => (
                <ul className="min-w-44">
                  {missing(t, one).map((text) => (
                    <li key={text}>{text}</li>
                  ))}
                </ul>
              ),
            },
          ]}
        />
      </Card>
      {profiles.length > 0 && absent.length > 0 && (
        <p className="text-muted">{t("prices.coverage.absent", { profiles: absent.join(", ") })}</p>
      )}
    </>
  );
});
