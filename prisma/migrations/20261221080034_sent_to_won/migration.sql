-- CreateEnum
CREATE TYPE "LostReason" AS ENUM ('price', 'leadTime', 'competitor', 'technical', 'dropped', 'noAnswer', 'other');

-- AlterTable
ALTER TABLE "Account" ADD COLUMN     "orderLimit" DECIMAL(14,2);

-- AlterTable
ALTER TABLE "Company" ADD COLUMN     "autoRemind" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "followUpDays" INTEGER NOT NULL DEFAULT 7;

-- AlterTable
ALTER TABLE "CompanyTerms" ADD COLUMN     "mailTemplate" TEXT NOT NULL DEFAULT '';

-- AlterTable
ALTER TABLE "Mail" ADD COLUMN     "attachmentIds" UUID[] DEFAULT ARRAY[]::UUID[],
ADD COLUMN     "cc" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "reminds" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "replyTo" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "sheets" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "Quote" ADD COLUMN     "followUpOn" DATE,
ADD COLUMN     "lostReason" "LostReason",
ADD COLUMN     "mailCc" TEXT[] DEFAULT ARRAY[]::TEXT[],
ADD COLUMN     "mailTo" TEXT[] DEFAULT ARRAY[]::TEXT[],
ADD COLUMN     "quantities" DOUBLE PRECISION[] DEFAULT ARRAY[]::DOUBLE PRECISION[],
ADD COLUMN     "remindedAt" TIMESTAMPTZ(3),
ADD COLUMN     "wholeOrder" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "User" ADD COLUMN     "awayUntil" DATE,
ADD COLUMN     "standInId" UUID;

-- CreateTable
CREATE TABLE "OrderRequest" (
    "quoteId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "email" TEXT NOT NULL,
    "reference" TEXT NOT NULL,
    "note" TEXT NOT NULL DEFAULT '',
    "summary" TEXT NOT NULL,
    "choices" INTEGER[] DEFAULT ARRAY[]::INTEGER[],
    "quantities" DOUBLE PRECISION[] DEFAULT ARRAY[]::DOUBLE PRECISION[],
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "OrderRequest_pkey" PRIMARY KEY ("quoteId")
);

-- CreateTable
CREATE TABLE "Basket" (
    "userId" UUID NOT NULL,
    "accountId" UUID NOT NULL,
    "content" JSONB NOT NULL,

    CONSTRAINT "Basket_pkey" PRIMARY KEY ("userId","accountId")
);

-- CreateTable
CREATE TABLE "Attachment" (
    "id" UUID NOT NULL,
    "quoteId" UUID,
    "designId" UUID,
    "questionId" UUID,
    "name" TEXT NOT NULL,
    "mimeType" TEXT NOT NULL,
    "sizeBytes" INTEGER NOT NULL,
    "bytes" BYTEA NOT NULL,
    "shared" BOOLEAN NOT NULL,
    "frozen" BOOLEAN NOT NULL DEFAULT false,
    "userId" UUID,
    "authorName" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Attachment_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Attachment_quoteId_idx" ON "Attachment"("quoteId");

-- CreateIndex
CREATE INDEX "Attachment_designId_idx" ON "Attachment"("designId");

-- CreateIndex
CREATE INDEX "Attachment_questionId_idx" ON "Attachment"("questionId");

-- CreateIndex
CREATE INDEX "Quote_status_followUpOn_idx" ON "Quote"("status", "followUpOn");

-- AddForeignKey
ALTER TABLE "OrderRequest" ADD CONSTRAINT "OrderRequest_quoteId_fkey" FOREIGN KEY ("quoteId") REFERENCES "Quote"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Basket" ADD CONSTRAINT "Basket_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Basket" ADD CONSTRAINT "Basket_accountId_fkey" FOREIGN KEY ("accountId") REFERENCES "Account"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Attachment" ADD CONSTRAINT "Attachment_quoteId_fkey" FOREIGN KEY ("quoteId") REFERENCES "Quote"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Attachment" ADD CONSTRAINT "Attachment_designId_fkey" FOREIGN KEY ("designId") REFERENCES "Design"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Attachment" ADD CONSTRAINT "Attachment_questionId_fkey" FOREIGN KEY ("questionId") REFERENCES "Question"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Attachment" ADD CONSTRAINT "Attachment_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "User" ADD CONSTRAINT "User_standInId_fkey" FOREIGN KEY ("standInId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

ALTER TABLE "Attachment" ADD CONSTRAINT "Attachment_one_record" CHECK (num_nonnulls("quoteId", "designId") = 1);

UPDATE "Quote" SET "lostReason" = 'other' WHERE 'declined' IN ("status", "formerStatus");

-- Quotes that are open today are followed up like those sent from now on.
UPDATE "Quote" SET "followUpOn" = least("sentAt"::date + 7, "validUntil")
  WHERE "status" = 'sent' AND "validUntil" >= current_date;
