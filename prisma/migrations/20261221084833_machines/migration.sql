-- CreateEnum
CREATE TYPE "MachineEventKind" AS ENUM ('changed', 'asked', 'ordered', 'fitted', 'removed', 'labelRevoked');

-- AlterTable
ALTER TABLE "Attachment" ADD COLUMN     "machineId" UUID;

-- AlterTable
ALTER TABLE "Design" ADD COLUMN     "machineId" UUID;

-- AlterTable
ALTER TABLE "EnquiryRow" ADD COLUMN     "driveName" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "machineId" UUID,
ADD COLUMN     "machineName" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "site" TEXT NOT NULL DEFAULT '';

-- AlterTable
ALTER TABLE "QuoteLine" ADD COLUMN     "machineId" UUID;

-- CreateTable
CREATE TABLE "Site" (
    "id" UUID NOT NULL,
    "accountId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "addressId" UUID,

    CONSTRAINT "Site_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Machine" (
    "id" UUID NOT NULL,
    "accountId" UUID NOT NULL,
    "siteId" UUID NOT NULL,
    "tag" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "name" TEXT NOT NULL DEFAULT '',
    "notes" TEXT NOT NULL DEFAULT '',
    "intervalMonths" INTEGER,
    "belts" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "dueOn" DATE,
    "hungryUntil" DATE,
    "labelToken" TEXT NOT NULL,
    "labelAt" TIMESTAMPTZ(3) NOT NULL,
    "search" TEXT NOT NULL DEFAULT '',

    CONSTRAINT "Machine_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "FittedDrive" (
    "id" UUID NOT NULL,
    "machineId" UUID NOT NULL,
    "name" TEXT NOT NULL DEFAULT '',
    "quantity" INTEGER NOT NULL DEFAULT 1,
    "beltCode" TEXT NOT NULL,
    "beltCount" INTEGER NOT NULL,
    "brand" TEXT NOT NULL DEFAULT '',
    "calculation" JSONB,
    "revisionId" UUID,
    "fittedAt" TIMESTAMPTZ(3) NOT NULL,
    "removedAt" TIMESTAMPTZ(3),

    CONSTRAINT "FittedDrive_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "MachineEvent" (
    "id" SERIAL NOT NULL,
    "machineId" UUID NOT NULL,
    "kind" "MachineEventKind" NOT NULL,
    "day" DATE NOT NULL,
    "name" TEXT NOT NULL,
    "detail" TEXT NOT NULL DEFAULT '',
    "quoteId" UUID,

    CONSTRAINT "MachineEvent_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Site_addressId_idx" ON "Site"("addressId");

-- CreateIndex
CREATE UNIQUE INDEX "Site_accountId_key_key" ON "Site"("accountId", "key");

-- CreateIndex
CREATE UNIQUE INDEX "Machine_labelToken_key" ON "Machine"("labelToken");

-- CreateIndex
CREATE INDEX "Machine_accountId_search_idx" ON "Machine"("accountId", "search");

-- CreateIndex
CREATE INDEX "Machine_search_idx" ON "Machine" USING GIN ("search" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "Machine_dueOn_idx" ON "Machine"("dueOn");

-- CreateIndex
CREATE INDEX "Machine_hungryUntil_idx" ON "Machine"("hungryUntil");

-- CreateIndex
CREATE UNIQUE INDEX "Machine_siteId_key_key" ON "Machine"("siteId", "key");

-- CreateIndex
CREATE INDEX "FittedDrive_machineId_idx" ON "FittedDrive"("machineId");

-- CreateIndex
CREATE INDEX "FittedDrive_revisionId_idx" ON "FittedDrive"("revisionId");

-- CreateIndex
CREATE INDEX "MachineEvent_machineId_idx" ON "MachineEvent"("machineId");

-- CreateIndex
CREATE INDEX "MachineEvent_quoteId_idx" ON "MachineEvent"("quoteId");

-- CreateIndex
CREATE INDEX "Attachment_machineId_idx" ON "Attachment"("machineId");

-- CreateIndex
CREATE INDEX "Design_machineId_idx" ON "Design"("machineId");

-- CreateIndex
CREATE INDEX "EnquiryRow_machineId_idx" ON "EnquiryRow"("machineId");

-- AddForeignKey
ALTER TABLE "Attachment" ADD CONSTRAINT "Attachment_machineId_fkey" FOREIGN KEY ("machineId") REFERENCES "Machine"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Design" ADD CONSTRAINT "Design_machineId_fkey" FOREIGN KEY ("machineId") REFERENCES "Machine"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "EnquiryRow" ADD CONSTRAINT "EnquiryRow_machineId_fkey" FOREIGN KEY ("machineId") REFERENCES "Machine"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Site" ADD CONSTRAINT "Site_accountId_fkey" FOREIGN KEY ("accountId") REFERENCES "Account"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Site" ADD CONSTRAINT "Site_addressId_fkey" FOREIGN KEY ("addressId") REFERENCES "Address"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Machine" ADD CONSTRAINT "Machine_accountId_fkey" FOREIGN KEY ("accountId") REFERENCES "Account"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Machine" ADD CONSTRAINT "Machine_siteId_fkey" FOREIGN KEY ("siteId") REFERENCES "Site"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "FittedDrive" ADD CONSTRAINT "FittedDrive_machineId_fkey" FOREIGN KEY ("machineId") REFERENCES "Machine"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "FittedDrive" ADD CONSTRAINT "FittedDrive_revisionId_fkey" FOREIGN KEY ("revisionId") REFERENCES "DesignRevision"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "MachineEvent" ADD CONSTRAINT "MachineEvent_machineId_fkey" FOREIGN KEY ("machineId") REFERENCES "Machine"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "MachineEvent" ADD CONSTRAINT "MachineEvent_quoteId_fkey" FOREIGN KEY ("quoteId") REFERENCES "Quote"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Attachment" DROP CONSTRAINT "Attachment_one_record",
  ADD CONSTRAINT "Attachment_one_record" CHECK (num_nonnulls("quoteId", "designId", "machineId") = 1);

CREATE INDEX "QuoteLine_machine" ON "QuoteLine" ("machineId") WHERE "machineId" IS NOT NULL;

-- Belts and the tag are also kept without their spaces, so that spa2000 and m01 find them.
CREATE FUNCTION fill_machine_search() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  NEW."search" := fold(concat_ws(' ', (SELECT "name" FROM "Site" WHERE "id" = NEW."siteId"), NEW."tag", NEW."key",
    NEW."name", replace(replace(array_to_string(NEW."belts", '|'), ' ', ''), '|', ' '), ''));
  RETURN NEW;
END
$$;
CREATE TRIGGER fill_search BEFORE INSERT OR UPDATE OF "siteId", "tag", "name", "belts", "search" ON "Machine"
  FOR EACH ROW EXECUTE FUNCTION fill_machine_search();
