-- CreateEnum
CREATE TYPE "PartKind" AS ENUM ('belt', 'pulley', 'bush');

-- CreateEnum
CREATE TYPE "ArticleLink" AS ENUM ('read', 'doubtful', 'other', 'confirmed', 'cleared');

-- AlterTable
ALTER TABLE "QuoteDrive" ADD COLUMN     "asSold" JSONB;

-- AlterTable
ALTER TABLE "QuoteLine" ADD COLUMN     "articleId" INTEGER,
ADD COLUMN     "brand" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "part" TEXT NOT NULL DEFAULT '';

-- CreateTable
CREATE TABLE "PriceList" (
    "id" SERIAL NOT NULL,
    "name" TEXT NOT NULL,

    CONSTRAINT "PriceList_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Article" (
    "id" SERIAL NOT NULL,
    "listId" INTEGER NOT NULL,
    "code" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "brand" TEXT NOT NULL DEFAULT '',
    "description" TEXT NOT NULL DEFAULT '',
    "family" TEXT NOT NULL DEFAULT '',
    "erpItem" TEXT NOT NULL DEFAULT '',
    "stock" INTEGER,
    "link" "ArticleLink" NOT NULL DEFAULT 'other',
    "part" TEXT,
    "kind" "PartKind",
    "bush" TEXT,
    "search" TEXT NOT NULL DEFAULT '',

    CONSTRAINT "Article_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Brand" (
    "key" TEXT NOT NULL,
    "rank" INTEGER,
    "basis" TEXT,
    "deratingPct" DECIMAL(5,2) NOT NULL DEFAULT 0,

    CONSTRAINT "Brand_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "Catalogue" (
    "id" INTEGER NOT NULL DEFAULT 1,
    "stamp" UUID NOT NULL,
    "readerEdition" INTEGER NOT NULL DEFAULT 0,

    CONSTRAINT "Catalogue_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PartDemand" (
    "part" TEXT NOT NULL,
    "profile" TEXT NOT NULL,
    "count" INTEGER NOT NULL,

    CONSTRAINT "PartDemand_pkey" PRIMARY KEY ("part")
);

-- CreateIndex
CREATE UNIQUE INDEX "PriceList_name_key" ON "PriceList"("name");

-- CreateIndex
CREATE INDEX "Article_key_idx" ON "Article"("key");

-- Every listed code becomes an article of one list. Its key and part are provisional: the next start
-- reads them properly, since the catalogue's reader edition is 0.
INSERT INTO "PriceList" ("name")
SELECT CASE (SELECT "locale" FROM "Company") WHEN 'fr' THEN 'Tarif' ELSE 'Price list' END
WHERE EXISTS (SELECT FROM "Price");

-- Codes are kept without their spaces, so that 480h200 finds 480 H 200.
CREATE FUNCTION article_search(code text, brand text, description text, item text) RETURNS text
  LANGUAGE sql STABLE PARALLEL SAFE
  RETURN fold(replace(code, ' ', '') || ' ' || brand || ' ' || description || ' ' || item);
CREATE FUNCTION fill_article_search() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  NEW."search" := article_search(NEW."code", NEW."brand", NEW."description", NEW."erpItem");
  RETURN NEW;
END
$$;
-- An import fills the column itself, which is quicker than a trigger.
CREATE TRIGGER fill_new_search BEFORE INSERT ON "Article"
  FOR EACH ROW WHEN (NEW."search" = '') EXECUTE FUNCTION fill_article_search();
CREATE TRIGGER fill_search BEFORE UPDATE OF "code", "brand", "description", "erpItem" ON "Article"
  FOR EACH ROW EXECUTE FUNCTION fill_article_search();

INSERT INTO "Article" ("listId", "code", "key", "part", "description", "erpItem")
SELECT (SELECT "id" FROM "PriceList"), "code", upper("code"), "code",
  coalesce((array_agg("description" ORDER BY "minQuantity") FILTER (WHERE "description" <> ''))[1], ''),
  (array_agg("erpItem" ORDER BY "minQuantity"))[1]
FROM "Price" GROUP BY "code" ORDER BY "code";

DROP TRIGGER fill_search ON "Price";
DROP FUNCTION fill_price_search;
ALTER TABLE "Price" DROP CONSTRAINT "Price_pkey", DROP COLUMN "search", ADD COLUMN "articleId" INTEGER;
UPDATE "Price" p SET "articleId" = a."id",
  "description" = coalesce(nullif(p."description", a."description"), ''),
  "erpItem" = coalesce(nullif(p."erpItem", a."erpItem"), '')
FROM "Article" a WHERE a."code" = p."code";
ALTER TABLE "Price" DROP COLUMN "code",
ALTER COLUMN "articleId" SET NOT NULL,
ALTER COLUMN "unitPrice" DROP NOT NULL,
ADD CONSTRAINT "Price_pkey" PRIMARY KEY ("articleId", "minQuantity");

ALTER TABLE "AccountPrice" ADD COLUMN "key" TEXT;
UPDATE "AccountPrice" SET "key" = upper("code");
ALTER TABLE "AccountPrice" ALTER COLUMN "key" SET NOT NULL;

UPDATE "QuoteLine" l SET "articleId" = (SELECT "id" FROM "Article" WHERE "key" = upper(l."code") AND "code" = l."code"),
  "part" = CASE WHEN "kind" IN ('part', 'spare') THEN "code" ELSE '' END
WHERE "code" <> '';

-- Any change of an article or a price gives the catalogue a new stamp, in the same transaction.
CREATE FUNCTION stamp_catalogue() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO "Catalogue" ("stamp") VALUES (gen_random_uuid())
  ON CONFLICT ("id") DO UPDATE SET "stamp" = excluded."stamp";
  RETURN NULL;
END
$$;
CREATE TRIGGER stamp_catalogue BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "Article"
  FOR EACH STATEMENT EXECUTE FUNCTION stamp_catalogue();
CREATE TRIGGER stamp_catalogue BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "Price"
  FOR EACH STATEMENT EXECUTE FUNCTION stamp_catalogue();
CREATE TRIGGER stamp_catalogue BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "AccountPrice"
  FOR EACH STATEMENT EXECUTE FUNCTION stamp_catalogue();
CREATE TRIGGER stamp_catalogue BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "Brand"
  FOR EACH STATEMENT EXECUTE FUNCTION stamp_catalogue();
INSERT INTO "Catalogue" ("stamp") VALUES (gen_random_uuid());

-- Tells at once whether a list says of any pulley that it is flanged.
CREATE INDEX "Article_flanged" ON "Article" ("listId") WHERE "part" ~ ' F( |$)';

-- CreateIndex
CREATE INDEX "Article_part_idx" ON "Article"("part");

-- CreateIndex
CREATE INDEX "Article_search_idx" ON "Article" USING GIN ("search" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "AccountPrice_accountId_key_idx" ON "AccountPrice"("accountId", "key");

-- CreateIndex
CREATE INDEX "QuoteLine_part_createdAt_idx" ON "QuoteLine"("part", "createdAt");

-- AddForeignKey
ALTER TABLE "Article" ADD CONSTRAINT "Article_listId_fkey" FOREIGN KEY ("listId") REFERENCES "PriceList"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Price" ADD CONSTRAINT "Price_articleId_fkey" FOREIGN KEY ("articleId") REFERENCES "Article"("id") ON DELETE CASCADE ON UPDATE CASCADE;
