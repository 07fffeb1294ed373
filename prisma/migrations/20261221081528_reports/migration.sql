-- CreateEnum
CREATE TYPE "ShareGrouping" AS ENUM ('quote', 'brand', 'family');

-- CreateTable
CREATE TABLE "QuoteShare" (
    "quoteId" UUID NOT NULL,
    "grouping" "ShareGrouping" NOT NULL,
    "key" TEXT NOT NULL,
    "quoted" DECIMAL(18,2),
    "net" DECIMAL(18,2),
    "costed" DECIMAL(18,2),
    "margin" DECIMAL(18,2),
    "uncosted" INTEGER NOT NULL,

    CONSTRAINT "QuoteShare_pkey" PRIMARY KEY ("quoteId","grouping","key")
);

-- The reports and the list of quotes find a period's quotes by these.
CREATE INDEX "Quote_sent" ON "Quote" ("sentAt") WHERE "sentAt" IS NOT NULL;
CREATE INDEX "Quote_unanswered" ON "Quote" ("validUntil") WHERE "status" = 'sent';
-- Tells who has stopped buying without reading the quotes themselves.
CREATE INDEX "Quote_ordered" ON "Quote" ("decidedAt") INCLUDE ("accountId", "netTotal")
  WHERE "status" = 'accepted';

-- The lines in a sent quote's total, twice: as it was sent, and as it stands.
CREATE FUNCTION reported_lines(quote uuid)
RETURNS TABLE ("asSent" boolean, place bigint, kind "LineKind", brand text, family text, net numeric, cost numeric)
LANGUAGE sql STABLE AS $$
  WITH frozen AS MATERIALIZED (
    SELECT document -> 'lines' AS lines, document -> 'picks' AS picks FROM "FrozenQuote" WHERE "quoteId" = quote
  ), picks AS (
    SELECT pick, row_number() OVER (PARTITION BY pick -> 'choice' ORDER BY place) AS rank
    FROM frozen, jsonb_array_elements(picks) WITH ORDINALITY AS listed (pick, place)
  ), left_out AS (
    -- The total that was sent has the first alternative of each choice, and no option.
    SELECT jsonb_array_elements(pick -> 'lines')::int AS place FROM picks
    WHERE pick ->> 'choice' IS NULL OR rank > 1
  ), stored AS (
    SELECT l.*, row_number() OVER (ORDER BY position) - 1 AS place,
      -- A line outlives its article, and then looks for one by code and brand.
      (SELECT coalesce('name:' || nullif(a.family, ''), 'kind:' || a.kind::text) FROM "Article" a
        WHERE (a.id = l."articleId" OR a.key = upper(l.code) OR a.part = l.code)
          AND (a.id = l."articleId" OR a.code = l.code AND l.brand IN ('', a.brand))
        ORDER BY a.id = l."articleId" DESC, a.id LIMIT 1) AS family
    FROM "QuoteLine" l WHERE "quoteId" = quote
  )
  SELECT amounts."asSent", place, kind, 'name:' || nullif(brand, ''), family, amounts.net, amounts.cost
  FROM stored, frozen, LATERAL (
    SELECT true, (lines -> place::int ->> 'net')::numeric, NULL WHERE place NOT IN (SELECT place FROM left_out)
    UNION ALL
    SELECT false, round(quantity * "unitPrice" * (100 - "discountPct") * 0.01, 2), round(quantity * "unitCost", 2)
    WHERE counted
  ) AS amounts ("asSent", net, cost)
  WHERE amounts.net IS NOT NULL
$$;

-- Writes a sent quote's rows of "QuoteShare". As in `marginOf`, a rebate is shared between the lines by
-- their amounts, fees apart. What is rounded is the running total, so that no cent is gained or lost.
CREATE FUNCTION share_quote(quote uuid) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  PERFORM FROM "Quote" WHERE id = quote FOR NO KEY UPDATE;
  DELETE FROM "QuoteShare" WHERE "quoteId" = quote;
  WITH lines AS (
    SELECT *, CASE WHEN kind = 'fee' THEN 0 ELSE net END AS sharing,
      coalesce(sum(net) FILTER (WHERE kind = 'rebate') OVER whole, 0) AS rebate,
      nullif(sum(net) FILTER (WHERE kind NOT IN ('rebate', 'fee')) OVER whole, 0) AS base
    FROM reported_lines(quote) WINDOW whole AS (PARTITION BY "asSent")
  ), running AS (
    SELECT "asSent", place, brand, family, cost, sum(cost) OVER upto AS costs,
      sum(net) OVER upto + coalesce(rebate * sum(sharing) OVER upto / base, rebate) AS net,
      sum(net) FILTER (WHERE cost IS NOT NULL) OVER upto
        + coalesce(rebate * sum(sharing) FILTER (WHERE cost IS NOT NULL) OVER upto / base, 0) AS costed
    FROM lines WHERE kind <> 'rebate' WINDOW upto AS (PARTITION BY "asSent" ORDER BY place)
  ), shares AS (
    SELECT "asSent", brand, family, cost,
      round(net, 2) - coalesce(lag(round(net, 2)) OVER upto, 0) AS net,
      round(costed, 2) - coalesce(lag(round(costed, 2)) OVER upto, 0) AS costed,
      round(costed - costs, 2) - coalesce(lag(round(costed - costs, 2)) OVER upto, 0) AS margin
    FROM running WINDOW upto AS (PARTITION BY "asSent" ORDER BY place)
  )
  INSERT INTO "QuoteShare" ("quoteId", "grouping", key, quoted, net, costed, margin, uncosted)
  SELECT quote, "grouping"::"ShareGrouping", coalesce(min(key), 'none'),
    sum(net) FILTER (WHERE "asSent"), sum(net) FILTER (WHERE NOT "asSent"),
    sum(costed) FILTER (WHERE cost IS NOT NULL), sum(margin) FILTER (WHERE cost IS NOT NULL),
    count(*) FILTER (WHERE NOT "asSent" AND cost IS NULL)
  FROM shares, LATERAL (VALUES ('quote', NULL), ('brand', brand), ('family', family)) AS groups ("grouping", key)
  GROUP BY "grouping", upper(key);
END
$$;

-- At the commit, since an acceptance rewrites the lines after it has changed the status.
CREATE FUNCTION share_changed_quote() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM share_quote(NEW."id");
  RETURN NULL;
END
$$;
CREATE CONSTRAINT TRIGGER share_quote AFTER UPDATE OF "status", "netTotal" ON "Quote" INITIALLY DEFERRED
  FOR EACH ROW WHEN (NEW."status" IN ('sent', 'accepted')) EXECUTE FUNCTION share_changed_quote();

-- Past quotes follow an article into its new family. Once a statement, since an import changes many.
CREATE FUNCTION share_quotes_of_articles() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  codes text[] := ARRAY(SELECT code FROM (
    SELECT id, code, family, kind FROM changed EXCEPT SELECT id, code, family, kind FROM former) moved);
BEGIN
  IF codes <> '{}' THEN
    PERFORM share_quote(id) FROM "Quote"
    WHERE "sentAt" IS NOT NULL AND id IN (SELECT "quoteId" FROM "QuoteLine" WHERE code = ANY(codes));
  END IF;
  RETURN NULL;
END
$$;
CREATE TRIGGER share_quotes AFTER UPDATE ON "Article" REFERENCING OLD TABLE AS former NEW TABLE AS changed
  FOR EACH STATEMENT EXECUTE FUNCTION share_quotes_of_articles();

SELECT count(share_quote("id")) FROM "Quote" WHERE "sentAt" IS NOT NULL;
