-- AlterTable
ALTER TABLE "ExportTotal" ADD COLUMN     "brand" TEXT NOT NULL DEFAULT '';

-- AlterTable
ALTER TABLE "Order" ADD COLUMN     "takenBackId" UUID;

-- CreateTable
CREATE TABLE "ErpArticles" (
    "id" INTEGER NOT NULL DEFAULT 1,
    "carriage" TEXT NOT NULL,
    "miscellaneous" TEXT NOT NULL,

    CONSTRAINT "ErpArticles_pkey" PRIMARY KEY ("id")
);

-- AddForeignKey
ALTER TABLE "Order" ADD CONSTRAINT "Order_takenBackId_fkey" FOREIGN KEY ("takenBackId") REFERENCES "ExportBatch"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- Not to be taken back a second time: an order that a later total has netted, and one that was
-- cancelled when purchasing had to be told by hand.
UPDATE "Order" o SET "takenBackId" = o."totalId" FROM "Quote" q
WHERE q.id = o."quoteId" AND o."totalId" IS NOT NULL AND (
  coalesce(q."formerStatus", q.status) = 'withdrawn'
  OR EXISTS (
    SELECT FROM "Quote" later JOIN "Order" counted ON counted."quoteId" = later.id
    WHERE later."threadId" = q."threadId" AND later.revision > q.revision AND counted."totalId" IS NOT NULL));
