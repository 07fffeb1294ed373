-- CreateEnum
CREATE TYPE "AcceptanceWay" AS ENUM ('link', 'signedIn', 'recorded');

-- AlterEnum
ALTER TYPE "LinkPurpose" ADD VALUE 'quote';

-- AlterTable
ALTER TABLE "Link" ADD COLUMN     "quoteId" UUID,
ADD COLUMN     "seed" TEXT NOT NULL DEFAULT '';

-- AlterTable
ALTER TABLE "Mail" ADD COLUMN     "confirms" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "QuoteEvent" ADD COLUMN     "guestName" TEXT NOT NULL DEFAULT '',
ALTER COLUMN "userId" DROP NOT NULL;

-- CreateTable
CREATE TABLE "Acceptance" (
    "quoteId" UUID NOT NULL,
    "way" "AcceptanceWay" NOT NULL,
    "name" TEXT NOT NULL,
    "recordedBy" TEXT NOT NULL DEFAULT '',
    "reference" TEXT NOT NULL,
    "acceptedAt" TIMESTAMPTZ(3) NOT NULL,
    "pdf" BYTEA,

    CONSTRAINT "Acceptance_pkey" PRIMARY KEY ("quoteId")
);

-- CreateTable
CREATE TABLE "Question" (
    "id" UUID NOT NULL,
    "quoteId" UUID NOT NULL,
    "askerId" UUID,
    "linkHash" TEXT,
    "name" TEXT NOT NULL,
    "email" TEXT NOT NULL DEFAULT '',
    "text" TEXT NOT NULL,
    "askedAt" TIMESTAMPTZ(3) NOT NULL,
    "reply" TEXT NOT NULL DEFAULT '',
    "repliedBy" TEXT NOT NULL DEFAULT '',
    "repliedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Question_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Question_quoteId_idx" ON "Question"("quoteId");

-- CreateIndex
CREATE INDEX "Question_repliedAt_idx" ON "Question"("repliedAt");

-- CreateIndex
CREATE INDEX "Link_quoteId_idx" ON "Link"("quoteId");

-- AddForeignKey
ALTER TABLE "Acceptance" ADD CONSTRAINT "Acceptance_quoteId_fkey" FOREIGN KEY ("quoteId") REFERENCES "Quote"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Question" ADD CONSTRAINT "Question_quoteId_fkey" FOREIGN KEY ("quoteId") REFERENCES "Quote"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Question" ADD CONSTRAINT "Question_askerId_fkey" FOREIGN KEY ("askerId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Link" ADD CONSTRAINT "Link_quoteId_fkey" FOREIGN KEY ("quoteId") REFERENCES "Quote"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- The history is the only place that says who accepted, and it outlasts a cancellation.
INSERT INTO "Acceptance" ("quoteId", "way", "name", "recordedBy", "reference", "acceptedAt")
  SELECT DISTINCT ON (e."quoteId") e."quoteId",
    (CASE WHEN e.kind = 'accepted' THEN 'signedIn' ELSE 'recorded' END)::"AcceptanceWay",
    CASE WHEN e.kind = 'accepted' THEN u.name ELSE '' END,
    CASE WHEN e.kind = 'accepted' THEN '' ELSE u.name END,
    e.detail, e."createdAt"
  FROM "QuoteEvent" e JOIN "User" u ON u.id = e."userId"
  WHERE e.kind IN ('accepted', 'acceptanceRecorded', 'lateAcceptanceRecorded')
  ORDER BY e."quoteId", e.id DESC;
