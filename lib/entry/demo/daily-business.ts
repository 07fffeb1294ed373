import sharp from "sharp";
import { setOrderLimit } from "@/lib/desk/accounts/order-limit";
import { attachFiles } from "@/lib/desk/quotes/attachments/change-files";
import { noteCall } from "@/lib/desk/quotes/chasing/follow-up";
import { askQuestion } from "@/lib/desk/quotes/questions/questions";
import { addList } from "@/lib/desk/quotes/reorder/basket";
import { askForBasket } from "@/lib/desk/quotes/reorder/send-basket";
import { setAbsence } from "@/lib/desk/users/stand-in";
import { readAttachment } from "@/lib/formats/attachments/read-attachment";
import { addDays, isoDay } from "@/lib/formats/days";
import { db } from "@/lib/platform/database/client";
import type { SampleCast } from "./people";
import { linkedTitle } from "./quote-list";

const sketch = `<svg xmlns="http://www.w3.org/2000/svg" width="640" height="360" fill="none" stroke="#17202b" stroke-width="3">
  <rect width="640" height="360" fill="#fff" stroke="none"/>
  <circle cx="140" cy="170" r="60"/><circle cx="470" cy="170" r="110"/>
  <path d="M131 111 453 61M131 229l322 50M140 300v30m0-15h330m0-15v30"/></svg>`;

/** What happens around the quotes: files, a question, a call, a basket and a stand-in. */
export async function loadDailyBusiness({ manager, sales, customer }: SampleCast): Promise<void> {
  const today = isoDay(new Date());
  const { id: quoteId } = await db.quote.findFirstOrThrow({ where: { title: linkedTitle } });
  const picture = new Uint8Array(await sharp(Buffer.from(sketch)).png().toBuffer());
  const drawing = await readAttachment("Sample sketch.png", picture);
  const memo = await readAttachment(
    "Sample visit notes.txt",
    new TextEncoder().encode("Sample data."),
  );
  await attachFiles(sales, { quoteId }, [drawing], true);
  await attachFiles(sales, { quoteId }, [memo], false);
  await noteCall(sales, quoteId, {
    note: "Interested in the larger lot. Waiting for their budget.",
    next: addDays(today, -1),
  });

  const revised = await db.quote.findFirstOrThrow({
    where: { accountId: customer.accountId, revision: 2 },
  });
  await askQuestion(customer, revised.id, "Will it fit under this guard?", new Date(), [drawing]);

  await setOrderLimit(manager, customer.accountId, "500");
  await addList(customer, "2 x SPB 2500\n1 tensioner pulley for the dryer");
  await askForBasket(customer, { reference: "", note: "The dryer is stopped." });
  await setAbsence(manager, manager.id, { standInId: sales.id, until: addDays(today, 3) });
}
