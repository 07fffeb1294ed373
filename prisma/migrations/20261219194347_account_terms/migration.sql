-- CreateEnum
CREATE TYPE "DiscountScope" AS ENUM ('family', 'kind');

-- AlterTable
ALTER TABLE "Account" ADD COLUMN     "paymentTerms" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "siret" TEXT NOT NULL DEFAULT '';

-- AlterTable
ALTER TABLE "Company" ADD COLUMN     "energyPricePerKwh" DECIMAL(8,4),
ADD COLUMN     "locale" "Locale" NOT NULL DEFAULT 'en',
ADD COLUMN     "reservePct" DECIMAL(5,2) NOT NULL DEFAULT 0;

-- CreateTable
CREATE TABLE "AccountDiscount" (
    "accountId" UUID NOT NULL,
    "scope" "DiscountScope" NOT NULL,
    "key" TEXT NOT NULL,
    "discountPct" DECIMAL(5,2) NOT NULL,

    CONSTRAINT "AccountDiscount_pkey" PRIMARY KEY ("accountId","scope","key")
);

-- AddForeignKey
ALTER TABLE "AccountDiscount" ADD CONSTRAINT "AccountDiscount_accountId_fkey" FOREIGN KEY ("accountId") REFERENCES "Account"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- What the Prisma schema cannot say.

ALTER TABLE "AccountDiscount" ADD CONSTRAINT "AccountDiscount_sound" CHECK (
  "discountPct" BETWEEN 0 AND 100 AND ("scope" = 'family' OR "key" IN ('belt', 'pulley', 'bush')));

-- The first manager set the company up, in the language that it works in.
UPDATE "Company" SET "locale" = coalesce(
  (SELECT "locale" FROM "User" WHERE "role" = 'manager' ORDER BY "createdAt", "id" LIMIT 1), 'en');
