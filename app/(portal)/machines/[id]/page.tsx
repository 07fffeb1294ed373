import { FilesCard } from "@/components/attachments/files-card";
import { KeptRefusal } from "@/components/form/kept-refusal";
import { BeltsCard } from "@/components/machines/belts-card";
import { DrivesCard } from "@/components/machines/drives-card";
import { FittingCard } from "@/components/machines/fitting-card";
import { LabelMenu } from "@/components/machines/label-menu";
import { LogCard } from "@/components/machines/log-card";
import { MachineDetails } from "@/components/machines/machine-details";
import { MachineNotices } from "@/components/machines/machine-notices";
import { Link } from "@/components/ui/link";
import { PageHeader } from "@/components/ui/page-header";
import { getMachine } from "@/lib/desk/machines/get-machine";
import { getLabelNews } from "@/lib/desk/machines/open-label";
import { getBeltOffer } from "@/lib/desk/machines/order-belts";
import { listFiles } from "@/lib/desk/quotes/attachments/get-files";
import { page } from "@/lib/entry/web/page";
import { given } from "@/lib/formats/paper/paper";
import { href } from "@/lib/formats/url";
import * as fileActions from "../../attachments/actions";
import * as actions from "../actions";

export default page("signedIn", async ({ actor, t, params: { id } }) => {
  const view = await getMachine(actor, id);
  const { machine, accountName } = view;
  const { tag, name, site, accountId, drives } = machine;
  const [offer, { pending }, files] = await Promise.all([
    getBeltOffer(machine, true),
    getLabelNews(machine),
    listFiles(actor, { machineId: id }),
  ]);
  const staff = actor.role !== "customer";
  return (
    <>
      <PageHeader
        title={given([tag, name !== tag && name]).join(" · ")}
        back={{
          href: href("/machines", { account: staff ? accountId : undefined }),
          label: t("common.nav.machines"),
        }}
        lead={
          <>
            {staff && `${accountName} · `}
            <Link href={`/machines/sites/${site.id}`} className="link">
              {site.name || t("machines.site.unnamed")}
            </Link>
          </>
        }
      >
        <LabelMenu id={id} />
      </PageHeader>
      <KeptRefusal />
      <MachineNotices view={view} confirm={actions.confirmDriveFitted} />
      <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-[minmax(0,3fr)_minmax(0,2fr)]">
        <div className="grid grid-cols-1 gap-6">
          <BeltsCard
            {...{ actor, machine, offer, pending }}
            values={{ id }}
            action={actions.requestBelts}
          />
          <DrivesCard view={view} change={actions.submitMachineDrive} />
          {drives.map(
            (drive) =>
              drive.calculation && (
                <FittingCard key={drive.id} fitted={drive} named={drives.length > 1} />
              ),
          )}
        </div>
        <div className="grid grid-cols-1 gap-6">
          <LogCard view={view} add={actions.submitBeltChange} remove={actions.removeBeltChange} />
          <FilesCard {...{ actor, id, files }} on="machine" actions={fileActions} />
          <MachineDetails {...{ actor, machine, actions }} />
        </div>
      </div>
    </>
  );
});
