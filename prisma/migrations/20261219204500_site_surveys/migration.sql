-- AlterTable
ALTER TABLE "Enquiry" ADD COLUMN     "daysPerYear" INTEGER,
ADD COLUMN     "energyPricePerKwh" DECIMAL(8,4),
ADD COLUMN     "survey" BOOLEAN NOT NULL DEFAULT false;
