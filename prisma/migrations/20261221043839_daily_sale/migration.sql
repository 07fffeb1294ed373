-- AlterEnum
ALTER TYPE "LineKind" ADD VALUE 'fee';

-- AlterTable
ALTER TABLE "Article" ADD COLUMN     "fee" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "stockAt" TIMESTAMPTZ(3);

-- AlterTable
ALTER TABLE "Company" ADD COLUMN     "approvalLeewayPct" DECIMAL(5,2) NOT NULL DEFAULT 5,
ADD COLUMN     "marginFloorPct" DECIMAL(5,2) DEFAULT 0,
ADD COLUMN     "preferStock" BOOLEAN NOT NULL DEFAULT true;

-- AlterTable
ALTER TABLE "Quote" ADD COLUMN     "depositPct" DECIMAL(5,2),
ADD COLUMN     "untitled" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "QuoteLine" ADD COLUMN     "quantityAssumed" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "referencePrice" DECIMAL(14,4);

-- CreateTable
CREATE TABLE "CustomerMessage" (
    "id" SERIAL NOT NULL,
    "quoteId" UUID NOT NULL,
    "source" TEXT NOT NULL DEFAULT '',
    "text" TEXT NOT NULL,
    "marks" JSONB NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "CustomerMessage_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "UndoStep" (
    "id" SERIAL NOT NULL,
    "quoteId" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "kind" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "content" JSONB NOT NULL,

    CONSTRAINT "UndoStep_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "CustomerMessage_quoteId_idx" ON "CustomerMessage"("quoteId");

-- CreateIndex
CREATE INDEX "UndoStep_quoteId_idx" ON "UndoStep"("quoteId");

-- AddForeignKey
ALTER TABLE "CustomerMessage" ADD CONSTRAINT "CustomerMessage_quoteId_fkey" FOREIGN KEY ("quoteId") REFERENCES "Quote"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "UndoStep" ADD CONSTRAINT "UndoStep_quoteId_fkey" FOREIGN KEY ("quoteId") REFERENCES "Quote"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- An upgraded installation approves and chooses articles as it did, until a manager changes these.
UPDATE "Company" SET "approvalLeewayPct" = 0, "marginFloorPct" = NULL, "preferStock" = false;

-- The setting changes which article is sold for a part, so the copies of the catalogue must follow.
CREATE TRIGGER stamp_catalogue AFTER INSERT OR UPDATE OF "preferStock" ON "Company"
  FOR EACH STATEMENT EXECUTE FUNCTION stamp_catalogue();

-- The greetings and remarks of a pasted request were one line to settle. They become its message.
WITH rest AS (
  DELETE FROM "QuoteLine" WHERE "kind"::text = 'request' AND "asked" = ''
  RETURNING "quoteId", "position", "description", "createdAt"
)
INSERT INTO "CustomerMessage" ("quoteId", "text", "marks", "createdAt")
SELECT "quoteId", "description", '{"version": 1, "marks": []}', "createdAt" FROM rest ORDER BY "position";
