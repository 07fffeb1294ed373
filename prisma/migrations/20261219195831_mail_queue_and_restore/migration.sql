-- CreateEnum
CREATE TYPE "MailCause" AS ENUM ('quoteClosed', 'linkEnded', 'restored', 'unreadable');

-- Made anew: a value added to an enum cannot be used in the same transaction, as a restore does.
ALTER TYPE "MailStatus" RENAME TO "MailStatus_old";
CREATE TYPE "MailStatus" AS ENUM ('queued', 'sent', 'failed', 'cancelled');
ALTER TABLE "Mail" ALTER COLUMN "status" DROP DEFAULT,
ALTER COLUMN "status" TYPE "MailStatus" USING "status"::text::"MailStatus",
ALTER COLUMN "status" SET DEFAULT 'queued';
DROP TYPE "MailStatus_old";

-- AlterTable
ALTER TABLE "Mail" ADD COLUMN     "cause" "MailCause",
ADD COLUMN     "claimedUntil" TIMESTAMPTZ(3),
ADD COLUMN     "linkHash" TEXT,
ADD COLUMN     "retryAt" TIMESTAMPTZ(3);

-- AlterTable
ALTER TABLE "Submission" ADD COLUMN     "aliveAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP;

-- CreateTable
CREATE TABLE "LostNumber" (
    "series" TEXT NOT NULL,
    "last" INTEGER NOT NULL,

    CONSTRAINT "LostNumber_pkey" PRIMARY KEY ("series")
);
